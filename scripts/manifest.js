/** Writes custom-elements.json and docs/api.md from the source. With `--check` it fails where they are stale, and writes nothing. */
import { readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { apiReference } from './api-reference.js';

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
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/api.md': apiReference(declarations),
};

for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(`${file} is stale. Run: npm run manifest`);
    process.exitCode = 1;
  }
}
