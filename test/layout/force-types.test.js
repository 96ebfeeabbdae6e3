import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as d3 from 'd3-force';
import { layoutGraph } from '../../src/scene/layout-graph.js';
import { Simulation } from '../../src/layout/force/simulation.js';
import { createState } from '../../src/layout/common/layout-state.js';
import { runAtOnce } from '../../src/support/slices.js';
import { seededRandom } from '../bench/graphs.js';
import {
  CARD,
  distance,
  endsOf,
  extentOf,
  graphOf,
  inputOf,
  mean,
  range,
  smallestGap,
  treePairs,
} from './support.js';

describe('given values move nodes as in d3-force', () => {
  const random = seededRandom(5);
  const pairs = [...treePairs(30), [3, 9], [4, 20]];
  const data = graphOf(30, pairs, (i) => ({ value: i * 7, x: random() * 300, y: random() * 300 }));
  const links = () => pairs.map(([source, target]) => ({ source, target }));
  const value = (node) => node.value;
  const off = { charge: 0, gravity: 0, linkStrength: 0, noCollide: true };
  const only = (force) => ({ ...off, forces: [force] });

  for (const [name, options, forces] of [
    ['x', only({ type: 'x', x: value, strength: 0.4 }), [d3.forceX(value).strength(0.4)]],
    ['y', only({ type: 'y', y: '-40' }), [d3.forceY(-40)]],
    ['radial', only({ type: 'radial', radius: value, x: 20, y: -5 }), [d3.forceRadial(value, 20, -5)]],
    ['center', only({ type: 'center', x: 50, strength: 0.5 }), [d3.forceCenter(50, 0).strength(0.5)]],
    ['collide', only({ type: 'collide', radius: 14, strength: 0.6 }), [d3.forceCollide(14).strength(0.6)]],
    [
      'charge',
      only({ type: 'charge', strength: -80, theta: 0 }),
      [d3.forceManyBody().strength(-80).theta(0)],
    ],
    ['gravity', { ...off, gravity: 0.2 }, [d3.forceX().strength(0.2), d3.forceY().strength(0.2)]],
    [
      'link',
      { ...off, linkStrength: undefined, linkDistance: 45, linkIterations: 2 },
      [d3.forceLink(links()).distance(45).iterations(2)],
    ],
    [
      'when',
      only({ type: 'x', when: (node) => node.value > 100 }),
      [d3.forceX().strength((node) => (node.value > 100 ? 0.1 : 0))],
    ],
  ]) {
    test(name, () => {
      const expected = structuredClone(data.nodes);
      const theirs = d3.forceSimulation(expected).stop().alpha(0.5).alphaDecay(0).velocityDecay(0.3);
      forces.forEach((force, i) => theirs.force(`force ${i}`, force));
      theirs.tick(10);

      const input = inputOf(data, { ...options, velocityDecay: 0.3, at: data.nodes });
      const state = runAtOnce(createState(input, new Map(), assert.fail));
      const ours = new Simulation(state, range(30), 'layout');
      runAtOnce(ours.initialize());
      for (let tick = 0; tick < 10; tick++) {
        runAtOnce(ours.pull(0.5));
        runAtOnce(ours.collide(0.5));
        ours.move();
      }
      assert.ok(expected.some((node, i) => distance(node, data.nodes[i]) > 1));
      expected.forEach((node, i) => assert.ok(distance(node, { x: state.x[i], y: state.y[i] }) < 1e-6));
    });
  }
});

test('a link has the distance that it is given, by itself or by the attribute', async () => {
  const data = graphOf(3, [
    [0, 1, { distance: 200 }],
    [1, 2],
  ]);
  const lengths = endsOf(await layoutGraph(data, { linkDistance: 90, charge: 0 })).map((ends) =>
    distance(...ends),
  );
  assert.deepEqual(lengths.map(Math.round), [200, 90]);
});

test('nodes land on a grid of x and y targets', async () => {
  const data = graphOf(48, [], (i) => ({ column: (i % 8) * 50, row: Math.floor(i / 8) * 50 }));
  const forces = [
    { type: 'x', x: (node) => node.column },
    { type: 'y', y: (node) => node.row },
  ];
  const { nodes } = await layoutGraph(data, { forces });
  assert.ok(nodes.every((node) => distance(node, { x: node.column, y: node.row }) < 1));
});

test('a beeswarm lies on its axis, near its values, without overlap', async () => {
  const random = seededRandom(2);
  const data = graphOf(200, [], () => ({ value: (random() + random() - 1) * 400 }));
  const { nodes } = await layoutGraph(data, {
    forces: [{ type: 'x', x: (node) => node.value, strength: 1 }],
  });
  assert.ok(mean(nodes.map((node) => Math.abs(node.x - node.value))) < 2);
  assert.ok(extentOf(nodes).height < 250);
  assert.ok(smallestGap(nodes) >= 0);
});

test('rings land on their radii, and are filled all the way round', async () => {
  const data = graphOf(60, [], (i) => ({ ring: 100 + (i % 3) * 80 }));
  const { nodes } = await layoutGraph(data, {
    forces: [{ type: 'radial', radius: (node) => node.ring, x: 500 }],
  });
  assert.ok(nodes.every((node) => Math.abs(distance(node, { x: 500, y: 0 }) - node.ring) < 2));
  assert.ok(Math.min(extentOf(nodes).width, extentOf(nodes).height) > 500);
});

test('elastic links hold a hub together, and may be shorter than their distance', async () => {
  const data = graphOf(
    60,
    range(59).map((i) => [0, i + 1]),
  );
  const graph = await layoutGraph(data, { charge: -5, forces: [{ type: 'elastic', distance: 150 }] });
  const lengths = endsOf(graph).map((ends) => distance(...ends));
  assert.ok(Math.max(...lengths) < 160);
  assert.ok(Math.min(...lengths) < 130);
});

test('a hard boundary holds whole bodies, and a soft one gives', async () => {
  const extent = async (soft) => {
    const forces = [{ type: 'boundary', x0: 100, y0: 0, x1: 400, y1: 200, border: 20, soft }];
    return extentOf((await layoutGraph(graphOf(40, treePairs(40)), { forces })).nodes);
  };
  const { left, top, right, bottom } = await extent(false);
  assert.ok(left >= 100 && top >= 0 && right <= 400 && bottom <= 200);
  assert.ok((await extent(true)).width > 300);
});

for (const [name, data] of [
  ['circles', graphOf(150, treePairs(120))],
  ['cards', graphOf(14, treePairs(14), CARD)],
  ['as many cards as fit', graphOf(44, treePairs(44), CARD)],
]) {
  for (const layout of ['force', 'layered', 'radial']) {
    test(`bounded keeps ${name} inside the view and apart, in the ${layout} layout`, async () => {
      const { nodes } = await layoutGraph(data, { bounded: true, layout, width: 900, height: 500 });
      const { left, top, right, bottom } = extentOf(nodes);
      assert.ok(left >= -450 && right <= 450 && top >= -250 && bottom <= 250);
      assert.ok(smallestGap(nodes) >= 0);
    });
  }
}

test('clusters are kept together and apart, even where links cut across them', async () => {
  const { nodes } = await layoutGraph(graphOf(60, treePairs(60), (i) => ({ cluster: `c${i % 4}` })));
  const middles = range(4).map((k) => {
    const members = nodes.filter((_, i) => i % 4 === k);
    return { x: mean(members.map(({ x }) => x)), y: mean(members.map(({ y }) => y)) };
  });
  nodes.forEach((node, i) => {
    assert.equal(
      distance(node, middles[i % 4]),
      Math.min(...middles.map((middle) => distance(node, middle))),
    );
  });
  assert.ok(extentOf(nodes).width < 1500);
});

test('overlaps stay where collisions are off', async () => {
  const forces = [{ type: 'x' }, { type: 'y' }];
  for (const options of [{ noCollide: true }, { collideStrength: 0 }]) {
    assert.ok(smallestGap((await layoutGraph(graphOf(5), { ...options, forces })).nodes) < -10);
  }
  assert.ok(smallestGap((await layoutGraph(graphOf(5), { collidePadding: 20, forces })).nodes) > 38);
});
