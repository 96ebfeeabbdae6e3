import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { forceLink, forceManyBody, forceSimulation } from 'd3-force';
import { layoutGraph } from '../../src/scene/layout-graph.js';
import { communityGraph } from '../bench/graphs.js';
import { stress } from '../bench/measures.js';
import { needsSharedData, SHARED_DATA } from '../support/shared-data.js';
import {
  CARD,
  crossings,
  distance,
  endsOf,
  extentOf,
  gapBetween,
  graphOf,
  gridPairs,
  mean,
  range,
  smallestGap,
  treePairs,
} from './support.js';

const lengthsOf = (graph) => endsOf(graph).map((ends) => distance(...ends));

test('a graph of five nodes has links of about 80 px, around the origin', async () => {
  const graph = await layoutGraph(
    graphOf(5, [
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [3, 4],
    ]),
  );
  assert.ok(lengthsOf(graph).every((length) => length > 70 && length < 95));
  const { left, right, top, bottom } = extentOf(graph.nodes);
  assert.ok(Math.abs(left + right) < 1 && Math.abs(top + bottom) < 1);
});

for (const [name, data] of [
  ['a tree', graphOf(40, treePairs(40))],
  [
    'a binary tree',
    graphOf(
      63,
      range(62).map((i) => [i >> 1, i + 1]),
    ),
  ],
  ['a grid', graphOf(96, gridPairs(8, 12))],
  ['a large grid', graphOf(600, gridPairs(20, 30))],
  [
    'a ring',
    graphOf(
      30,
      range(30).map((i) => [i, (i + 1) % 30]),
    ),
  ],
]) {
  test(`${name} is untangled and lies flat`, async () => {
    const graph = await layoutGraph(data);
    const { width, height } = extentOf(graph.nodes);
    assert.equal(crossings(graph), 0);
    assert.ok(width > 1.15 * height);
  });
}

test('communities are more distinct than d3 leaves them', async () => {
  const theirs = communityGraph(600);
  forceSimulation(theirs.nodes)
    .stop()
    .force(
      'link',
      forceLink(theirs.links).id(({ id }) => id),
    )
    .force('charge', forceManyBody())
    .tick(300);
  const ours = await layoutGraph(communityGraph(600));
  const withOwnKind = ({ nodes }) => {
    const nearest = (node) =>
      nodes.reduce(
        (best, other) => (other !== node && distance(node, other) < distance(node, best) ? other : best),
        { x: Infinity, y: 0 },
      );
    return nodes.filter((node) => nearest(node).group === node.group).length;
  };
  assert.ok(withOwnKind(ours) > withOwnKind(theirs), `${withOwnKind(ours)} against ${withOwnKind(theirs)}`);
});

test('cards are apart, with links that show, and closer than their bounding circles', async () => {
  const graph = await layoutGraph(graphOf(30, [...treePairs(30), [3, 9], [5, 20]], CARD));
  assert.ok(smallestGap(graph.nodes) > 15);
  assert.ok(endsOf(graph).every((ends) => gapBetween(...ends) > 25));
  assert.ok(Math.min(...lengthsOf(graph)) < 150);
});

test('cards do not overlap when the given distances are too short for them', async () => {
  const data = communityGraph(120);
  data.nodes.forEach((node) => Object.assign(node, CARD()));
  assert.ok(smallestGap((await layoutGraph(data, { linkDistance: 80, charge: -200 })).nodes) > 10);
});

test('bodies of very different sizes do not overlap', async () => {
  const sizeOf = (i) => (i === 7 ? { width: 3000, height: 900 } : i % 3 ? { radius: 1 + (i % 40) } : CARD());
  assert.ok(smallestGap((await layoutGraph(graphOf(150, treePairs(150), sizeOf))).nodes) > 0);
});

test('a link is long enough for its label', async () => {
  const graph = await layoutGraph(
    graphOf(3, [
      [0, 1, { label: 'x'.repeat(30) }],
      [1, 2],
    ]),
  );
  const [labelled, plain] = endsOf(graph).map((ends) => gapBetween(...ends));
  assert.ok(labelled > 30 * 6.5 && plain < 90);
});

test('components and lone nodes are packed close, each in room of its own', async () => {
  const sizes = [30, 12, 12, 5, 3, 2, 2, ...range(20).map(() => 1)];
  const starts = sizes.map((_, k) => sizes.slice(0, k).reduce((a, b) => a + b, 0));
  const pairs = sizes.flatMap((size, k) => treePairs(size, k).map((pair) => pair.map((i) => i + starts[k])));
  const { nodes } = await layoutGraph(graphOf(86, pairs));
  const boxes = sizes.map((size, k) => {
    const { left, top, width, height } = extentOf(nodes.slice(starts[k], starts[k] + size));
    return { x: left + width / 2, y: top + height / 2, width, height };
  });
  assert.ok(smallestGap(boxes) > 20);
  const { width, height } = extentOf(nodes);
  assert.ok(width < 1700 && height < 950 && width > height);
});

test('the picture depends on the seed, and not on the view', async () => {
  const data = graphOf(30, treePairs(25));
  const first = await layoutGraph(data);
  assert.deepEqual(await layoutGraph(data, { width: 300, height: 800 }), first);
  assert.notDeepEqual(await layoutGraph(data, { seed: 2 }), first);
});

test('pins hold, also on one axis and in separate components', async () => {
  const pins = { 0: { fx: 500, fy: 300 }, 5: { fy: -100 }, 20: { fx: 520, fy: 300 } };
  const { nodes } = await layoutGraph(graphOf(24, [...treePairs(20), [20, 21]], (i) => pins[i]));
  assert.deepEqual(
    [nodes[0].x, nodes[0].y, nodes[5].y, nodes[20].x, nodes[20].y],
    [500, 300, -100, 520, 300],
  );
  assert.ok(smallestGap(nodes) > 0);
  assert.ok(nodes.every((node) => distance(node, nodes[0]) < 1200));
});

test('one focus node is at the origin, and several are around it without overlap', async () => {
  const one = await layoutGraph(graphOf(25, treePairs(20), (i) => ({ focus: i === 13 })));
  assert.deepEqual([one.nodes[13].x, one.nodes[13].y], [0, 0]);
  for (const count of [2, 3, 7]) {
    const { nodes } = await layoutGraph(graphOf(20, treePairs(20), (i) => ({ ...CARD(), focus: i < count })));
    const focus = nodes.slice(0, count);
    assert.ok(Math.hypot(mean(focus.map(({ x }) => x)), mean(focus.map(({ y }) => y))) < 1e-6);
    assert.ok(smallestGap(nodes) > 0);
  }
});

test('positions in the data are the start, and are not turned', async () => {
  const { nodes } = await layoutGraph(
    graphOf(
      4,
      [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
      (i) => ({ x: 1000, y: i * 80 }),
    ),
  );
  assert.ok(nodes.every((node, i) => distance(node, { x: 1000, y: i * 80 }) < 20));
});

test('Les Misérables fits a view at a readable zoom, with its cliques open', needsSharedData, async () => {
  const graph = await layoutGraph(JSON.parse(readFileSync(`${SHARED_DATA}json/d3-miserables-ids.json`)));
  const { width, height } = extentOf(graph.nodes.map((node) => ({ ...node, radius: 7 })));
  assert.ok(Math.min(900 / width, 500 / height) > 0.65);
  assert.ok(smallestGap(graph.nodes.map((node) => ({ ...node, radius: 0 }))) > 28);
});

test('the power grid has less than half the stress that d3 leaves', needsSharedData, async () => {
  const text = readFileSync(`${SHARED_DATA}large/power-grid.gml`, 'utf8');
  const pairs = [...text.matchAll(/source (\d+)\s+target (\d+)/g)].map((match) => match.slice(1));
  // The benchmark measures 0.277 for d3.
  assert.ok(stress(await layoutGraph(graphOf(4941, pairs))) < 0.277 / 2);
});
