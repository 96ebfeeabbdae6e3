/** Gives short names to the properties that only the source knows, by one table for all bundles. */
import { minifySync, transformSync } from 'rolldown/utils';

/** The letters that are most frequent in minified code come first, since those compress best. */
const LETTERS = [...'etnriaoslcudhpfmgvybxwkjqzSCTAEMLONDPIRFBWHVGUKYXJZQ'];

/**
 * @param {Map<string, number>} inner The names to shorten, with how often each is written.
 * @param {Set<string>} taken Names that no short one may equal.
 * @returns {Record<string, string>}
 */
export function shortNamesFor(inner, taken) {
  const pairs = LETTERS.flatMap((second) => LETTERS.map((first) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !taken.has(name) && !inner.has(name));
  const names = [...inner.keys()]
    .filter((name) => name.length > 2)
    .sort((a, b) => inner.get(b) - inner.get(a));
  return Object.fromEntries(names.slice(0, free.length).map((name, index) => [name, free[index]]));
}

/**
 * Compiles the source's modules with the short names. Libraries keep theirs.
 * @param {Record<string, string>} table
 * @returns {import('rolldown').Plugin}
 */
export function shortNames(table) {
  return {
    name: 'short-names',
    transform(source, id) {
      if (!id.endsWith('.ts') || id.includes('node_modules')) return undefined;
      const compiled = transformSync(id, source, { target: 'es2022', tsconfig: true });
      const names = [...new Set(source.match(/[\w$]+/g))].filter((name) => Object.hasOwn(table, name));
      const { code, errors } = minifySync('module.js', compiled.code, {
        compress: false,
        mangle: false,
        codegen: { removeWhitespace: false },
        mangleProps: {
          include: new RegExp(`^(${names.join('|').replaceAll('$', '\\$')})$`),
          cache: Object.fromEntries(names.map((name) => [name, table[name]])),
        },
      });
      for (const { message } of [...compiled.errors, ...errors]) this.error(message);
      return { code, moduleType: 'js' };
    },
  };
}
