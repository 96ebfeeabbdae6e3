/**
 * Has each part import all the files that it depends on, so that a browser requests them in one round. Rollup does
 * this by default, and Rolldown does not.
 * @type {import('rolldown').Plugin}
 */
export const hoistImports = {
  name: 'hoist-imports',
  generateBundle(_, files) {
    for (const part of Object.values(files).filter(({ isDynamicEntry }) => isDynamicEntry)) {
      const all = new Set(part.imports);
      for (const name of all) for (const next of files[name].imports) all.add(next);
      for (const name of all) if (!part.imports.includes(name)) part.code += `import"./${name}";`;
    }
  },
};
