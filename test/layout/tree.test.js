import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grow, holds, intersects, sizeOf, union } from '../../src/geometry/box.js';
import { distance } from '../../src/geometry/vector.js';
import { treeLayout } from '../../src/layout/tree/index.js';
import { layoutGraph } from '../../src/scene/layout-graph.js';
import { boxOf, passes } from '../bench/diagram-measures.js';
import { seededRandom } from '../bench/graphs.js';
import { drawLayered } from './diagram-support.js';
import { range } from './support.js';

// With a group in its input, it also has the layered engine at hand.
const CARD = { width: 140, height: 50 };
const draw = (graph, options) =>
  drawLayered(graph, { engine: treeLayout, linkShape: 'orthogonal', layerGap: 50, ...options });
/** `parents` has the parent of the second node, the third, and so on. */
const treeOf = (parents, nodes = range(parents.length + 1).map(() => CARD)) => ({
  nodes,
  links: parents.map((source, i) => ({ source, target: i + 1 })),
});
function zoomOf({ nodes }) {
  const { width, height } = sizeOf(nodes.map(boxOf).reduce(union));
  return Math.min(1200 / width, 800 / height);
}

test('a parent is centred over its children, which keep their order and the gaps', () => {
  const { nodes } = draw(treeOf([0, 0, 0, 1, 1]), { nodeGap: 10, layerGap: 30 });
  assert.deepEqual(
    nodes.map(({ x, y }) => [x - nodes[0].x, y - nodes[0].y]),
    [[0, 0], [-150, 80], [0, 80], [150, 80], [-225, 160], [-75, 160]],
  ); // prettier-ignore
});

test('small branches between two large ones are evenly spread', () => {
  const parents = [0, 0, 0, 0, 1, 1, 1, 1, 1, 4, 4, 4, 4, 4];
  const { nodes } = draw(treeOf(parents), { view: { width: 9000, height: 900 } });
  const gaps = [2, 3, 4].map((i) => Math.round(nodes[i].x - nodes[i - 1].x));
  assert.deepEqual(gaps, [273, 273, 273]);
});

test('wide trees are stacked to suit the view', () => {
  const org = [
    ...range(5).fill(0),
    ...range(20).map((i) => 1 + (i % 5)),
    ...range(124).map((i) => 6 + (i % (i < 40 ? 20 : 17))),
  ];
  const teams = [...range(100).fill(0), ...range(200).map((i) => 1 + (i >> 1))];
  for (const [parents, least] of [
    [org, 0.3],
    [range(40).fill(0), 0.7],
    [teams, 0.2],
    [range(2000).fill(0), 0.11],
    [range(340).map((i) => i >> 2), 0.25],
    [range(1500).map((i) => Math.floor(i / 6)), 0.1],
  ]) {
    const zoom = zoomOf(draw(treeOf(parents)));
    assert.ok(zoom >= least, `${zoom} for ${parents.length}`);
  }
});

test('links that lead to the root still run along the direction', () => {
  const { nodes, links } = treeOf([0, 0, 1, 1, 2, 2]);
  const drawn = draw({
    nodes,
    links: links.map(({ source, target }) => ({ source: target, target: source })),
  });
  for (const { source, target, points } of drawn.links) {
    assert.equal(drawn.nodes[target].y - drawn.nodes[source].y, 100);
    assert.equal(points[0].y, drawn.nodes[source].y + 25);
  }
});

test('a chain of 100,000 does not overflow the stack', () => {
  const { x, y } = draw(treeOf(range(99_999))).nodes.at(-1);
  assert.deepEqual([x, y], [0, 99_999 * 50]);
});

test('a second parent and a cycle leave the tree as it is, and their links are routed', async () => {
  const nodes = range(7).map((id) => ({ id, shape: 'box', ...CARD }));
  const { links } = treeOf([0, 0, 1, 1, 2, 2]);
  const extra = [{ source: 6, target: 0 }, { source: 3, target: 6 }]; // prettier-ignore
  const [plain, tangled] = await Promise.all(
    [links, [...links, ...extra]].map((each) => layoutGraph({ nodes, links: each }, { layout: 'tree' })),
  );
  assert.deepEqual(tangled.nodes, plain.nodes);
  assert.deepEqual([tangled.layout.name, tangled.layout.routes.length], ['tree', 8]);
});

test('containers hold their children', async () => {
  const nodes = [
    { id: 'a' },
    { id: 'box', container: true },
    { id: 'b', parent: 'box' },
    { id: 'c', parent: 'box' },
  ];
  const links = ['b', 'c'].map((target) => ({ source: 'a', target }));
  const [a, box, b, c] = (await layoutGraph({ nodes, links }, { layout: 'tree' })).nodes;
  assert.ok(a.y < b.y && b.y === c.y && b.x < box.x && box.x < c.x);
});

test('in generated forests nothing overlaps, and each link joins its nodes and passes no other', () => {
  for (const seed of range(Number(process.env.RUNS ?? 60))) {
    const random = seededRandom(seed + 1);
    const below = (count) => Math.floor(random() * count);
    const pick = (list) => list[below(list.length)];
    const labelled = (chance) => (random() < chance ? { width: 20 + below(90), height: 13 } : undefined);
    const nodes = range(2 + below(45)).map(() => {
      const [width, height] = [40 + 2 * below(50), 24 + 2 * below(40)];
      const [x, y] = pick([[-1, 0], [1, 0], [0, -1], [0, 1]]); // prettier-ignore
      const ports = [{ x: width * (x / 2 || 0.2), y: height * (y / 2 || 0.2), normal: { x, y } }];
      const dot = { width: 14, height: 14, round: true, label: labelled(0.8) };
      return pick([{ width, height }, { width, height }, { width, height, ports }, dot]);
    });
    const [hubs, isInward] = [pick([1, 4, 99]), random() < 0.3];
    const links = range(nodes.length)
      .filter((i) => i > 0 && random() < 0.95)
      .map((i) => [below(Math.min(i, hubs)), i])
      .map((pair) => (isInward ? pair.reverse() : pair))
      .concat([[1, 1]])
      .map(([source, target]) => ({
        ...{ source, target, label: labelled(0.2) },
        ...{ sourcePorts: nodes[source].ports, targetPorts: nodes[target].ports },
      }));
    const drawn = draw(
      { nodes, links },
      {
        direction: pick(['down', 'right', 'up', 'left']),
        linkShape: pick(['smooth', 'orthogonal', 'straight']),
        view: pick([100, 400, 3000].map((side) => ({ width: side, height: side }))),
      },
    );
    const bodies = drawn.nodes.map(boxOf);
    const boxes = [...bodies, ...drawn.links.flatMap(({ label }) => (label ? boxOf(label) : []))];
    boxes.forEach((a, i) =>
      boxes.slice(0, i).forEach((b) => assert.ok(!intersects(grow(a, -0.1), b), `seed ${seed}`)),
    );
    for (const { source, target, points, sourcePorts } of drawn.links) {
      assert.ok(holds(grow(bodies[source], 0.1), points[0]), `seed ${seed}`);
      assert.ok(holds(grow(bodies[target], 0.1), points.at(-1)), `seed ${seed}`);
      const { x, y } = drawn.nodes[source];
      for (const port of sourcePorts ?? [])
        assert.ok(distance(points[0], { x: x + port.x, y: y + port.y }) < 0.1, `seed ${seed}`);
      assert.ok(!bodies.some((body) => passes(points, grow(body, -2))), `seed ${seed}`);
    }
  }
});
