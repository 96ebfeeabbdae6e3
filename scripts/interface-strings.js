/** Reads the keys of `strings` and their defaults from the source. */
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** The details panel keeps its own text, so that it loads with the panel. */
const SOURCES = ['src/interaction/strings.ts', 'src/overlays/details.ts'];

/** @type {() => Record<string, string>} */
export function interfaceStrings() {
  const entries = SOURCES.flatMap((path) =>
    ts
      .createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022)
      .statements.flatMap((statement) => statement.declarationList?.declarations ?? [])
      .find(({ name }) => name.text === 'STRINGS')
      .initializer.properties.map(({ name, initializer }) => [name.text, initializer.text]),
  );
  return Object.fromEntries(entries);
}
