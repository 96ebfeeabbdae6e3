import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { GraphBuilder } from '../../src/model/builder.js';
import { normalize } from '../../src/model/normalize.js';
import { ProblemList } from '../../src/support/problems.js';
import { toStored } from '../../src/model/stored.js';

function read(input) {
  const list = new ProblemList();
  const graph = normalize(input, list.report);
  const ends = graph.links.map(({ source, target }) => `${source.id}>${target.id}`);
  return {
    graph,
    ends,
    stored: toStored(graph),
    codes: list.all.map(({ code }) => code),
    problems: list.all,
  };
}
const link = (source, target) => ({ source, target });
const withIds = (...ids) => ids.map((id) => ({ id }));

test('numbers at link ends are ids where they can be', () => {
  const { ends, codes } = read({ nodes: withIds(2, 1, 0), links: [link(0, 1), link('2', 0)] });
  assert.deepEqual([ends, codes], [['0>1', '2>0'], []]);
});

test('numbers at link ends are positions where they are not ids', () => {
  assert.deepEqual(read({ nodes: withIds('a', 'b'), links: [link(1, 0)] }).ends, ['b>a']);
  const nameless = read({ nodes: [{ name: 'A' }, { name: 'B' }], links: [link(1, 0)] });
  assert.deepEqual([nameless.ends, nameless.graph.nodes[0].label.text, nameless.codes], [['1>0'], 'A', []]);
});

test('positions that could be taken for ids get a warning', () => {
  const { ends, codes } = read({ nodes: withIds(1, 2, 3), links: [link(0, 1), link(1, 2)] });
  assert.deepEqual([ends, codes], [['1>2', '2>3'], ['ambiguous-link-ends']]);
});

test('one missing id does not turn the other ends into positions', () => {
  const { ends, codes } = read({ nodes: withIds(1, 2, 3), links: [link(1, 2), link(2, 3), link(3, 9)] });
  assert.deepEqual([ends, codes], [['1>2', '2>3'], ['missing-node']]);
});

test('link ends may be names, node objects, or imply their nodes', () => {
  assert.deepEqual(read({ nodes: [{ name: 'A' }, { name: 'B' }], links: [link('A', 'B')] }).ends, ['A>B']);
  const nodes = [{ name: 'A' }, { id: 'b' }];
  assert.deepEqual(read({ nodes, links: [link(nodes[0], { id: 'b' })] }).ends, ['0>b']);
  assert.deepEqual(read({ edges: [link('x', 'y')] }).stored.nodes, withIds('x', 'y'));
});

test('links get stable ids that no other has', () => {
  const { stored, codes } = read({
    links: [
      link('a', 'b'),
      link('a', 'b'),
      { ...link('b', 'a'), id: 'a->b#2' },
      { ...link('b', 'a'), id: 'a->b#2' },
    ],
  });
  assert.deepEqual(
    [stored.links.map(({ id }) => id), codes],
    [['a->b', 'a->b#3', 'a->b#2', 'a->b#2#2'], ['duplicate-id']],
  );
});

test('aliases end in one shape', () => {
  const { graph } = read({
    nodes: [
      {
        id: 1,
        name: 'One',
        clusterId: 7,
        navUrl: '#one',
        hoverText: 'Hi',
        x: '10',
        style: { radius: 4, fill: 'red' },
        image: 'a.png',
      },
    ],
    links: [
      { ...link(1, 1), length: 50, strength: 'weak', directed: true, style: { dashArray: '5px, 2px' } },
    ],
    clusters: [{ id: 7, isCollapsed: true }],
  });
  const { label, cluster, href, tooltip, x, radius, color, image, degree } = graph.nodes[0];
  assert.deepEqual(
    [label.text, cluster, href, tooltip, x, radius, color, image.url, degree],
    ['One', '7', '#one', 'Hi', 10, 4, 'red', 'a.png', 2],
  );
  const { distance, strength, arrows, dashes } = graph.links[0];
  assert.deepEqual(
    [distance, strength, arrows, dashes, graph.clusters[0].collapsed],
    [50, 0.3, 'head', [5, 2], true],
  );
});

test('a bad number is named and ignored, and text is not lost', () => {
  const { graph, stored, problems } = read({
    nodes: [{ id: 'a', x: Infinity, fy: NaN, radius: 'big', scale: -1, y: '0x10' }],
  });
  const { x, y, fy, radius, scale } = graph.nodes[0];
  assert.deepEqual([x, y, fy, radius, scale], Array(5).fill(undefined));
  assert.match(problems[0].message, /The x of node "a" is Infinity/);
  assert.equal(problems.length, 5);
  assert.deepEqual(stored.nodes, [{ id: 'a', radius: 'big', scale: -1, y: '0x10' }]);
});

test('references to other nodes become ids, and a cycle is cut with a warning', () => {
  const nodes = withIds('a', 'b');
  const loop = {};
  loop.self = loop;
  Object.assign(nodes[0], { neighbours: [nodes[1]], when: new Date(0) });
  Object.assign(nodes[1], { neighbours: [nodes[0]], payload: loop });
  const { stored, codes } = read({ nodes });
  assert.deepEqual(stored.nodes, [
    { id: 'a', neighbours: ['b'], when: '1970-01-01T00:00:00.000Z' },
    { id: 'b', neighbours: ['a'], payload: { self: null } },
  ]);
  assert.deepEqual(codes, ['circular-data']);
});

test('a field named __proto__ is only a field', () => {
  const text = '{"id":"a","__proto__":{"color":"red"}}';
  const { graph, stored } = read({ nodes: [JSON.parse(text)] });
  assert.deepEqual([graph.nodes[0].color, JSON.stringify(stored.nodes[0])], [undefined, text]);
});

test('what is no graph, or is past a limit, is refused by name', () => {
  assert.throws(() => read({ people: [] }), /neither "nodes" nor "links".*"people"/);
  assert.throws(() => read({ nodes: 5 }), /"nodes" must be a list/);
  assert.throws(() => read({ nodes: Array(500_001) }), /500,000 nodes/);
  assert.throws(() => read({ nodes: [], links: Array(2_000_001) }), /2,000,000 links/);
  const deep = Array.from({ length: 101 }).reduce((inner) => ({ inner }), {});
  assert.throws(() => read({ nodes: [{ id: 'a', deep }] }), /100 levels/);
});

test('very many problems of one kind are counted, not listed', () => {
  const { problems } = read({ nodes: [], links: Array.from({ length: 150 }, (_, i) => link(`n${i}`, 'x')) });
  assert.deepEqual(
    [problems.length, problems.at(-1).message],
    [101, 'There are 50 more problems of the kind "missing-node".'],
  );
});

test('any items at all give a graph whose stored form reads back the same, and the input is untouched', () => {
  const key = fc.constantFrom(
    'id',
    'x',
    'fx',
    'label',
    'style',
    'image',
    'radius',
    'source',
    'target',
    'directed',
    'dashPattern',
    'own',
  );
  const value = fc.oneof(fc.nat(3), fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(NaN, Infinity, undefined));
  const items = fc.array(fc.oneof(fc.dictionary(key, value), value), { maxLength: 8 });
  const property = fc.property(fc.record({ nodes: items, links: items, clusters: items }), (input) => {
    const before = fc.stringify(input);
    const text = JSON.stringify(read(input).stored);
    assert.equal(fc.stringify(input), before);
    assert.deepEqual(JSON.parse(JSON.stringify(read(JSON.parse(text)).stored)), JSON.parse(text));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('GraphBuilder takes items in any order and in either form', () => {
  const builder = new GraphBuilder()
    .addLink('a', 2, 'uses')
    .addNode({ id: 'a', name: 'A' })
    .addNode(2, { group: 1 })
    .addNode('a', { color: 'red' });
  const built = builder.addLink({ source: { id: 2 }, target: 'a', own: 1 }).build();
  builder.addNode('later');
  assert.deepEqual(built, {
    nodes: [
      { id: 'a', name: 'A', color: 'red' },
      { id: '2', group: 1 },
    ],
    links: [
      { source: 'a', target: '2', type: 'uses' },
      { source: '2', target: 'a', own: 1 },
    ],
  });
  assert.throws(() => builder.addNode({}), /needs a node with an id/);
  assert.throws(() => builder.addLink('a'), /needs a source/);
});
