import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { centredBox } from '../../src/geometry/box.js';
import { LabelSpace, overlap } from '../../src/geometry/label-space.js';
import { circleOutline, distanceTo } from '../../src/geometry/outline.js';
import { curvePath, routeLink } from '../../src/geometry/route.js';
import { shapeOutline } from '../../src/geometry/shapes.js';
import { fitView, toScreen } from '../../src/geometry/view.js';
import { SHAPES } from '../../src/model/data.js';

const end = (x, y, more) => ({
  x,
  y,
  outline: circleOutline(10),
  anchors: [],
  scale: 1,
  padding: 0,
  arrow: 0,
  ...more,
});
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);

test('the distance to an outline is negative inside it', () => {
  const diamond = shapeOutline('diamond', 20, 20);
  assert.equal(distanceTo(diamond, { x: 15, y: 0 }), 5);
  assert.equal(distanceTo(diamond, { x: 0, y: 0 }).toFixed(3), (-Math.SQRT1_2 * 10).toFixed(3));
});

test('a straight link runs from outline to outline, and its line stops inside the arrow', () => {
  const route = routeLink(end(0, 0), end(100, 0, { padding: 5, arrow: 10 }), { offset: 0 });
  assert.equal(curvePath(route.curve, route.straight), 'M10,0L85,0');
  assert.equal(curvePath(route.line, route.straight), 'M10,0L76.5,0');
});

test('any link ends at its padding from any shape, and its label is upright', () => {
  const body = fc.record({
    shape: fc.constantFrom(...SHAPES),
    width: between(4, 200),
    height: between(4, 200),
    padding: between(0, 20),
    scale: between(0.5, 1.5),
  });
  const property = fc.property(
    body,
    between(0, 6.28),
    between(-0.6, 0.6),
    fc.boolean(),
    ({ shape, width, height, padding, scale }, angle, curvature, isLoop) => {
      const target = end(0, 0, { outline: shapeOutline(shape, width, height), padding, scale, arrow: 8 });
      const direction = { x: Math.cos(angle), y: Math.sin(angle) };
      const route = isLoop
        ? routeLink(target, target, { offset: 0, loop: { direction, reach: 30 } })
        : routeLink(end(400 * direction.x, 400 * direction.y), target, { offset: 0, curvature });
      const [tip] = route.arrows.at(-1);
      assert.ok(
        Math.abs(distanceTo(target.outline, { x: tip.x / scale, y: tip.y / scale }) * scale - padding) < 0.5,
      );
      assert.ok(Math.abs(route.angle) <= 90);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test('bodies that overlap or coincide give a link of no length, and no NaN', () => {
  for (const x of [0, 5]) {
    const route = routeLink(end(0, 0, { arrow: 8 }), end(x, 0, { arrow: 8 }), { offset: 0 });
    assert.deepEqual([route.curve[0], route.arrows], [route.curve[3], []]);
    assert.ok(Number.isFinite(route.middle.x + route.angle));
  }
});

test('turned labels that lie side by side do not overlap, though their boxes do', () => {
  const label = (x, y, angle) => ({ x, y, width: 100, height: 10, angle });
  assert.equal(overlap(label(0, 0, 45), label(10, -10, 45)), false);
  assert.equal(overlap(label(0, 0, 45), label(30, 30, 0)), true);
});

test('the occupancy grid finds what a full search finds', () => {
  const patch = fc.record({
    x: between(-3000, 3000),
    y: between(-300, 300),
    width: between(1, 2500),
    height: between(1, 900),
    angle: between(-90, 90),
  });
  const property = fc.property(fc.array(patch, { minLength: 2 }), ([probe, ...others]) => {
    const grid = new LabelSpace();
    for (const other of others) grid.add(other);
    assert.deepEqual(grid.under(probe), new Set(others.filter((other) => overlap(probe, other))));
  });
  fc.assert(property, { seed: 3 });
});

test('a fitted view has room for labels, which keep their screen size', () => {
  const size = { width: 400, height: 300 };
  const label = { at: { x: 0, y: 0 }, box: { left: 0, top: -5, right: 100, bottom: 5 } };
  const extents = [
    { x: 0, y: 0, item: centredBox(0, 0) },
    { x: 1000, y: 0, item: centredBox(0, 0), label },
  ];
  const view = fitView(extents, {
    size,
    area: { left: 0, top: 0, right: 400, bottom: 300 },
    minZoom: 0.01,
    maxZoom: 2,
    density: 1,
  });
  assert.deepEqual(
    extents.map((extent) => Math.round(toScreen(view, size, extent).x)),
    [0, 300],
  );
});

test('smooth links that meet at one point have one and the same arrowhead, square to the node', () => {
  const bend = { offset: 0, flow: { x: 0, y: 1 } };
  for (const x of [-200, 0, 40]) {
    const { arrows, line, curve } = routeLink(end(x, -80), end(0, 0, { arrow: 10, padding: 1 }), bend);
    const near = (points) =>
      points.map((point) => [point.x, point.y].map((n) => Math.round(n * 10) / 10 + 0));
    assert.deepEqual(near(arrows[0]).sort(), [[-3.8, -21], [0, -11], [3.8, -21]]); // prettier-ignore
    assert.deepEqual(near([curve[0], line[3], curve[3]]), [[x, -70], [0, -19.5], [0, -11]]); // prettier-ignore
  }
});
