/** The rule for every reader: links and nodes are read, or a problem names what could be them. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readGraph } from '../../src/formats/read.js';
import { GraphError } from '../../src/support/problems.js';
import { GRAPH_WRITERS, SHAPE_WRITERS, TREE_WRITERS, workbook } from './shape-writers.js';
import { clean, deepFreeze, ends, ids } from './support.js';

const RUNS = { seed: 17, numRuns: 40 };

/** A chain through all the nodes and further links along it, so that no link has its reverse. */
const graphs = fc
  .tuple(
    fc.uniqueArray(fc.stringMatching(/^[k-m][a-cé0-9]{1,3}$/), { minLength: 4, maxLength: 9 }),
    fc.array(fc.tuple(fc.nat(8), fc.nat(8)), { maxLength: 8 }),
  )
  .map(([names, more]) => {
    const pairs = [
      [0, 2],
      ...names.slice(1).map((_, index) => [index, index + 1]),
      ...more.filter(([from, to]) => from < to && to < names.length),
    ];
    const links = new Map(
      pairs.map(([from, to]) => [`${from} ${to}`, { source: names[from], target: names[to], weight: 1 }]),
    );
    return { nodes: names.map((id) => ({ id, label: `Node ${id}` })), links: [...links.values()] };
  });
const words = fc.oneof(
  fc.stringMatching(/^z[a-z]{3,8}$/),
  fc.constantFrom('refs', 'owner', 'after', 'needs', 'boss', 'ties'),
);

for (const [name, write] of Object.entries(GRAPH_WRITERS)) {
  test(`a generated graph reads back from ${name}`, async () => {
    const property = fc.asyncProperty(graphs, async (graph) => {
      const read = await clean(...write(graph));
      assert.deepEqual(ids(read.nodes).sort(), ids(graph.nodes).sort());
      assert.deepEqual(ends(read.links).sort(), ends(graph.links).sort());
    });
    await fc.assert(property, RUNS);
  });
}

for (const [name, write] of Object.entries(TREE_WRITERS)) {
  test(`a generated tree reads back from a ${name}`, async () => {
    const property = fc.asyncProperty(graphs, async ({ nodes }) => {
      const { links, layout } = await clean(...write({ nodes }));
      const expected = nodes.slice(1).map(({ id }, index) => `${nodes[Math.floor(index / 3)].id}>${id}`);
      assert.deepEqual([ends(links).sort(), layout], [expected.sort(), { name: 'tree' }]);
    });
    await fc.assert(property, RUNS);
  });
}

/** Each writes rows of `[id, other]` with no list of links, and with `other` under `key`. */
const records = (rows, key) => rows.map(([id, other]) => ({ id, [key]: other }));
const each = (rows, write) => rows.map(([id, other]) => write(id, other)).join('\n');
const table = (delimiter) => (rows, key) =>
  [['id', 'label', key], ...rows.map(([id, other]) => [id, 'Node', other])]
    .map((cells) => cells.join(delimiter))
    .join('\n');
const WITH_FIELD = {
  json: (rows, key) => ({ nodes: records(rows, key) }),
  'a JSON list': records,
  'JSON Lines': (rows, key) =>
    records(rows, key)
      .map((row) => JSON.stringify(row))
      .join('\n'),
  'wrapped JSON': (rows, key) => ({ data: { Nodes: records(rows, key) } }),
  networkx: (rows, key) => ({ multigraph: false, nodes: records(rows, key), links: [] }),
  cytoscape: (rows, key) => ({ elements: records(rows, key).map((data) => ({ data })) }),
  graphology: (rows, key) => ({
    nodes: rows.map(([id, other]) => ({ key: id, attributes: { [key]: other } })),
  }),
  jgf: (rows, key) => ({ graph: { nodes: rows.map(([id, other]) => ({ id, metadata: { [key]: other } })) } }),
  elk: (rows, key) => ({ children: records(rows, key), edges: [] }),
  neo4j: (rows, key) =>
    rows.map(([id, other]) => ({ type: 'node', id, labels: [], properties: { [key]: other } })),
  reactflow: (rows, key) => ({
    nodes: records(rows, key).map((node) => ({ ...node, position: { x: 0, y: 0 }, data: {} })),
    edges: [],
  }),
  canvas: (rows, key) => ({
    nodes: records(rows, key).map((node) => ({
      ...node,
      type: 'text',
      text: 'Card',
      x: 0,
      y: 0,
      width: 9,
      height: 9,
    })),
  }),
  graphviz: (rows, key) => ({
    _subgraph_cnt: 0,
    objects: rows.map(([name, other]) => ({ name, [key]: other })),
  }),
  graphml: (rows, key) =>
    `<graphml><graph>${each(rows, (id, other) => `<node id="${id}"><data key="${key}">${other}</data></node>`)}</graph></graphml>`,
  gexf: (rows, key) =>
    `<gexf><graph><nodes>${each(rows, (id, other) => `<node id="${id}"><attvalues><attvalue for="${key}" value="${other}"/></attvalues></node>`)}</nodes></graph></gexf>`,
  gml: (rows, key) => `graph [ ${each(rows, (id, other) => `node [ id "${id}" ${key} "${other}" ]`)} ]`,
  dot: (rows, key) => `graph { ${each(rows, (id, other) => `"${id}" [${key}="${other}"]`)} }`,
  csv: table(','),
  tsv: table('\t'),
  markdown: (rows, key) => table(' | ')(rows, key).replace('\n', '\n---|---|---\n'),
  xlsx: (rows, key) =>
    workbook({ Sheet1: [['id', 'label', key], ...rows.map(([id, other]) => [id, 'Node', other])] }),
};

async function outcomeOf(source, options) {
  return readGraph(source, options).catch((thrown) => {
    assert.ok(thrown instanceof GraphError && thrown.code !== 'unreadable', thrown);
    return { graph: { nodes: [], links: [] }, problems: [thrown.problem] };
  });
}

const isNamed = (problems, key, attribute) =>
  problems.some(({ message }) => message.includes(`"${key}"`) && message.includes(attribute));

for (const [name, write] of Object.entries(WITH_FIELD)) {
  test(`in ${name}, a field that names other nodes becomes links or is reported`, async () => {
    const property = fc.asyncProperty(graphs, words, fc.boolean(), async ({ nodes }, key, isRing) => {
      const rows = nodes.map(({ id }, index) => [id, index > 0 || isRing ? nodes.at(index - 1).id : '']);
      const count = rows.length - Number(!isRing);
      const source = write(rows, key);
      const { graph, problems } = await outcomeOf(source);
      assert.ok(
        graph.links.length === count || isNamed(problems, key, 'links-key'),
        JSON.stringify(problems),
      );
      for (const option of ['linksKey', 'parentField'])
        assert.equal((await clean(source, { [option]: key })).links.length, count, option);
    });
    await fc.assert(property, { ...RUNS, numRuns: 20 });
  });
}

const NODE_FORMS = {
  'plain nodes': (nodes) => ({ nodes }),
  'plain nodes and no links': (nodes) => ({ nodes, links: [] }),
  'nodes by id': (nodes) => ({ nodes: Object.fromEntries(nodes.map((node) => [node.id, node])) }),
  networkx: (nodes) => ({ multigraph: false, nodes }),
  cytoscape: (nodes) => ({ elements: { nodes: nodes.map((data) => ({ data })) } }),
  graphology: (nodes) => ({ options: {}, nodes: nodes.map(({ id }) => ({ key: id })) }),
  jgf: (nodes) => ({ graph: { nodes } }),
  elk: (nodes) => ({ layoutOptions: {}, children: nodes }),
  wrapped: (nodes) => ({ data: { nodes } }),
};
const LINK_FORMS = [
  (links) => links,
  (links) => links.map(({ source, target }) => [source, target]),
  (links) => links.map(({ source, target }) => ({ who: source, whom: target })),
  (links) => links.map(({ source, target }) => ({ ends: [source, target] })),
  (links) =>
    links.reduce((map, { source, target }) => ({ ...map, [source]: [...(map[source] ?? []), target] }), {}),
];

for (const [name, write] of Object.entries(NODE_FORMS)) {
  test(`beside ${name}, links under any key are read or reported`, async () => {
    const property = fc.asyncProperty(
      graphs,
      words,
      fc.constantFrom(...LINK_FORMS),
      async ({ nodes, links }, key, form) => {
        const { graph, problems } = await outcomeOf(deepFreeze({ ...write(nodes), [key]: form(links) }));
        const isRead = graph.links.length === links.length && graph.nodes.length === nodes.length;
        assert.ok(
          isRead || isNamed(problems, key, '-key') || isNamed(problems, 'data', 'nodes-key'),
          JSON.stringify(problems),
        );
      },
    );
    await fc.assert(property, RUNS);
  });
}

test('beside links, nodes under any key or in any sheet are read or reported', async () => {
  const property = fc.asyncProperty(graphs, words, fc.nat(4), async ({ nodes, links }, key, form) => {
    const all = [...nodes, { id: 'alone', label: 'Alone' }];
    const source = [
      { [key]: all, links },
      { [key]: ids(all), edges: links.map(({ source, target }) => ({ from: source, to: target })) },
      { [key]: all.map(({ id }) => ({ code: id })), links },
      { [key]: Object.fromEntries(all.map(({ id, label }) => [id, { label }])), links },
      workbook({
        [key]: [['code', 'note'], ...all.map(Object.values)],
        Sheet2: [['from', 'to', 'n'], ...links.map(Object.values)],
      }),
    ][form];
    const { graph, problems } = await outcomeOf(source);
    assert.ok(
      graph.nodes.length === all.length || isNamed(problems, key, 'nodes-key'),
      JSON.stringify(problems),
    );
    assert.deepEqual(ids((await clean(source, { nodesKey: key })).nodes).sort(), ids(all).sort());
  });
  await fc.assert(property, RUNS);
});

const byName = (children, name) => Object.fromEntries(children.map(({ [name]: id, ...rest }) => [id, rest]));
const ROOT_FORMS = [
  (root) => root,
  (root) => [root],
  (root) => ({ data: root }),
  (root) => ({ nodes: [root] }),
];

test('a tree under any keys, which may change from level to level, is read or reported', async () => {
  const key = fc.oneof(words, fc.constantFrom('children', '_children', 'nodes', 'items', 'dependencies'));
  const form = fc.oneof(
    fc.record({
      keys: fc.array(key, { minLength: 1, maxLength: 3 }),
      hold: fc.constant((children) => children),
    }),
    fc.record({ keys: fc.tuple(key), hold: fc.constant(byName) }),
  );
  const name = fc.constantFrom('id', 'name', 'text', 'key', 'label');
  const wrapper = fc.constantFrom(...ROOT_FORMS);
  const property = fc.asyncProperty(
    graphs,
    form,
    name,
    wrapper,
    async ({ nodes }, { keys, hold }, nameKey, wrap) => {
      const branch = (index, depth) => {
        const children = [2 * index + 1, 2 * index + 2]
          .filter((child) => child < nodes.length)
          .map((child) => branch(child, depth + 1));
        return {
          [nameKey]: nodes[index].id,
          ...(children.length > 0 && { [keys[depth % keys.length]]: hold(children, nameKey) }),
        };
      };
      const source = deepFreeze(wrap(branch(0, 0)));
      const { graph, problems } = await outcomeOf(source);
      // A root that holds its children under a key of its own may be just the file, and its name a title.
      const lost = keys[0] !== keys[1 % keys.length] && graph.nodes.length < nodes.length ? 1 : 0;
      const isRead =
        graph.nodes.length === nodes.length - lost && graph.links.length === nodes.length - 1 - 2 * lost;
      const isReported = problems.some(({ message }) =>
        [...keys, 'data'].some((one) => message.includes(`"${one}"`)),
      );
      assert.ok(isRead || isReported, JSON.stringify([source, problems]));
    },
  );
  await fc.assert(property, { ...RUNS, numRuns: 600 });
});

test('with a list of links, even an empty one, the fields of nodes stay data', async () => {
  const keys = fc.constantFrom('children', 'dependsOn', 'parentId', 'manager', 'neighbors');
  const property = fc.asyncProperty(
    graphs,
    keys,
    fc.nat(2),
    fc.boolean(),
    async (graph, key, count, isDirected) => {
      const nodes = graph.nodes.map((node, index) => ({ ...node, [key]: [graph.nodes.at(index - 1).id] }));
      const read = await clean({ nodes, links: graph.links.slice(0, count), directed: isDirected });
      assert.deepEqual([read.nodes, read.links.length, read.layout], [nodes, count, undefined]);
    },
  );
  await fc.assert(property, RUNS);
});

test('damage to any of these forms gives a graph or a clear refusal', async () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"<>[]{},;:|\n -#0')));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.array(byte, { maxLength: 3 })), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.asyncProperty(
    graphs,
    fc.constantFrom(...Object.values(SHAPE_WRITERS)),
    edits,
    async (graph, write, changes) => {
      const bytes = [...Buffer.from(write(graph)[0])];
      for (const [start, count, inserted] of changes) bytes.splice(start % bytes.length, count, ...inserted);
      await outcomeOf(Uint8Array.from(bytes));
    },
  );
  await fc.assert(property, { ...RUNS, numRuns: 1000 });
});
