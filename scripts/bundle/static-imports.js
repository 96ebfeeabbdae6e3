/**
 * Makes the source's dynamic imports static, for the classic script. It has all parts anyway, and the bundler's way of
 * running each module late would cost 10 kB.
 * @type {import('rolldown').Plugin}
 */
export const staticImports = {
  name: 'static-imports',
  transform(source, id) {
    if (!id.endsWith('.ts') || id.includes('node_modules')) return undefined;
    const paths = [];
    const code = source.replace(
      /(?<!typeof )\bimport\(('[^']+')\)/g,
      (_, path) => `Promise.resolve(part$${paths.push(path)})`,
    );
    return code + paths.map((path, index) => `\nimport * as part$${index + 1} from ${path};`).join('');
  },
};
