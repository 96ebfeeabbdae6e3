import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layoutGraph } from '../../src/scene/layout-graph.js';
import { communityGraph } from '../bench/graphs.js';
import {
  CARD,
  crossings,
  distance,
  endsOf,
  extentOf,
  graphOf,
  Harness,
  range,
  smallestGap,
  treePairs,
} from './support.js';

for (const [direction, axis, sign] of [
  ['down', 'y', 1],
  ['up', 'y', -1],
  ['right', 'x', 1],
  ['left', 'x', -1],
]) {
  test(`layered links point ${direction}, between cards that keep apart`, async () => {
    const graph = await layoutGraph(graphOf(24, treePairs(20), CARD), { layout: 'layered', direction });
    assert.ok(endsOf(graph).every(([a, b]) => sign * (b[axis] - a[axis]) >= (axis === 'x' ? 250 : 90)));
    assert.ok(smallestGap(graph.nodes) >= 20);
    assert.equal(crossings(graph), 0);
  });
}

test('layered keeps siblings in the order of the data', async () => {
  const { nodes } = await layoutGraph(
    graphOf(
      7,
      range(6).map((i) => [i >> 1, i + 1]),
    ),
    { layout: 'layered' },
  );
  assert.ok([1, 3, 4, 5].every((i) => nodes[i].x < nodes[i + 1].x));
});

test('layered takes cycles, self-links, parallel links and clusters', async () => {
  const pairs = [
    [0, 1],
    [1, 2],
    [2, 0],
    [2, 2],
    [2, 3],
    [2, 3],
    [3, 4],
    [3, 5],
  ];
  const graph = await layoutGraph(
    graphOf(6, pairs, (i) => ({ cluster: i > 2 ? 'a' : undefined })),
    { layout: 'layered' },
  );
  assert.equal(endsOf(graph).filter(([a, b]) => b.y < a.y).length, 1);
  assert.ok(smallestGap(graph.nodes) > 20);
});

test('layered takes large graphs', async () => {
  const tree = await layoutGraph(graphOf(1000, treePairs(1000)), { layout: 'layered' });
  assert.ok(endsOf(tree).every(([a, b]) => b.y > a.y));
  assert.equal(crossings(tree), 0);
  const chain = await layoutGraph(
    graphOf(
      20_000,
      range(19_999).map((i) => [i, i + 1]),
    ),
    { layout: 'layered' },
  );
  assert.ok(endsOf(chain).every(([a, b]) => b.y > a.y && b.x === a.x));
  const tangle = await layoutGraph(communityGraph(1000), { layout: 'layered', nodeSize: 7 });
  assert.ok(smallestGap(tangle.nodes.map((node) => ({ ...node, radius: 7 }))) > 20);
});

test('radial puts each hop from the root on a ring', async () => {
  const graph = await layoutGraph(graphOf(60, treePairs(60), CARD), { layout: 'radial' });
  const [root] = graph.nodes;
  const depths = new Map([[root, 0]]);
  const radii = [0];
  for (const [parent, child] of endsOf(graph)) {
    const depth = depths.get(parent) + 1;
    depths.set(child, depth);
    radii[depth] ??= distance(root, child);
    assert.ok(Math.abs(distance(root, child) - radii[depth]) < 1e-6 && radii[depth] > radii[depth - 1]);
  }
  assert.ok(smallestGap(graph.nodes) > 0);
});

test('radial is centred on the focus node', async () => {
  const graph = await layoutGraph(
    graphOf(30, treePairs(25), (i) => ({ focus: i === 2 })),
    { layout: 'radial' },
  );
  const focus = graph.nodes[2];
  const spokes = endsOf(graph).filter((ends) => ends.includes(focus));
  assert.deepEqual([focus.x, focus.y], [0, 0]);
  assert.ok(spokes.length > 1);
  assert.equal(new Set(spokes.map((ends) => distance(...ends).toFixed(3))).size, 1);
});

test('none keeps given positions, overlapping or not, and puts the rest close by', async () => {
  const given = [
    { x: 900, y: 900 },
    { x: 903, y: 900 },
    { x: 1000, y: 950 },
  ];
  const { nodes } = await layoutGraph(
    graphOf(
      5,
      [
        [0, 1],
        [2, 3],
      ],
      (i) => given[i],
    ),
    { layout: 'none' },
  );
  assert.deepEqual(
    nodes.slice(0, 3).map(({ x, y }) => ({ x, y })),
    given,
  );
  assert.ok(distance(nodes[2], nodes[3]) < 100);
  assert.ok(extentOf(nodes).width < 400 && smallestGap(nodes.slice(1)) > 0);
  const [alone] = (
    await layoutGraph(
      graphOf(2, [], () => ({ x: 5, y: 6 })),
      { layout: 'none' },
    )
  ).nodes;
  assert.deepEqual([alone.x, alone.y], [5, 6]);
});

for (const layout of ['layered', 'tree', 'radial', 'none']) {
  test(`in the ${layout} layout a drag moves only its node, which stays`, async () => {
    const harness = new Harness();
    const before = await harness.run(graphOf(8, treePairs(8)), { layout });
    await harness.hold(3, 700, 800, 2);
    assert.deepEqual(await harness.drop(3), before.with(3, { ...before[3], x: 700, y: 800 }));
  });
}
