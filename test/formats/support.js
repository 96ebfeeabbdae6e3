import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph } from '../../src/formats/read.js';
import { GraphError } from '../../src/support/problems.js';

/** Reads a source that must raise no problem. Gives its lists and its format, and `node(id)`. */
export async function clean(source, options) {
  const { graph, problems, format } = await readGraph(source, options);
  assert.deepEqual(problems, []);
  return { ...graph, format, node: (id) => graph.nodes.find((node) => node.id === id) };
}

/** The problem with which a source is refused. */
export async function refusal(source, options) {
  const thrown = await readGraph(source, options).then(
    () => assert.fail('The source was read.'),
    (reason) => reason,
  );
  assert.ok(thrown instanceof GraphError, thrown);
  return thrown.problem;
}

/** Reads a source that must raise exactly one problem. Gives that, with the graph as `graph`. */
export async function onlyProblem(source, options) {
  const { graph, problems } = await readGraph(source, options);
  assert.equal(problems.length, 1, JSON.stringify(problems));
  return { ...problems[0], graph };
}

export const ids = (items) => items.map(({ id }) => id);
export const ends = (links) => links.map(({ source, target }) => `${source}>${target}`);
export const column = (items, key) => items.map((item) => item[key]);

/** Asserts the fields that `expected` names, and no others. */
export function assertHas(actual, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A graph in one line: `a b c: a>b b-c:2`, where `>` is a directed link and a number after `:` a weight other than 1. */
export function sketch({ nodes, links }) {
  const written = links.map(
    ({ source, target, directed, weight = 1 }) =>
      `${source}${directed ? '>' : '-'}${target}${weight === 1 ? '' : `:${weight}`}`,
  );
  return [`${ids(nodes).join(' ')}:`, ...written].join(' ');
}

/** A test for each `[source, sketch, options]`. A `warning` among the options is the code of the one problem to expect. */
export function testEach(what, cases) {
  for (const [source, expected, { warning, ...options } = {}] of cases) {
    test(`${what}: ${JSON.stringify(source).slice(0, 90)}`, async () => {
      const { graph, problems } = await readGraph(deepFreeze(source), options);
      assert.equal(sketch(graph), expected);
      assert.deepEqual(
        problems.map(({ severity, code }) => `${severity} ${code}`),
        warning ? [`warning ${warning}`] : [],
      );
      // The element keeps its attributes when it is given what it has stored.
      const { parentField, nodesKey, linksKey } = options;
      assert.deepEqual(
        (await readGraph(JSON.stringify(graph), { parentField, nodesKey, linksKey })).graph,
        graph,
      );
    });
  }
}
