/** Writes custom-elements.json from the source. With `--check` it fails where the file is stale, and writes nothing. */
import { readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const FILE = 'custom-elements.json';
const SOURCES = ['attributes', 'graph-view', 'graph-template', 'graph-force'].map(
  (name) => `src/elements/${name}.ts`,
);

const modules = SOURCES.map((path) =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
);
const analysed = create({ modules, plugins: litPlugin() });

// Users import one entry, so the manifest describes that, and only what is public in it.
const path = 'dist/lib/index.js';
const declarations = analysed.modules
  .flatMap((module) => module.declarations)
  .filter(({ tagName }) => tagName);
for (const element of declarations) {
  element.members = element.members.filter(({ privacy = 'public' }) => privacy === 'public');
  for (const entry of [...element.members, ...element.attributes]) delete entry.inheritedFrom;
  element.superclass = { name: 'HTMLElement' };
}
const exports = declarations.flatMap(({ name, tagName }) => [
  { kind: 'js', name, declaration: { name, module: path } },
  { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
]);
const manifest = {
  schemaVersion: analysed.schemaVersion,
  modules: [{ kind: 'javascript-module', path, declarations, exports }],
};
const text = `${JSON.stringify(manifest, null, 2)}\n`;

if (!process.argv.includes('--check')) writeFileSync(FILE, text);
else if (readFileSync(FILE, 'utf8') !== text) {
  console.error(`${FILE} is stale. Run: npm run manifest`);
  process.exitCode = 1;
}
