import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  boxAround,
  centredBox,
  centreOf,
  grow,
  holds,
  intersects,
  placeBox,
} from '../../src/geometry/box.js';
import { distanceToLine, samplesOf } from '../../src/geometry/curve.js';
import { ObstacleIndex, routeAround } from '../../src/geometry/routing/index.js';
import { flatten, isLine, segmentAt, segmentCount, splineThrough } from '../../src/geometry/spline.js';
import { distance, dot, heading, step } from '../../src/geometry/vector.js';
import { runAtOnce } from '../../src/support/slices.js';
import { boxAt, generateScene } from './routing-scenes.js';

const SEEDS = Array.from({ length: 25 }, (_, i) => i + 1);

const node = (left, top, width = 60, height = 40, more = {}) => ({
  box: boxAt(left, top, width, height),
  parent: -1,
  isGroup: false,
  ...more,
});
const port = (x, y, normalX, normalY = 0) => ({ x, y, normal: { x: normalX, y: normalY } });
const route = (obstacles, requests, shape, more) =>
  runAtOnce(routeAround(obstacles, requests, { shape, ...more }));
const segmentsOf = (spline) => Array.from({ length: segmentCount(spline) }, (_, i) => segmentAt(spline, i));
const labelBox = ({ x, y }, { width, height }) => placeBox(centredBox(width, height), x, y);

/** Points of a route, about three pixels apart. */
const pointsOf = (spline) =>
  segmentsOf(spline).flatMap((curve) => samplesOf(curve, 6 + Math.ceil(distance(curve[0], curve[3]) / 3)));

function groupsAround(obstacles, index) {
  const { parent } = obstacles[index];
  return parent < 0 ? [] : [parent, ...groupsAround(obstacles, parent)];
}

function assertStaysOut(obstacles, { source, target }, spline, name) {
  const open = [...groupsAround(obstacles, source), ...groupsAround(obstacles, target)];
  const points = pointsOf(spline);
  const bounds = boxAround(spline);
  obstacles.forEach(({ box }, i) => {
    if (!intersects(box, bounds)) return;
    const inner = grow(box, -1);
    assert.ok(open.includes(i) || !points.some((point) => holds(inner, point)), `${name} enters ${i}`);
  });
}

function assertEnds(obstacles, request, spline, name) {
  for (const [end, [tip, next]] of [
    ['source', spline],
    ['target', spline.toReversed()],
  ]) {
    const { box } = obstacles[request[end]];
    assert.ok(holds(grow(box, 0.1), tip) && !holds(grow(box, -0.1), tip), `${name} is on its ${end}`);
    const isAt = (at) => distance(at, tip) < 0.01 && dot(at.normal, heading(tip, next)) > 0.999;
    assert.ok(request[`${end}Ports`]?.some(isAt) ?? true, `${name} is at a port of its ${end}`);
  }
}

/** The pairs of routes with straight runs on each other, other than runs that lead to a port of both. */
function overlapsOf(splines) {
  const runs = splines.flatMap((spline, id) =>
    segmentsOf(spline)
      .filter(isLine)
      .map(([a, , , b]) => ({ id, a, b })),
  );
  const sharesTip = (p, q) => [p.a, p.b].some((a) => [q.a, q.b].some((b) => distance(a, b) < 0.01));
  const liesOn = (p, q, u, v) =>
    [p.b, q.a, q.b].every((point) => Math.abs(point[u] - p.a[u]) < 1) &&
    Math.min(Math.max(p.a[v], p.b[v]), Math.max(q.a[v], q.b[v])) >
      Math.max(Math.min(p.a[v], p.b[v]), Math.min(q.a[v], q.b[v])) + 1;
  const isTip = ({ id, a, b }) => a === splines[id][0] || b === splines[id].at(-1);
  return runs.flatMap((p) =>
    runs
      .filter((q) => p.id < q.id && (liesOn(p, q, 'x', 'y') || liesOn(p, q, 'y', 'x')))
      .filter((q) => !(isTip(p) && isTip(q) && sharesTip(p, q)))
      .map((q) => [p.id, q.id]),
  );
}

for (const shape of ['orthogonal', 'straight', 'smooth']) {
  test(`${shape} routes join their ends, enter nothing, and stay in the groups of both ends`, () => {
    for (const seed of SEEDS) {
      const { obstacles, requests } = generateScene(seed);
      const index = new ObstacleIndex(obstacles);
      route(obstacles, requests, shape).forEach((routed, i) => {
        const [request, name] = [requests[i], `link ${i} of scene ${seed}`];
        assert.ok(routed, `${name} has a route`);
        assertEnds(obstacles, request, routed.spline, name);
        assertStaysOut(obstacles, request, routed.spline, name);
        assert.equal(index.blocks(routed.spline, request.source, request.target), false, name);
        for (const group of groupsAround(obstacles, request.source)) {
          if (!groupsAround(obstacles, request.target).includes(group)) continue;
          const isInside = (point) => holds(grow(obstacles[group].box, 1), point);
          assert.ok(pointsOf(routed.spline).every(isInside), `${name} stays in ${group}`);
        }
      });
    }
  });

  test(`${shape} routes enter nothing after nodes are dragged onto others, or only what hems them in`, () => {
    const found = SEEDS.flatMap((seed) => {
      const { obstacles, requests } = generateScene(seed, { shake: 110 });
      const index = new ObstacleIndex(obstacles);
      return route(obstacles, requests, shape).map((routed, i) => {
        if (!routed) return false;
        const { source, target } = requests[i];
        if (index.blocks(routed.spline, source, target)) {
          const points = pointsOf(routed.spline);
          obstacles.forEach(({ box, isGroup }, at) => {
            const isBeside = [source, target].some((end) => intersects(grow(box, 4), obstacles[end].box));
            const isEntered = points.some((point) => holds(grow(box, -1), point));
            assert.ok(isGroup || isBeside || !isEntered, `link ${i} of scene ${seed} enters ${at}`);
          });
          return false;
        }
        assertEnds(obstacles, requests[i], routed.spline, `link ${i} of scene ${seed}`);
        assertStaysOut(obstacles, requests[i], routed.spline, `link ${i} of scene ${seed}`);
        return true;
      });
    });
    assert.ok(found.filter(Boolean).length > 0.9 * found.length);
  });

  test(`a ${shape} route reaches a port in a narrow gap, inside another group's box`, () => {
    const obstacles = [
      node(180, -30, 200, 140, { isGroup: true }),
      node(200, 0, 100, 80, { parent: 0 }),
      node(312, 0, 100, 80),
      node(0, 20),
    ];
    const request = { source: 3, target: 2, targetPorts: [port(312, 40, -1)] };
    const [{ spline }] = route(obstacles, [request], shape);
    assertEnds(obstacles, request, spline, 'the link');
    assert.ok(!pointsOf(spline).some((point) => holds(obstacles[1].box, point)));
  });

  test(`labels of ${shape} routes are by their route, and clear of nodes and other labels`, () => {
    for (const seed of SEEDS) {
      const { obstacles, requests } = generateScene(seed, { links: 16 });
      const labels = [boxAt(330, 250, 50, 14)];
      const taken = [...labels, ...obstacles.filter(({ isGroup }) => !isGroup).map(({ box }) => box)];
      route(obstacles, requests, shape, { labels }).forEach(({ spline, label }, i) => {
        const size = requests[i].label;
        assert.equal(!label, !size);
        if (!size) return;
        const box = labelBox(label, size);
        assert.ok(distanceToLine(flatten(spline, 12), label) < size.width + 20);
        assert.ok(!taken.some((other) => intersects(other, grow(box, -0.01))), `label ${i} of scene ${seed}`);
        taken.push(box);
      });
    }
  });

  test(`${shape} routes are the same for the same input, which is left as it was`, () => {
    const scene = generateScene(3);
    const first = route(scene.obstacles, scene.requests, shape);
    const kept = structuredClone(first);
    route(scene.obstacles, scene.requests, shape, { kept: kept.map(({ spline }) => ({ spline })) });
    assert.deepEqual(scene, generateScene(3));
    assert.deepEqual(kept, first);
    assert.deepEqual(route(scene.obstacles, scene.requests, shape), first);
  });

  test(`${shape} routes keep clear of a node where there is room, and squeeze through a narrow gap`, () => {
    const link = [{ source: 0, target: 1 }];
    const open = [node(0, 0), node(400, 0), node(200, -30, 60, 100)];
    const [{ spline }] = route(open, link, shape);
    assert.ok(!pointsOf(spline).some((point) => holds(grow(open[2].box, 7), point)));
    const walled = [node(0, 0), node(400, 0), node(200, -5000, 60, 5100), node(200, 105, 60, 5000)];
    assertStaysOut(walled, link[0], route(walled, link, shape)[0].spline, 'the link');
  });

  test(`there is no ${shape} route to a node that is walled in, or that has no position`, () => {
    const ring = [
      node(150, -50, 20, 140),
      node(290, -50, 20, 140),
      node(150, -60, 160, 20),
      node(150, 80, 160, 20),
    ];
    const link = [{ source: 0, target: 1 }];
    assert.deepEqual(route([node(0, 0), node(200, 0), ...ring], link, shape), [undefined]);
    assert.deepEqual(route([node(0, 0), node(NaN, 0)], link, shape), [undefined]);
  });

  test(`parallel ${shape} routes stay apart, also from kept ones and round a corner`, () => {
    for (const between of [[], [node(170, -200, 60, 260)]]) {
      const obstacles = [node(0, 0), node(340, 0), ...between];
      const requests = [0, 1, 0].map((source) => ({ source, target: 1 - source }));
      const kept = route(obstacles, requests.slice(0, 1), shape);
      for (const routes of [
        route(obstacles, requests, shape),
        [...kept, ...route(obstacles, requests.slice(1), shape, { kept })],
      ]) {
        const levels = routes
          .map(({ spline }) => pointsOf(spline).find(({ x }) => Math.abs(x - 200) < 2).y)
          .sort((a, b) => a - b);
        assert.ok(levels[1] - levels[0] > 5 && levels[2] - levels[1] > 5, `${levels}`);
      }
    }
  });

  test(`${shape} routes start at a port within its node's box`, () => {
    const request = { source: 0, target: 1, sourcePorts: [port(52, 20, 1)] };
    const obstacles = [node(0, 0), node(-200, 0)];
    const [{ spline }] = route(obstacles, [request], shape);
    assert.deepEqual(spline[0], { x: 52, y: 20 });
    assert.equal(new ObstacleIndex(obstacles).blocks(spline, 0, 1), false);
  });

  test(`${shape} routes between ports that are close do not turn back`, () => {
    for (const gap of [6, 20, 30]) {
      const request = {
        source: 0,
        target: 1,
        sourcePorts: [port(60, 20, 1)],
        targetPorts: [port(60 + gap, 20, -1)],
      };
      const points = pointsOf(route([node(0, 0), node(60 + gap, 0)], [request], shape)[0].spline);
      assert.ok(
        points.every(({ x }, i) => !i || x > points[i - 1].x - 1e-6),
        `${gap} apart`,
      );
    }
  });

  test(`a ${shape} loop on one port is open, also close to its group's border`, () => {
    const obstacles = [node(0, 0, 60, 40, { parent: 1 }), node(-27, -27, 114, 94, { isGroup: true })];
    const ports = [port(60, 20, 1)];
    const [{ spline }] = route(
      obstacles,
      [{ source: 0, target: 0, sourcePorts: ports, targetPorts: ports }],
      shape,
    );
    assert.ok(pointsOf(spline).some(({ y }) => Math.abs(y - 20) > 3));
  });

  test(`a label does not hide its ${shape} loop`, () => {
    const size = { width: 60, height: 14 };
    const [{ spline, label }] = route([node(0, 0)], [{ source: 0, target: 0, label: size }], shape);
    assert.ok(!pointsOf(spline).some((point) => holds(labelBox(label, size), point)));
  });
}

test('with nothing in the way, a straight route is one piece aimed at the two centres', () => {
  const obstacles = [node(0, 0), node(300, 170, 90, 30)];
  const [{ spline }] = route(obstacles, [{ source: 0, target: 1 }], 'straight');
  const centres = obstacles.map(({ box }) => centreOf(box));
  assert.equal(spline.length, 4);
  for (const point of spline) assert.ok(distanceToLine(centres, point) < 1e-6);
});

test('orthogonal routes have right angles, room for arrowheads, and tracks of their own', () => {
  for (const seed of SEEDS) {
    const { obstacles, requests } = generateScene(seed);
    const kept = route(obstacles, requests.slice(8), 'orthogonal').map(({ spline }) => ({ spline }));
    const added = route(obstacles, requests.slice(0, 8), 'orthogonal', { kept });
    for (const routes of [route(obstacles, requests, 'orthogonal'), [...added, ...kept]]) {
      const splines = routes.map(({ spline }) => spline);
      assert.deepEqual(overlapsOf(splines), [], `scene ${seed}`);
      splines.forEach((spline, i) => {
        const segments = segmentsOf(spline);
        for (const [a, , , b] of segments) {
          const [dx, dy] = [Math.abs(a.x - b.x), Math.abs(a.y - b.y)];
          assert.ok(Math.min(dx, dy) < 0.1 || Math.max(dx, dy) < 8.1, `link ${i} of scene ${seed}`);
        }
        // Several tracks and an arrowhead do not all fit between a node and a border that is close to it.
        for (const [a, , , b] of [segments[0], segments.at(-1).toReversed()]) {
          const [near, far] = [1, 24].map((length) => step(a, heading(a, b), length));
          const hasRoom = obstacles.every(({ box }) => holds(box, near) === holds(box, far));
          assert.ok(distance(a, b) > (hasRoom ? 13.9 : 1), `the ends of link ${i} of scene ${seed}`);
        }
      });
    }
  }
});

test('an orthogonal route runs in the middle of its channel', () => {
  const request = { source: 0, target: 1, sourcePorts: [port(60, 20, 1)], targetPorts: [port(260, 120, -1)] };
  const [{ spline }] = route([node(0, 0), node(260, 100)], [request], 'orthogonal');
  assert.equal(segmentCount(spline), 5);
  assert.equal(segmentAt(spline, 2)[0].x, 160);
});

test('orthogonal routes that swap two rows do not lie on each other', () => {
  const requests = [20, 50].map((y) => ({
    source: 0,
    target: 1,
    sourcePorts: [port(60, y, 1)],
    targetPorts: [port(200, 70 - y, -1)],
  }));
  const routes = route([node(0, 0, 60, 70), node(200, 0, 60, 70)], requests, 'orthogonal');
  assert.deepEqual(overlapsOf(routes.map(({ spline }) => spline)), []);
});

test('orthogonal ends spread along a side, and stay near its middle on a round node', () => {
  const requests = Array.from({ length: 3 }, () => ({ source: 0, target: 1 }));
  const levels = (round) =>
    route([node(0, 0, 60, 40, { round }), node(300, 0)], requests, 'orthogonal')
      .map(({ spline }) => spline[0].y)
      .sort((a, b) => a - b);
  assert.deepEqual(levels(false), [8, 20, 32]);
  assert.ok(levels(true).every((y) => Math.abs(y - 20) <= 10));
});

test('a route is blocked by strangers and by a return into its own end, but not by its groups', () => {
  const index = new ObstacleIndex([
    node(0, 0, 60, 40, { parent: 3 }),
    node(400, 0),
    node(200, 100),
    node(-20, -20, 100, 80, { isGroup: true }),
    node(200, -200, 100, 100, { isGroup: true }),
  ]);
  const blocks = (...via) =>
    index.blocks(splineThrough([[60, 20], ...via, [400, 20]].map(([x, y]) => ({ x, y }))), 0, 1);
  assert.equal(blocks(), false);
  assert.equal(blocks([230, 100.5]), false);
  assert.equal(blocks([230, 103]), true);
  assert.equal(blocks([230, -110]), true);
  assert.equal(blocks([70, 20], [30, -10], [30, 50]), true);
});

test('the work on a crowded hub is bounded, and the first links get the routes', () => {
  const leaves = Array.from({ length: 2000 }, (_, i) => {
    const radius = 16 * Math.sqrt(i + 9);
    return node(radius * Math.cos(2.4 * i), radius * Math.sin(2.4 * i), 14, 14);
  });
  const requests = leaves.map((_, i) => ({ source: 0, target: i + 1 }));
  const routes = route([node(-18, -18, 36, 36), ...leaves], requests, 'orthogonal');
  assert.ok(routes.slice(0, 100).every(Boolean));
  assert.ok(!routes.slice(1000).some(Boolean));
});
