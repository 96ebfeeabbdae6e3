import assert from 'node:assert/strict';
import { test } from 'node:test';
import { seededRandom } from '../bench/graphs.js';
import { CARD, extentOf, graphOf, Harness, range, smallestGap, treePairs } from './support.js';

const LAYOUTS = ['force', 'layered', 'tree', 'radial', 'none'];
const MODES = ['fresh', 'reheat', 'local', 'hold'];
const isFinite = (nodes) => nodes.every(({ x, y }) => Number.isFinite(x + y));

test('no nodes, one node and self-links settle in every layout and mode', async () => {
  for (const data of [
    graphOf(0),
    graphOf(1),
    graphOf(1, [[0, 0]]),
    graphOf(2, [
      [0, 1],
      [1, 0],
      [1, 1],
    ]),
  ]) {
    for (const layout of LAYOUTS) {
      for (const mode of MODES) {
        const harness = new Harness();
        assert.ok(isFinite(await harness.run(data, { layout }, mode)));
        assert.deepEqual(harness.problems, []);
      }
    }
  }
});

test('nodes that all start in one place come apart', async () => {
  const data = graphOf(80, treePairs(60), () => ({ x: 0, y: 0 }));
  for (const mode of ['fresh', 'reheat']) {
    assert.ok(smallestGap(await new Harness().run(data, { at: data.nodes }, mode)) > 1);
  }
});

for (const options of [{ linkStrength: 50 }, { linkStrength: 1e12 }, { gravity: 1e6 }, { charge: -1e12 }]) {
  test(`${JSON.stringify(options)} is weakened, with a problem`, async () => {
    const harness = new Harness();
    const nodes = await harness.run(graphOf(30, treePairs(30)), options);
    assert.ok(smallestGap(nodes) >= 0 && extentOf(nodes).width < 1e7);
    assert.deepEqual(
      harness.problems.map(({ code }) => code),
      ['layout-unstable'],
    );
  });
}

test('a view with too little room says so', async () => {
  const harness = new Harness();
  const nodes = await harness.run(graphOf(100, [], CARD), { bounded: true });
  assert.ok(extentOf(nodes).width <= 900);
  assert.deepEqual(
    harness.problems.map(({ code }) => code),
    ['no-room'],
  );
});

test('seeded extreme inputs give finite positions and no error', async () => {
  for (const seed of range(Number(process.env.LAYOUT_CASES ?? 150))) {
    const random = seededRandom(seed);
    const pick = (values) => values[Math.floor(random() * values.length)];
    const maybe = (values) => (random() < 0.25 ? pick(values) : undefined);
    const sizes = [0, 1e-9, 0.5, 30, 1e4, 1e12];
    const numbers = [...sizes, -1, -300, -1e12];
    const count = pick([1, 2, 3, 9, 25]);
    const pairs = range(pick([0, count, 3 * count])).map(() => [pick(range(count)), pick(range(count))]);
    const data = graphOf(count, pairs, () => ({
      ...maybe([{ width: pick(sizes), height: pick(sizes) }, { radius: pick(sizes) / 2 }]),
      ...maybe([
        { x: pick(numbers), y: pick(numbers) },
        { fx: pick(numbers) },
        { fx: 0, fy: 0 },
        { focus: true },
      ]),
      cluster: maybe(['a', 'b']),
    }));
    const forces = [
      { type: 'x', x: pick(numbers), strength: maybe(numbers) },
      { type: 'radial', radius: pick(sizes), when: () => random() < 0.5 },
      { type: 'center', y: pick(numbers) },
      { type: 'elastic', elasticity: maybe(sizes), compressionFactor: maybe(sizes) },
      { type: 'boundary', x0: maybe(numbers), y1: maybe(numbers), border: maybe(sizes) },
      { type: 'charge', theta: maybe(sizes), distanceMin: maybe(sizes), distanceMax: maybe(sizes) },
      { type: 'collide', radius: maybe(sizes) },
    ].filter(() => random() < 0.15);
    const options = {
      forces,
      layout: maybe(LAYOUTS),
      bounded: maybe([true]),
      charge: maybe(numbers),
      gravity: maybe(numbers),
      linkDistance: maybe(sizes),
      linkStrength: maybe(numbers),
      collidePadding: maybe(sizes),
      velocityDecay: maybe([0, 1]),
      alphaDecay: maybe([0.1, 1]),
      at: range(count).map(() =>
        maybe([
          { x: 0, y: 0 },
          { x: pick(numbers), y: 1 },
        ]),
      ),
    };
    const harness = new Harness();
    assert.ok(isFinite(await harness.run(data, options, pick(MODES))), `seed ${seed}`);
    assert.deepEqual(
      harness.problems.filter(({ severity }) => severity === 'error'),
      [],
      `seed ${seed}`,
    );
  }
});
