/** Puts a bundle's modules folder by folder. Gzip looks back only 32 kB, and a folder's modules share most words. */
import { relative, sep } from 'node:path';

const ORDERED = '\0ordered-entry';

/**
 * A module still follows all that it imports. That alone matters, since the source has no import cycle.
 * @param {string[]} folders Modules outside these come last, or where they are first imported.
 * @returns {import('rolldown').Plugin}
 */
export function moduleOrder(folders) {
  let entry;
  return {
    name: 'module-order',
    async resolveId(source, importer, { isEntry }) {
      if (!isEntry) return null;
      entry = (await this.resolve(source, importer)).id;
      return ORDERED;
    },
    async load(id) {
      if (id !== ORDERED) return null;
      const [seen, modules] = [new Set(), []];
      const visit = async (module) => {
        if (seen.has(module)) return;
        seen.add(module);
        const { importedIds } = await this.load({ id: module, resolveDependencies: true });
        for (const imported of importedIds) await visit(imported);
        modules.push(module);
      };
      await visit(entry);
      const inFolder = (folder) =>
        modules.filter((module) => relative(folder, module).split(sep)[0] !== '..');
      const imports = folders.flatMap(inFolder).map((module) => `import ${JSON.stringify(module)};`);
      return [...imports, `export * from ${JSON.stringify(entry)};`].join('\n');
    },
  };
}
