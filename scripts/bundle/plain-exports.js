/** Exports what the main file shares under the names that it has inside, so that it holds no list of aliases. */
import { posix } from 'node:path';
import { parseSync } from 'rolldown/utils';

/**
 * Rewrites the specifiers of a file's imports and exports.
 * @param {string} code
 * @param {(specifier: object, from: string | undefined) => string | undefined} rewrite Gives the new text, if any.
 * @returns {string}
 */
function withSpecifiers(code, rewrite) {
  const edits = parseSync('chunk.js', code).program.body.flatMap(({ specifiers = [], source }) =>
    specifiers.map((specifier) => ({ ...specifier, text: rewrite(specifier, source?.value) })),
  );
  return edits.reduceRight(
    (rest, { start, end, text }) => (text ? rest.slice(0, start) + text + rest.slice(end) : rest),
    code,
  );
}

/** @type {(from: string, to: string) => string} */
const renaming = (from, to) => (from === to ? from : `${from} as ${to}`);

/**
 * @param {string} name The name of a chunk that only other chunks import.
 * @returns {import('rolldown').Plugin}
 */
export function plainExports(name) {
  return {
    name: 'plain-exports',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
      const shared = chunks.find((chunk) => chunk.name === name);
      // A dynamic import reads the exports as properties, which are not rewritten.
      if (chunks.some(({ dynamicImports }) => dynamicImports.includes(shared.fileName))) return;
      const locals = new Map();
      shared.code = withSpecifiers(shared.code, ({ local, exported }, from) => {
        if (from || [...locals.values()].includes(local.name)) return undefined;
        locals.set(exported.name, local.name);
        return local.name;
      });
      for (const chunk of chunks.filter(({ imports }) => imports.includes(shared.fileName))) {
        chunk.code = withSpecifiers(chunk.code, ({ imported, local, exported }, from) => {
          if (posix.basename(from ?? '') !== shared.fileName) return undefined;
          const [theirs, ours] = imported ? [imported, local] : [local, exported];
          return renaming(locals.get(theirs.name), ours.name);
        });
      }
    },
  };
}
