/** The manual's HTML examples, each run as it stands, with the files that they name in fixtures/. */
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { open, site } from '../support/site.js';

const FIXTURES = 'test/pages/fixtures';
const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(path, 'utf8');
const [{ declarations }] = JSON.parse(read('custom-elements.json')).modules;
const ATTRIBUTES = Object.fromEntries(
  declarations.map(({ tagName, attributes }) => [tagName, attributes.map(({ name }) => name)]),
);

for (const name of readdirSync(FIXTURES))
  site.pages[`/${name}`] = { body: read(join(FIXTURES, name)), type: 'text/plain' };

/** An example that has no `<graph-view>` is the source of a template. */
function pageOf(example) {
  const graph = example.includes('<graph-view')
    ? example
    : `<graph-view src="services.json"><graph-template><script type="text/nunjucks">${example}</script></graph-template></graph-view>`;
  return example.includes('graph-view.js')
    ? graph
    : `<script type="module" src="dist/graph-view.js"></script>${graph}`;
}

function inspect(graphs, known) {
  return graphs.map((graph) => ({
    problems: graph.problems.map(({ message }) => message),
    unknown: [graph, ...graph.querySelectorAll('graph-template, graph-force')].flatMap((element) =>
      element.getAttributeNames().filter((name) => !known[element.localName].includes(name)),
    ),
    drawn: !!graph.shadowRoot.querySelector(
      `[part~=node]${graph.querySelector('graph-template:not([kind=details])') ? '[data-templated]' : ''}`,
    ),
  }));
}

const examples = PAGES.flatMap((path) =>
  [...read(path).matchAll(/^```html\n([^]*?)^```/gm)].map(([, example], index) => ({ path, example, index })),
);

test('the README and the manual have examples', () => {
  assert.deepEqual([examples[0].path, examples.length > 5], ['README.md', true]);
});

for (const { path, example, index } of examples) {
  test(`example ${index + 1} of ${path} draws its graph`, async (t) => {
    const { page, complaints } = await open(t, pageOf(example));
    const graphs = await page.$$eval('graph-view', inspect, ATTRIBUTES);
    assert.ok(graphs.length > 0);
    for (const graph of graphs) assert.deepEqual(graph, { problems: [], unknown: [], drawn: true });
    assert.deepEqual(complaints, []);
  });
}

test('each link in the manual leads to a file, and to a heading in it', () => {
  const headings = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((path) =>
    [...read(path).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, heading]) => {
      const target = file ? join(dirname(path), file) : path;
      return existsSync(target) && (!heading || headings(target).includes(heading)) ? [] : `${path}: ${link}`;
    }),
  );
  assert.deepEqual(broken, []);
});

test("the README's table lists every page of the manual", () => {
  assert.deepEqual(
    PAGES.slice(1).filter((path) => !read('README.md').includes(`](${path}) |`)),
    [],
  );
});
