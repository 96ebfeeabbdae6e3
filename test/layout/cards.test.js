/** The force layout's refinement, and the routes between cards. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layoutGraph } from '../../src/core.js';
import { boxAround, centredBox, cornersOf, grow, intersects, placeBox } from '../../src/geometry/box.js';
import { enters, lineAlong } from '../../src/geometry/routing/lines.js';
import { nearestOnSegment } from '../../src/geometry/vector.js';
import { seededRandom } from '../bench/graphs.js';
import {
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

const SEEDS = [1, 2, 3, 4];
const EVEN = () => ({ width: 150, height: 48 });
const UNEVEN = (i) => ({ width: 80 + ((i * 53) % 140), height: 36 + ((i * 37) % 90) });
const DIRECT = { linkRouting: 'direct' };

/** A tree with some more links. */
function tangle(count, more, seed, fieldsOf = EVEN) {
  const random = seededRandom(seed + 100);
  const pairs = range(more).map((i) => [i % count, (i + 1 + Math.floor(random() * (count - 1))) % count]);
  return graphOf(count, [...treePairs(count, seed), ...pairs], fieldsOf);
}

const boxOf = ({ x, y, width, height }) => placeBox(centredBox(width, height), x, y);

/** How many links pass behind a card that is not one of their ends. */
function hidden(graph) {
  const routes = new Map(graph.layout?.routes?.map(({ id, points }) => [id, points]));
  return endsOf(graph).filter((ends, index) => {
    const flat = routes.get(graph.links[index].id);
    const points = flat
      ? lineAlong(range(flat.length / 2).map((i) => ({ x: flat[2 * i], y: flat[2 * i + 1] })))
      : ends;
    const isEntered = (node) => points.slice(1).some((to, i) => enters(points[i], to, boxOf(node), -1));
    return graph.nodes.some((node) => !ends.includes(node) && isEntered(node));
  }).length;
}

for (const [name, sizes] of Object.entries({ equal: EVEN, unequal: UNEVEN }))
  test(`no link passes behind cards of ${name} sizes, and most are straight`, async () => {
    for (const seed of SEEDS) {
      const data = tangle(30, 25, seed, sizes);
      const [graph, plain] = [await layoutGraph(data), await layoutGraph(data, DIRECT)];
      assert.equal(hidden(graph), 0, `seed ${seed}`);
      assert.ok(hidden({ ...graph, layout: undefined }) < hidden(plain) / 2, `seed ${seed}`);
      assert.equal(plain.layout, undefined);
      assert.ok(smallestGap(graph.nodes) > 10);
      const sizeOf = ({ nodes }) => Math.max(extentOf(nodes).width, 1.5 * extentOf(nodes).height);
      assert.ok(sizeOf(graph) < 1.3 * sizeOf(plain));
    }
  });

test('routes between cards are smooth, unless link-shape asks for straight pieces', async () => {
  const data = graphOf(3, [[0, 2]], (i) => ({ ...EVEN(), fx: 300 * i, fy: i % 2 }));
  const sharpest = async (options) => {
    const [{ points }] = (await layoutGraph(data, options)).layout.routes;
    const angleAt = (i) => Math.atan2(points[i + 3] - points[i + 1], points[i + 2] - points[i]);
    return Math.max(
      ...range((points.length - 8) / 6).map((i) => Math.abs(angleAt(6 * i + 6) - angleAt(6 * i + 4))),
    );
  };
  assert.ok((await sharpest()) < 0.01);
  assert.ok((await sharpest({ linkShape: 'straight' })) > 0.1);
});

test('the same input gives the same picture, and a grid stays a grid', async () => {
  const data = tangle(25, 20, 1);
  assert.deepEqual(await layoutGraph(data), await layoutGraph(data));
  const grid = await layoutGraph(graphOf(20, gridPairs(5, 4), EVEN));
  assert.deepEqual([crossings(grid), grid.layout], [0, undefined]);
});

test('pins, steered axes and bounds hold', async () => {
  const pins = { 0: { fx: 0, fy: 0 }, 1: { fx: 400 } };
  const pinned = await layoutGraph(tangle(20, 25, 1, (i) => ({ ...EVEN(), ...pins[i] })));
  assert.deepEqual([pinned.nodes[0].x, pinned.nodes[0].y, pinned.nodes[1].x], [0, 0, 400]);

  const data = tangle(15, 15, 2);
  const forces = [{ type: 'y', y: (_, i) => 200 * (i % 3), strength: 1 }];
  const [steered, plain] = [
    await layoutGraph(data, { forces }),
    await layoutGraph(data, { forces, ...DIRECT }),
  ];
  const along = ({ nodes }, axis) => nodes.map((node) => node[axis]);
  assert.deepEqual(along(steered, 'y'), along(plain, 'y'));
  assert.notDeepEqual(along(steered, 'x'), along(plain, 'x'));

  const { left, right, top, bottom } = extentOf((await layoutGraph(data, { bounded: true })).nodes);
  assert.ok(left >= -450 && right <= 450 && top >= -250 && bottom <= 250);
});

test('a given distance and charge still set the spacing', async () => {
  const data = tangle(25, 12, 3);
  for (const options of [{ linkDistance: 220 }, { linkDistance: 450 }, { charge: -6000 }]) {
    const lengthWith = async (more) =>
      mean(endsOf(await layoutGraph(data, { ...options, ...more })).map((ends) => distance(...ends)));
    const ratio = (await lengthWith()) / (await lengthWith(DIRECT));
    assert.ok(Math.abs(ratio - 1) < 0.07, `${JSON.stringify(options)}: ${ratio}`);
  }
});

test('the boxes of clusters are apart, and hold no other card', async () => {
  for (const seed of SEEDS) {
    const clusterOf = (i) => (i < 20 ? `c${i % 5}` : undefined);
    const { nodes } = await layoutGraph(tangle(24, 8, seed, (i) => ({ ...EVEN(), cluster: clusterOf(i) })));
    const boxes = range(5).map((i) =>
      grow(
        boxAround(
          nodes.filter(({ cluster }) => cluster === `c${i}`).flatMap((node) => cornersOf(boxOf(node))),
        ),
        18,
      ),
    );
    boxes.forEach((box, i) => {
      for (const other of [...boxes.slice(0, i), ...nodes.slice(20).map(boxOf)])
        assert.ok(!intersects(box, other), `seed ${seed}`);
    });
  }
});

test('no link runs through a dot of a small network', async () => {
  for (const seed of SEEDS) {
    const graph = await layoutGraph(tangle(35, 25, seed, () => ({})));
    for (const ends of endsOf(graph))
      for (const node of graph.nodes.filter((each) => !ends.includes(each)))
        assert.ok(
          distance(node, nearestOnSegment(node, ...ends)) > node.radius,
          `${node.id} with seed ${seed}`,
        );
  }
});

test('a given charge spaces nodes that have no link between them, each by its own', async () => {
  const gapWith = async (charge) => smallestGap((await layoutGraph(graphOf(12), { charge })).nodes);
  assert.ok((await gapWith(-3000)) > 3 * (await gapWith(-300)));
  assert.ok((await gapWith(-300)) > 3 * (await gapWith(-30)));
  const [strong, ...rest] = (await layoutGraph(graphOf(12), { charge: (_, i) => (i ? -30 : -3000) })).nodes;
  assert.ok(rest.every((node) => gapBetween(strong, node) > 3 * smallestGap(rest)));
});
