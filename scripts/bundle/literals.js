import { transform } from 'esbuild';

/** Minifies Lit's `css` and `html` literals, which are only strings to the bundler. */
export const minifyLiterals = {
  name: 'minify-literals',
  transform: {
    filter: { id: /src[\\/].*\.ts$/, code: /\b(css|html)`/ },
    async handler(source) {
      let code = source;
      for (const [literal, css] of source.matchAll(/\bcss`([^`]*)`/g)) {
        const holes = [];
        const plain = css.replace(/\$\{[^}]+\}/g, (hole) => `hole${holes.push(hole) - 1}_`);
        const small = (await transform(plain, { loader: 'css', minifyWhitespace: true })).code.trim();
        code = code.replace(literal, () => `css\`${small.replace(/hole(\d+)_/g, (_, at) => holes[at])}\``);
      }
      // No markup here is preformatted, so indentation means nothing in it, as in the code around it.
      return code.replace(/\n +/g, '\n');
    },
  },
};
