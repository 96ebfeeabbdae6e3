import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import css from 'vscode-css-languageservice';
import html from 'vscode-html-languageservice';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

const markup = html.getLanguageService({
  useDefaultDataProvider: false,
  customDataProviders: [html.newHTMLDataProvider('graph-view', read('editors/vscode.html-custom-data.json'))],
});
const styles = css.getCSSLanguageService({
  useDefaultDataProvider: false,
  customDataProviders: [css.newCSSDataProvider(read('editors/vscode.css-custom-data.json'))],
});

/** What VS Code's own language service offers at the end of some text, by label. */
function offers(service, text) {
  const document = html.TextDocument.create('untitled:page', service === markup ? 'html' : 'css', 1, text);
  const parsed = service === markup ? service.parseHTMLDocument(document) : service.parseStylesheet(document);
  const { items } = service.doComplete(document, document.positionAt(text.length), parsed);
  return Object.fromEntries(items.map((item) => [item.label, item]));
}

test('VS Code completes tags, attributes and their values', () => {
  const labels = (text) => Object.keys(offers(markup, text));
  assert.deepEqual(
    labels('<graph-').filter((label) => label.startsWith('graph-')),
    ['graph-view', 'graph-template', 'graph-force'],
  );
  const attributes = offers(markup, '<graph-view ');
  assert.match(attributes['link-distance'].documentation.value, /resting length of a link/);
  assert.deepEqual(
    [attributes.directed.textEdit.newText, attributes.src.textEdit.newText],
    ['directed', 'src="$1"'],
  );
  assert.deepEqual(labels('<graph-view layout="'), ['force', 'layered', 'none', 'radial', 'tree']);
  assert.deepEqual(labels('<graph-view legend="'), ['bottom-left', 'bottom-right', 'top-left', 'top-right']);
  assert.ok(labels('<graph-view node-shape="').includes('hexagon'));
  assert.ok(labels('<graph-template kind="').includes('tooltip'));
});

test('VS Code completes variables and parts', () => {
  assert.match(offers(styles, 'graph-view { --gr')['--graph-label-size'].documentation.value, /12px/);
  assert.match(
    offers(styles, 'graph-view::')['::part(link-path)'].documentation.value,
    /line of a built-in link/,
  );
});

test('package.json leads JetBrains editors to web-types for this version', () => {
  const { name, version, 'web-types': path } = read('package.json');
  const types = read(path);
  assert.deepEqual([types.name, types.version], [name, version]);
  const view = types.contributions.html.elements.find((element) => element.name === 'graph-view');
  const named = (list, wanted) => list.find((entry) => entry.name === wanted);
  assert.deepEqual(named(view.attributes, 'renderer').value, { type: "'auto' | 'svg'", required: true });
  assert.deepEqual(named(view.attributes, 'directed').value, { kind: 'no-value' });
  assert.equal(named(view.js.properties, 'problems')['read-only'], true);
  assert.match(named(view.js.events, 'graph-click').description, /click/);
});
