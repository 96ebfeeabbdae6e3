/**
 * Writes custom-elements.json from the source, and from that the API reference, the frameworks' types and the
 * editors' data. With `--check` it fails where they are stale, and writes nothing.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { apiReference } from './api-reference.js';
import { cssCustomData, htmlCustomData, webTypes } from './editor-data.js';
import { frameworkTypes } from './framework-types.js';
import { resolveTypes } from './manifest-types.js';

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
resolveTypes(declarations, 'src/index.ts');
const exports = declarations.flatMap(({ name, tagName }) => [
  { kind: 'js', name, declaration: { name, module: path } },
  { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
]);
const manifest = {
  schemaVersion: analysed.schemaVersion,
  modules: [{ kind: 'javascript-module', path, declarations, exports }],
};
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const files = {
  'custom-elements.json': json(manifest),
  'docs/api.md': apiReference(declarations),
  'editors/vscode.html-custom-data.json': json(htmlCustomData(declarations)),
  'editors/vscode.css-custom-data.json': json(cssCustomData(declarations)),
  'editors/web-types.json': json(webTypes(declarations, JSON.parse(readFileSync('package.json', 'utf8')))),
  ...frameworkTypes(declarations),
};

for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(`${file} is stale. Run: npm run manifest`);
    process.exitCode = 1;
  }
}
