import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as d3 from 'd3-force';
import {
  forceBoundary,
  forceCluster,
  forceCollide,
  forceElastic,
  forceManyBody,
} from '../../src/layout/d3-forces/index.js';
import { seededRandom } from '../bench/graphs.js';
import { exactField, fieldError } from '../bench/measures.js';
import { distance, mean, range, smallestGap } from './support.js';

function scatter(count, side, seed = 1) {
  const random = seededRandom(seed);
  return range(count).map(() => ({ x: random() * side, y: random() * side }));
}

/** Copies of the points, with the velocities that one application of the force gives them. */
function applied(force, points, alpha = 1) {
  const nodes = points.map((point, index) => ({ vx: 0, vy: 0, ...point, index }));
  force.initialize(nodes, seededRandom(1));
  force(alpha);
  return nodes;
}

function simulate(nodes, forces, ticks = 300) {
  const simulation = d3.forceSimulation(nodes).stop();
  forces.forEach((force, i) => simulation.force(`force ${i}`, force));
  return simulation.tick(ticks).nodes();
}

const velocities = (nodes) => nodes.flatMap(({ vx, vy }) => [vx, vy].map((value) => +value.toFixed(6) + 0));

describe('forceManyBody', () => {
  const clumps = scatter(2000, 60).map(({ x, y }, i) => ({ x: x + (i % 7) ** 3 * 9, y: y + (i % 5) * 300 }));
  for (const [name, points, strength] of [
    ['even points', scatter(2000, 1500), () => -30],
    ['clumps', clumps, () => -30],
    ['charges of both signs', scatter(2000, 1500), (_, i) => (i % 3 ? -50 : 20)],
    ['points on a line', range(500).map((i) => ({ x: i * 3, y: 5 })), () => -30],
  ]) {
    test(`has less than half of d3's error on ${name}`, () => {
      const exact = exactField(points, strength);
      const [ours, theirs] = [forceManyBody, d3.forceManyBody].map((make) =>
        fieldError(applied(make().strength(strength), points), exact),
      );
      assert.ok(ours < theirs / 2, `${ours} against ${theirs}`);
    });
  }

  test('is exact at theta 0, and scales with alpha', () => {
    const points = scatter(300, 400);
    const nodes = applied(forceManyBody().theta(0), points, 0.5);
    assert.ok(
      fieldError(
        nodes,
        exactField(points, () => -15),
      ) < 1e-12,
    );
  });

  test('keeps to distanceMin and distanceMax', () => {
    const points = scatter(1500, 800);
    const nodes = applied(forceManyBody().distanceMin(25).distanceMax(300), points);
    assert.ok(
      fieldError(
        nodes,
        exactField(points, () => -30, 25, 300),
      ) < 0.005,
    );
  });

  test('acts only within a group', () => {
    const points = scatter(200, 300);
    const nodes = applied(
      forceManyBody()
        .theta(0)
        .group((_, i) => i % 2),
      points,
    );
    const even = (_, i) => i % 2 === 0;
    assert.ok(fieldError(nodes.filter(even), exactField(points.filter(even))) < 1e-12);
  });

  test('parts nodes that are in one place', () => {
    const nodes = simulate(
      range(100).map(() => ({ x: 3, y: 3, radius: 0 })),
      [forceManyBody()],
      50,
    );
    assert.ok(smallestGap(nodes) > 5);
  });

  test("reads and chains as d3's does, also while it runs", () => {
    const force = forceManyBody();
    assert.deepEqual(
      [force.strength()(), force.theta(), force.distanceMin(), force.distanceMax()],
      [-30, 0.9, 1, Infinity],
    );
    const nodes = applied(force, [
      { x: 0, y: 0 },
      { x: 10, y: 0 },
    ]);
    assert.equal(force.strength(50), force);
    force(1);
    assert.deepEqual(velocities(nodes), [2, 0, -2, 0]);
  });
});

describe('forceCollide', () => {
  test('gives the numbers that d3 gives', () => {
    const radius = (_, i) => 4 + (i % 5) * 2;
    const points = scatter(300, 900).map((point, i) => ({ ...point, vx: i % 3, vy: -(i % 2) }));
    const [ours, theirs] = [forceCollide, d3.forceCollide].map((make) =>
      applied(make(radius).strength(0.7).iterations(2), points),
    );
    assert.ok(theirs.filter((node, i) => node.vx !== points[i].vx).length > 50);
    assert.deepEqual(velocities(ours), velocities(theirs));
  });

  test('treats boxes as boxes', () => {
    const boxes = () => forceCollide(0).width(200).height(40);
    assert.deepEqual(
      velocities(
        applied(boxes(), [
          { x: 0, y: 0 },
          { x: 20, y: 41 },
        ]),
      ),
      [0, 0, 0, 0],
    );
    assert.deepEqual(
      velocities(
        applied(boxes(), [
          { x: 0, y: 0 },
          { x: 20, y: 30 },
        ]),
      ),
      [0, -5, 0, 5],
    );
    assert.deepEqual(
      velocities(
        applied(boxes(), [
          { x: 0, y: 0 },
          { x: 190, y: 5 },
        ]),
      ),
      [-5, 0, 5, 0],
    );
  });

  test('spreads a heap in one place', () => {
    const nodes = simulate(
      range(200).map(() => ({ x: 0, y: 0, radius: 5 })),
      [forceCollide(5)],
    );
    assert.ok(smallestGap(nodes) > -0.1);
  });
});

describe('forceElastic', () => {
  const pair = (length, first) => [
    { x: 0, y: 0, ...first },
    { x: length, y: 0 },
  ];
  const band = () =>
    forceElastic([Object.freeze({ source: 0, target: 1 })])
      .distance(50)
      .elasticity(0.4);

  test('shortens a link by alpha × elasticity × extension', () => {
    assert.deepEqual(velocities(applied(band(), pair(150), 0.5)), [10, 0, -10, 0]);
    assert.deepEqual(velocities(applied(band(), pair(150, { fx: 0, fy: 0 }), 0.5)), [0, 0, -20, 0]);
  });

  test('pushes a short link only by its compression factor', () => {
    assert.deepEqual(velocities(applied(band(), pair(30))), [0, 0, 0, 0]);
    assert.deepEqual(velocities(applied(band().compressionFactor(0.5), pair(30))), [-2, 0, 2, 0]);
  });

  test('finds ends by id, and names one that is missing', () => {
    const points = pair(130).map((point, i) => ({ ...point, name: 'ab'[i] }));
    const between = (target) =>
      forceElastic()
        .links([{ source: 'a', target }])
        .id((node) => node.name);
    assert.deepEqual(velocities(applied(between('b'), points)), [40, 0, -40, 0]);
    assert.throws(() => applied(between('z'), points), /"z"/);
  });
});

describe('forceBoundary', () => {
  test('pushes only within the border', () => {
    const force = forceBoundary(0, 0, 400, 400).border(50).strength(0.2);
    const nodes = applied(force, [
      { x: 10, y: 390 },
      { x: 100, y: 200 },
    ]);
    assert.deepEqual(velocities(nodes), [8, -8, 0, 0]);
  });

  test('holds against a strong charge when hard, and gives when soft', () => {
    const farthest = (hard) => {
      const forces = [forceManyBody().strength(-500), forceBoundary(-100, -100, 100, 100).hardBoundary(hard)];
      return Math.max(...simulate(scatter(40, 50), forces).flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
    };
    assert.ok(farthest(true) <= 100);
    assert.ok(farthest(false) > 120);
  });
});

test('forceCluster sorts mixed nodes into their clusters', () => {
  const points = scatter(60, 400).map((point, i) => ({ ...point, cluster: 'abc'[i % 3] }));
  const nodes = simulate(points, [forceCluster(), forceManyBody()]);
  const middles = [...'abc'].map((cluster) => {
    const members = nodes.filter((node) => node.cluster === cluster);
    return { cluster, x: mean(members.map(({ x }) => x)), y: mean(members.map(({ y }) => y)) };
  });
  const nearest = (node) => middles.toSorted((a, b) => distance(a, node) - distance(b, node))[0].cluster;
  assert.deepEqual(
    nodes.map(nearest),
    nodes.map(({ cluster }) => cluster),
  );
});
