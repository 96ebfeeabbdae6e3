import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readerPart } from '../../src/formats/lazy.js';
import { readGraph } from '../../src/formats/read.js';
import { assertHas, clean, column, deepFreeze, ends, ids, onlyProblem, refusal } from './support.js';

const frozen = (data, options) => clean(deepFreeze(data), options);

for (const [text, line, at, words] of [
  ['{"nodes": [\n  1,\n  ]}', 3, 3, /after the comma/],
  ['{"nodes": []\r\n "links": []}', 2, 2, /expected "," or "}"/],
  ["{'nodes': []}", 1, 2, /straight double quotes/],
  ['{"nodes": [\n // none\n]}', 2, 2, /no comments/],
  ['{"nodes": ["a\n"]}', 1, 14, /closes the string/],
  ['{"nodes": ["C:\\data"]}', 1, 15, /an escape/],
  ['{"nodes": [007]}', 1, 12, /found "007"/],
  ['{"nodes": [', 1, 12, /end of the file/],
  ['{"nodes": []}\n{"nodes": []}', 2, 1, /the end of the JSON/],
]) {
  test(`the syntax error in ${JSON.stringify(text)} has its line and column`, async () => {
    const problem = await refusal(text, { name: 'https://example.org/data/a.json?v=2' });
    assertHas(problem, { code: 'syntax', line, column: at, where: `line ${line}, column ${at}` });
    assert.ok(problem.message.startsWith(`a.json, line ${line}, column ${at}: `), problem.message);
    assert.match(problem.message, words);
  });
}

test('what is no graph is named for what it is', async () => {
  const page = '<!DOCTYPE html>\n<html><title>Not found</title></html>';
  assert.match((await refusal(page, { format: 'json' })).message, /HTML page \("Not found"\)/);
  assert.match((await refusal(page, { name: 'a.csv' })).message, /^a\.csv: .*HTML page/);
  assert.equal((await refusal(new Uint8Array())).code, 'empty-file');
  assert.match((await refusal('<svg xmlns="x"><g/></svg>')).message, /root element <svg>/);
  assert.match((await refusal('*Vertices 2\n1 "a"')).message, /Pajek/);
  assert.match((await refusal('[1, 2]')).message, /list of values/);
  assert.match((await refusal('{"name": "x", "files": ["a"]}')).message, /keys are "name", "files"/);
  assert.equal(
    (await refusal('Dear reader\nthis is a letter and no graph at all.\nYours')).code,
    'not-a-graph',
  );
  assert.match((await refusal('{}', { format: 'yaml' })).message, /"yaml" is not known.*graphml/);
});

test('the content wins over the name, and format over the content', async () => {
  assert.equal((await clean('digraph { a }', { name: 'a.json' })).format, 'dot');
  assert.equal((await clean('{"nodes": []}', { name: 'a.gml' })).format, 'json');
  assert.match((await refusal('digraph { a }', { format: 'JSON' })).message, /JSON syntax error/);
});

test('a reader that does not load is named', async () => {
  await assert.rejects(
    readerPart('the dot reader', () => Promise.reject(new TypeError('offline'))).require(),
    {
      code: 'reader-unavailable',
      message:
        'The code for the dot reader could not be loaded (offline). Serve all files of dist/ from one folder.',
    },
  );
});

test('an abort rejects with its reason', async () => {
  const source = `digraph { ${'a -> b;'.repeat(100_000)} }`;
  await assert.rejects(
    readGraph(source, { signal: AbortSignal.abort('stop') }),
    (reason) => reason === 'stop',
  );
});

test('problems of the model get the line of their item, in every dialect', async () => {
  const { problems } = await readGraph(
    '{"nodes": [\n{"id": "a"},\n{"id": "a"},\n{"id": "b", "x": "left"}],\n"edges": [\n{"source": "a", "target": "z"}]}',
  );
  assert.deepEqual(column(problems, 'where'), ['nodes[1], line 3', 'node "b", line 4', 'links[0], line 6']);
  for (const text of [
    '[{"data": {"id": "a"}},\n{"data": {"id": "b"}},\n{"data": {"source": "a", "target": "z"}}]',
    '{"elements": {"nodes": [{"data": {"id": "a"}}],\n"edges": [\n{"data": {"source": "a", "target": "z"}}]}}',
    '{"graphs": [{"nodes": {"a": {}},\n"edges": [\n{"source": "a", "target": "z"}]}]}',
    '{"nodes": [{"id": 1}],\n"edges": [\n{"from": 1, "to": 2}]}',
    '[\n{"source": "a", "target": "b"},\n{"source": "a"}]',
  ]) {
    assert.equal((await onlyProblem(text)).line, 3, text);
  }
});

test("Python's NaN is read with a warning, and long integer ids stay exact", async () => {
  const { graph, line } = await onlyProblem('{"nodes": [\n{"id": "NaN", "a": NaN, "b": -Infinity}]}');
  assert.deepEqual([graph.nodes, line], [[{ id: 'NaN', a: null, b: null }], 2]);
  const { links } = await clean('[{"source": 1234567890123456789, "target": 1234567890123456788}]');
  assert.deepEqual(ends(links), ['1234567890123456789>1234567890123456788']);
});

test('loose node-link data: bare lists, other names, a direction for all', async () => {
  const pairs = await frozen([
    ['a', 'b', 2],
    ['b', 'c'],
  ]);
  assert.deepEqual([ends(pairs.links), pairs.links[0].weight], [['a>b', 'b>c'], 2]);
  assert.deepEqual(ends((await frozen([{ Src: 1, Dst: 2 }])).links), ['1>2']);
  const other = await frozen({
    directed: true,
    vertices: [{ id: 'a', k: 1 }],
    arcs: [{ from: 'a', to: 'a' }],
  });
  assert.deepEqual([other.nodes, column(other.links, 'directed')], [[{ id: 'a', k: 1 }], [true]]);
  const data = { nodes: [{ code: 'a' }, { code: 'b' }], links: [{ who: 'a', whom: 'b' }] };
  assert.match((await refusal(data)).message, /"who", "whom".*source-field/);
  const named = await frozen(data, { idField: 'code', sourceField: 'who', targetField: 'whom' });
  assert.deepEqual(ends(named.links), ['a>b']);
});

test('NetworkX: tuples, positions at link ends in early releases, and adjacency data', async () => {
  const root = { directed: false, multigraph: false, graph: {} };
  const grid = await frozen({
    ...root,
    nodes: [{ id: [0, 1] }],
    edges: [{ source: [0, 1], target: [0, 1] }],
  });
  assert.deepEqual(ends(grid.links), ['(0, 1)>(0, 1)']);
  const nodes = [{ id: 1 }, { id: 0 }];
  const early = await frozen({ directed: true, graph: [], nodes, links: [{ source: 0, target: 1 }] });
  assertHas(early.links[0], { source: '1', target: '0', directed: true });
  const adjacent = await frozen({ ...root, nodes, adjacency: [[{ id: 0 }], [{ id: 1 }]] });
  assert.deepEqual(ends(adjacent.links), ['1>0']);
});

test('Cytoscape: positions, locks, parents and styles', async () => {
  const { node, links } = await frozen([
    { data: { id: 'p' } },
    {
      group: 'nodes',
      data: { id: 1, parent: 'p', source: 'web', target: 'x' },
      position: { x: 5, y: 6 },
      locked: true,
    },
    { data: { id: 'b', shared_name: 'Bee' }, style: { shape: 'round-diamond', 'background-color': '#00f' } },
    { data: { source: 1, target: 'b' }, style: { 'line-style': 'dotted', width: '3px' } },
  ]);
  assertHas(node('1'), { parent: 'p', x: 5, y: 6, fx: 5, fy: 6 });
  assertHas(node('b'), { name: 'Bee', shape: 'diamond', color: '#00f' });
  assertHas(links[0], { source: '1', type: 'dotted', width: 3 });
});

test('graphology: sizes, an upward y axis and mixed directions', async () => {
  const { nodes, links } = await frozen({
    options: { type: 'mixed' },
    nodes: [{ key: 'a', attributes: { id: 9, x: 1, y: 2, size: 10 } }],
    edges: [
      { key: 'e', source: 'a', target: 'a' },
      { source: 'a', target: 'a', undirected: true },
    ],
  });
  assertHas(nodes[0], { id: 'a', id_: 9, x: 1, y: -2, radius: 10 });
  assert.deepEqual([links[0].id, column(links, 'directed')], ['e', [true, false]]);
});

test('vis-network: ends are ids, and its looks carry over', async () => {
  const { node, links } = await frozen({
    nodes: [
      { id: 1, shape: 'dot', size: 12, title: '<b>One</b>', color: { background: 'teal', border: 'red' } },
      { id: 0, x: 1, y: 2, fixed: { x: true } },
    ],
    edges: [
      { from: 0, to: 1, arrows: 'to, from', dashes: true, color: { color: 'blue' } },
      { from: 1, to: 0, arrows: { to: { enabled: false }, from: true } },
    ],
  });
  assertHas(node('1'), { shape: 'circle', radius: 12, tooltip: 'One', color: 'teal', borderColor: 'red' });
  assertHas(node('0'), { fx: 1, fy: undefined });
  assertHas(links[0], { source: '0', directed: 'both', type: 'dashed', color: 'blue' });
  assert.equal(links[1].directed, 'tail');
});

test('JSON Graph Format: the first of several graphs, directed unless it says otherwise', async () => {
  const graph = { nodes: { a: { label: 'A', metadata: { k: 1 } } }, edges: [{ source: 'a', target: 'a' }] };
  const first = await onlyProblem({ graphs: [graph, {}] });
  assert.equal(first.code, 'several-graphs');
  assert.deepEqual(
    [first.graph.nodes, first.graph.links[0].directed],
    [[{ id: 'a', label: 'A', k: 1 }], true],
  );
  assert.equal((await frozen({ graph: { ...graph, directed: false } })).links[0].directed, undefined);
});

test('a factor graph gets its shapes, labels and colours', async () => {
  const read = await frozen({
    nodes: [
      { id: 'v', type: 'rv', focus: true, subtype: 'noun', weights: [0.1, 0.8, 0.1] },
      { id: 'tie', type: 'fac', subtype: 'seed', specific: 'emb', weights: [0.4, 0.4, 0.2] },
      { id: 'unsure', type: 'fac', subtype: 'seed', weights: [0.39, 0.31, 0.3] },
      { id: 'bare', type: 'fac' },
      { id: 'own', type: 'rv', color: 'gold', label: 'Mine', weights: [1] },
    ],
    links: [
      { source: 'v', target: 'tie', weights: [0, 0, 1] },
      { source: 'v', target: 'bare' },
    ],
  });
  assert.deepEqual(column(read.nodes, 'shape'), ['circle', 'square', 'square', 'square', 'circle']);
  assert.deepEqual(column(read.nodes, 'label'), ['v', 'seed [emb]', 'seed', '', 'Mine']);
  assert.deepEqual(column([...read.nodes, ...read.links], 'color'), [
    'var(--graph-factor-2, royalblue)',
    'var(--graph-factor-1, tomato)',
    'var(--graph-factor-unsure, lightslategray)',
    'var(--graph-factor-none, whitesmoke)',
    'gold',
    'var(--graph-factor-3, lightslategray)',
    'var(--graph-factor-link, var(--graph-factor-none, whitesmoke))',
  ]);
  assert.equal(read.node('v').focus, true);
  const changed = await clean({ nodes: [{ ...read.node('v'), weights: [1, 0] }] });
  assert.equal(changed.nodes[0].color, 'var(--graph-factor-1, tomato)');
});

test('plain data with fields that dialects use stays plain', async () => {
  const nodes = [{ id: 'a', key: 1, data: { id: 'x' }, type: 'rv' }, { id: 'b' }];
  const read = await frozen({
    graph: {},
    nodes,
    links: [{ source: 'a', target: 'b', from: 1990, to: 2000 }],
  });
  assert.deepEqual([read.format, read.nodes, ids(read.links)], ['json', nodes, ['a->b']]);
});
