/** Opens an example of the manual as it stands, and checks what must hold for every one. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readExamples } from '../../scripts/manual.js';
import { open, site } from './site.js';

const [{ declarations }] = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules;
const ATTRIBUTES = Object.fromEntries(
  declarations.map(({ tagName, attributes }) => [tagName, attributes.map(({ name }) => name)]),
);

/** An example that has no `<graph-view>` is the source of a template. */
function markupOf(example) {
  const graph = example.includes('<graph-view')
    ? example
    : `<graph-view src="services.json"><graph-template><script type="text/nunjucks">${example}</script></graph-template></graph-view>`;
  return /graph-view(\.iife)?\.js/.test(example)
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

/** Serves the files that the manual's page gives, and opens one of its examples. The options are those of `open`. */
export async function openExample(context, path, index = 0, options = {}) {
  const { examples, files } = readExamples(path);
  Object.assign(site.pages, files);
  const { page, complaints } = await open(context, markupOf(examples[index]), options);
  const graphs = await page.$$eval('graph-view', inspect, ATTRIBUTES);
  assert.ok(graphs.length > 0);
  for (const graph of graphs) assert.deepEqual(graph, { problems: [], unknown: [], drawn: true });
  assert.deepEqual(complaints, []);
  return { page, complaints };
}
