/** JSON that is told by its shape, and that of diagram editors and databases. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHas, clean, column, onlyProblem, refusal, sketch, testEach } from './support.js';

const AB = [{ id: 'a' }, { id: 'b' }];
const LINK = { source: 'a', target: 'b' };
const UNUSED = { warning: 'unused-keys' };

testEach('lists under other keys', [
  [{ Nodes: [{ Id: 'a' }, { Id: 'b' }, { Id: 'c' }], Edges: [{ Source: 'a', Target: 'b' }] }, 'a b c: a-b'],
  [
    { nodeDataArray: [{ key: 1 }, { key: 2 }, { key: 3 }], linkDataArray: [{ from: 1, to: 2 }] },
    '1 2 3: 1-2',
  ],
  [{ elements: [{ label: 'A' }, { label: 'B' }], connections: [{ from: 'A', to: 'B' }] }, 'A B: A-B'],
  [{ V: ['a', 'b', 'c'], E: [['a', 'b']] }, 'a b c: a-b'],
  [{ status: 'ok', data: { nodes: AB, links: [LINK] }, meta: { page: 1 } }, 'a b: a-b'],
  [{ source: { 0: 'a', 1: 'b' }, target: { 0: 'b', 1: 'c' } }, 'a b c: a-b b-c'],
  [{ nodes: AB, edges: { e1: LINK } }, 'a b: a-b'],
  [{ source: ['a', 'b'], target: ['b', 'c'] }, 'a b c: a-b b-c'],
  [
    [
      ['source', 'target'],
      ['a', 'b'],
    ],
    'a b: a-b',
  ],
  [
    { graph: { nodes: { a: {}, b: {} }, dependencies: { a: [LINK], b: [{ source: 'b', target: 'a' }] } } },
    'a b: a>b b>a',
  ],
  [{ nodes: { a: {}, b: {} }, parent_map: { b: ['a'] }, child_map: { a: ['b'] } }, 'a b: a>b'],
  [{ x: { p: ['a', 'b', 'c'], q: [['a', 'b']] } }, 'a b c: a-b', { nodesKey: 'x.p', linksKey: 'x.q' }],
  [{ nodes: AB, links: [], ties: [LINK] }, 'a b: a-b', { linksKey: 'ties' }],
  [{ nodes: AB, links: [], ties: [LINK] }, 'a b:', UNUSED],
  [{ nodes: [...AB, 'c'], links: [LINK], later: [{ source: 'b', target: 'c' }] }, 'a b c: a-b', UNUSED],
  [{ nodes: AB, links: [LINK], groups: [{ nodes: [{ id: 'c' }] }] }, 'a b: a-b', UNUSED],
  [
    [
      ['from', 'to'],
      ['a', 'b'],
    ],
    'a b: a-b',
  ],
  [{ people: [{ id: 'a' }], firms: [{ id: 'b' }], links: [LINK] }, 'a b: a-b', UNUSED],
  [
    { people: AB, links: [LINK, { source: 'b', target: 'z' }] },
    'a b z: a-b b-z',
    { warning: 'undeclared-node' },
  ],
  [{ first: { nodes: ['a'] }, second: { nodes: ['b'] } }, 'a:', { warning: 'several-graphs' }],
]);

testEach('JSON in other text', [
  ['{"id":"a"}\n\n{"id":"b"}\n{"source":"a","target":"b"}\n', 'a b: a-b'],
  [
    '{"source":"a","target":"b","w":Infinity}\n{"source":"b","target":"c"}',
    'a b c: a-b b-c',
    { warning: 'invalid-number' },
  ],
  ['{"source":"a","target":"b"}', 'a b: a-b'],
  ['Here it is:\n```sh\nls\n```\n```json\n{"a": ["b"]}\n```\nBye.', 'a b: a>b'],
  ['```\n[["a", "b"]]\n```', 'a b: a-b'],
]);

test('problems have their line in JSON Lines, in a fence and in a wrapper', async () => {
  assertHas(await refusal('{"source":1,"target":2}\n{"source":1,}'), { code: 'syntax', line: 2 });
  const graph = '{"nodes": ["a"], "links": [\n{"source": "a", "target": "z"}]}';
  assert.equal((await onlyProblem(`Text\n\`\`\`json\n${graph}\n\`\`\``)).line, 4);
  assert.equal((await onlyProblem(`{"data":\n${graph}}`)).line, 3);
});

test('JSON that holds no graph is refused with its keys', async () => {
  for (const source of [
    { name: 'p', dependencies: { a: '^1' } },
    { inputs: [{ name: 'a' }], outputs: [{ name: 'b' }] },
  ])
    assert.match((await refusal(source)).message, /Its keys are.*nodes-key and links-key/);
});

test('ELK: labels, nesting, corners, ports and direction', async () => {
  const inner = {
    id: 'b',
    x: 10,
    y: 10,
    width: 20,
    height: 20,
    labels: [{ text: 'B' }],
    ports: [{ id: 'p' }],
  };
  const children = [
    { id: 'a', x: 0, y: 0, width: 40, height: 20 },
    { id: 'g', x: 100, y: 0, width: 60, height: 60, children: [inner] },
  ];
  const placed = await clean({ id: 'root', children, edges: [{ id: 'e', sources: ['a'], targets: ['p'] }] });
  assert.equal(sketch(placed), 'a g b: a>b');
  assertHas(placed.node('b'), { label: 'B', parent: 'g', x: 120, y: 20 });
  const { layout } = await clean({ layoutOptions: { 'elk.direction': 'DOWN' }, children: AB, edges: [LINK] });
  assert.deepEqual(layout, { name: 'layered', direction: 'down' });
});

test('React Flow: labels, positions, parents and arrows', async () => {
  const nodeAt = (id, x, y, rest) => ({
    id,
    position: { x, y },
    data: { label: `Step ${id}` },
    width: 100,
    height: 40,
    ...rest,
  });
  const { nodes, links } = await clean({
    nodes: [
      nodeAt('a', 0, 0),
      nodeAt('b', 0, 120),
      nodeAt('c', 5, 5, { parentId: 'b', width: 20, height: 20 }),
    ],
    edges: [LINK],
  });
  assertHas(nodes[1], { label: 'Step b', x: 0, y: 120 });
  assertHas(nodes[2], { parent: 'b', x: -35, y: 115 });
  assert.equal(links[0].directed, true);
  const unplaced = await clean({ nodes: [nodeAt('a', 0, 0), nodeAt('b', 0, 0)], edges: [LINK] });
  assert.deepEqual([unplaced.layout.name, column(unplaced.nodes, 'x')], ['layered', [undefined, undefined]]);
});

test('JSON Canvas: labels, centres, groups and arrows', async () => {
  const { nodes, links } = await clean({
    nodes: [
      {
        id: 'a',
        type: 'text',
        text: '# Plan for [Q1](https://example.org)',
        x: 0,
        y: 0,
        width: 250,
        height: 60,
      },
      { id: 'b', type: 'file', file: 'Build.md', x: 300, y: 0, width: 400, height: 400 },
      { id: 'g', type: 'group', label: 'Work', x: 280, y: -20, width: 500, height: 500 },
    ],
    edges: [
      { fromNode: 'a', toNode: 'b' },
      { fromNode: 'a', toNode: 'b', toEnd: 'none' },
    ],
  });
  assertHas(nodes[0], { label: 'Plan for Q1', x: 125, y: 30, parent: undefined });
  assertHas(nodes[1], { label: 'Build.md', x: 500, y: 200, parent: 'g' });
  assert.deepEqual(column(links, 'directed'), [true, false]);
});

test("Neo4j: APOC's export and the answer of the HTTP API", async () => {
  const nodes = ['a', 'b'].map((name, id) => ({
    type: 'node',
    id,
    labels: ['Person'],
    properties: { name },
  }));
  for (const source of [
    { nodes, rels: [{ type: 'relationship', label: 'KNOWS', start: { id: 0 }, end: { id: 1 } }] },
    {
      results: [
        { data: [{ graph: { nodes, relationships: [{ type: 'KNOWS', startNode: 0, endNode: 1 }] } }] },
      ],
    },
  ]) {
    const read = await clean(source);
    assert.deepEqual(
      [sketch(read), read.nodes[1].name, read.nodes[1].type, read.links[0].label],
      ['0 1: 0>1', 'b', 'Person', 'KNOWS'],
    );
  }
});

test('dot -Tjson: links run from tail to head, and clusters and positions are kept', async () => {
  const read = await clean({
    directed: true,
    bb: '0,0,100,108',
    _subgraph_cnt: 1,
    objects: [
      { _gvid: 0, name: 'cluster_x', label: 'Store', nodes: [2] },
      { _gvid: 1, name: 'app', label: '<B>App</B><BR/>one', pos: '27,90' },
      { _gvid: 2, name: 'db', label: 'The "db"', pos: '27,18' },
    ],
    edges: [{ _gvid: 0, tail: 1, head: 2 }],
  });
  assert.deepEqual([sketch(read), read.node('app').label], ['app db: app>db', 'App\none']);
  assertHas(read.node('db'), { label: 'The "db"', x: 27, y: -18, cluster: read.clusters[0].id });
});

test('two spellings of one name are reported in any format', async () => {
  for (const source of [
    'source,target\n\u00e9,b\ne\u0301,b',
    { nodes: ['\u00e9', 'e\u0301'], links: [] },
    'graph { 한 -- \u1112\u1161\u11ab }',
  ])
    assert.equal((await onlyProblem(source)).code, 'two-spellings');
  assert.equal((await clean({ nodes: ['e\u0301', 'e'], links: [] })).nodes.length, 2);
});

test('ids that differ only in letter case stay apart, with one warning', async () => {
  for (const source of [
    'source,target\nAnna,Bo\nANNA,bo',
    { nodes: ['Anna', 'Bo', 'ANNA', 'bo'], links: [] },
    'graph { Anna -- Bo; ANNA -- bo }',
  ]) {
    const { code, message, graph } = await onlyProblem(source);
    assert.deepEqual([code, graph.nodes.length], ['two-spellings', 4]);
    assert.match(message, /letter case.*"Anna" and "ANNA", "Bo" and "bo"/);
  }
});

test('nodes and links inside nodes are named, and other data there is not', async () => {
  for (const [source, keys] of [
    [
      { nodes: [{ id: 'g', nodes: AB, edges: [LINK] }, { id: 'c' }], edges: [{ source: 'g', target: 'c' }] },
      '"nodes", "edges"',
    ],
    [{ nodes: [{ id: 'a', edges: [{ node: { id: 'b' } }] }, { id: 'b' }] }, '"edges"'],
    [{ States: { A: { Next: 'B' }, B: { Choices: [{ Next: 'C' }] }, C: {} } }, '"Choices"'],
    [{ name: 'r', children: [{ name: 'a', children: { name: 'b' } }] }, '"children"'],
  ])
    assert.match(
      (await onlyProblem(source)).message,
      new RegExp(`under ${keys} looks like more nodes or links`),
    );
  const card = {
    id: 'a',
    inputs: [{ id: 'in' }],
    tasks: [{ id: 't' }],
    links: [{ href: '/', title: 'Home' }],
    edges: [LINK],
  };
  await clean({ nodes: [card, { id: 'b' }], links: [LINK] });
  await clean({ version: 1, nodes: [{ id: 'g', nodes: AB }], links: [] });
});
