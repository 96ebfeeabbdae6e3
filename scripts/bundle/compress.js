import { minify } from '@swc/core';

/**
 * A second minifier after the bundler's own. Its several passes take 1% off the gzipped size, which the ceilings need.
 * @type {import('rolldown').Plugin}
 */
export const compress = {
  name: 'compress',
  async generateBundle({ format }, bundle) {
    const options = { ecma: 2022, module: format === 'es', mangle: true, compress: { passes: 3 } };
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    await Promise.all(
      chunks.map(
        async (chunk) =>
          (chunk.code = (await minify(chunk.code, { ...options, format: { comments: 'some' } })).code),
      ),
    );
  },
};
