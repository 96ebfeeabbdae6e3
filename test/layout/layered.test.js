/** The layered layout on small cases whose right picture is known. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Constraints, solve } from '../../src/layout/layered/network-simplex.js';
import { runAtOnce } from '../../src/support/slices.js';
import { crossingsOf, linksThrough } from '../bench/diagram-measures.js';
import { localDag } from '../bench/graphs.js';
import { drawLayered } from './diagram-support.js';
import { extentOf, range, treePairs } from './support.js';

const BOX = { width: 80, height: 30 };
const boxes = (count, pairs, fieldsOf = () => ({})) => ({
  nodes: range(count).map((i) => ({ ...BOX, ...fieldsOf(i) })),
  links: pairs.map(([source, target, fields]) => ({ source, target, ...fields })),
});
const upward = ({ nodes, links }) => links.filter(({ source, target }) => nodes[target].y < nodes[source].y);
const pairsOf = (text) => text.split(' ').map((pair) => [...pair].map(Number));

test('the solver finds what trying everything finds', () => {
  const arc = fc.tuple(fc.nat(3), fc.nat(3), fc.nat(2), fc.nat(4), fc.boolean());
  const property = fc.property(fc.array(arc, { maxLength: 9 }), (arcs) => {
    const constraints = new Constraints();
    for (const [a, b, length, weight, isHard] of arcs)
      constraints.add(a, b, length, isHard && a < b ? Infinity : weight + 1, weight);
    const { from, to, length, push, pull } = constraints;
    const cost = (x) =>
      from.reduce((sum, _, i) => {
        const slack = x[to[i]] - x[from[i]] - length[i];
        return sum + (slack < 0 ? -slack * push[i] : slack * pull[i]);
      }, 0);
    const x = new Float64Array(4);
    runAtOnce(solve(constraints, x));
    const all = range(13 ** 3).map((n) => [6, n % 13, Math.floor(n / 13) % 13, Math.floor(n / 169)]);
    assert.equal(cost(x), Math.min(...all.map(cost)));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('one link is turned where that breaks all cycles, though a search would turn three', () => {
  assert.equal(upward(drawLayered(boxes(5, pairsOf('01 12 13 14 20 30 40')))).length, 1);
});

test('a node stands as near to its links as it can', () => {
  const { nodes } = drawLayered(boxes(5, pairsOf('01 12 23 43')));
  assert.equal(nodes[4].y, nodes[2].y);
});

test('a long link runs straight past the layers between its ends', () => {
  const { nodes, links } = drawLayered(boxes(6, pairsOf('01 12 23 34 45 05')));
  const beside = links[5].points.filter(({ y }) => y >= nodes[1].y - 25 && y <= nodes[4].y + 25);
  assert.equal(new Set(beside.map(({ x }) => x.toFixed(3))).size, 1);
});

test('in a tree, parents are centred and siblings are in order', () => {
  const pairs = treePairs(60);
  const { nodes } = drawLayered(boxes(60, pairs));
  for (const parent of range(60)) {
    const xs = pairs.filter(([source]) => source === parent).map(([, child]) => nodes[child].x);
    assert.deepEqual(
      xs,
      xs.toSorted((a, b) => a - b),
    );
    if (xs.length > 0)
      assert.ok(Math.abs(nodes[parent].x - (xs[0] + xs.at(-1)) / 2) <= BOX.width / 4, `${parent}`);
  }
});

test('siblings leave the order of the data only to spare a crossing', () => {
  const drawing = drawLayered(boxes(9, pairsOf('01 02 03 04 05 16 36 47 58')));
  const [, a, b, c, d, e] = drawing.nodes.map(({ x }) => x);
  assert.equal(crossingsOf(drawing), 0);
  assert.ok(a < c && Math.max(b, c) < d && d < e);
});

test('the gaps are as given', () => {
  const { nodes } = drawLayered(boxes(3, pairsOf('01 02')), { nodeGap: 40, layerGap: 90 });
  assert.deepEqual([nodes[2].x - nodes[1].x - BOX.width, nodes[1].y - nodes[0].y - BOX.height], [40, 90]);
});

test('links spread along a side, parallel ones too', () => {
  const { links } = drawLayered(boxes(4, pairsOf('03 13 13 23')));
  const xs = links.map(({ points }) => points.at(-1).x).sort((a, b) => a - b);
  assert.ok(xs.slice(1).every((x, i) => x - xs[i] >= 10));
});

test('ports count in the order', () => {
  const port = (x) => ({ sourcePorts: [{ x, y: 15, normal: { x: 0, y: 1 } }] });
  const { nodes } = drawLayered(boxes(3, [[0, 1, port(20)], [0, 2, port(-20)]])); // prettier-ignore
  assert.ok(nodes[2].x < nodes[1].x);
});

test('a link between neighbours in one layer runs straight across', () => {
  const { nodes, links } = drawLayered(boxes(3, pairsOf('01 02 12')), {
    nodeLayer: Float64Array.of(NaN, 1, 1),
  });
  assert.deepEqual(
    links[2].points.map(({ y }) => y),
    [nodes[1].y, nodes[1].y],
  );
});

test('an update keeps the order of the old nodes, even a mirrored one', () => {
  const { count, pairs } = localDag(30, 8);
  const before = drawLayered(boxes(count, pairs)).nodes.map((node) => ({ ...node, x: -node.x }));
  const { nodes } = drawLayered(
    boxes(count + 1, [...pairs, [4, count]], (i) => before[i]),
    { mode: 'local' },
  );
  const rows = range(count)
    .flatMap((a) => range(a).map((b) => [a, b]))
    .filter(([a, b]) => before[a].y === before[b].y);
  assert.ok(rows.length > 20);
  for (const [a, b] of rows)
    assert.deepEqual([nodes[a].y, nodes[a].x < nodes[b].x], [nodes[b].y, before[a].x < before[b].x]);
});

test('separate parts, and the many leaves of one parent, are packed to suit the view', () => {
  const star = boxes(
    61,
    range(60).map((i) => [0, i + 1]),
  );
  for (const graph of [
    boxes(
      60,
      range(30).map((i) => [2 * i, 2 * i + 1]),
    ),
    star,
  ]) {
    const [wide, tall] = [
      { width: 1200, height: 500 },
      { width: 400, height: 900 },
    ].map((view) => drawLayered(graph, { view }));
    const aspectOf = ({ nodes }) => extentOf(nodes).width / extentOf(nodes).height;
    assert.ok(
      aspectOf(wide) > 1.5 && aspectOf(wide) < 5 && aspectOf(tall) < 1,
      `${aspectOf(wide)} ${aspectOf(tall)}`,
    );
    assert.deepEqual([linksThrough(wide).length, crossingsOf(wide)], [0, 0]);
  }
});

test('a pinned node keeps its pin, and its links are left to the router', () => {
  const { nodes, links } = drawLayered(
    boxes(3, pairsOf('01 12'), (i) => (i === 2 ? { fx: 300, fy: 0 } : {})),
  );
  assert.deepEqual([nodes[2].x, nodes[2].y, links[0].points.length > 0, links[1].points], [300, 0, true, []]);
});

test("a file's ranks put nodes in one layer, in the first, or alone in the last", () => {
  const ranks = [{ kind: 'same', nodes: [1, 4] }, { kind: 'min', nodes: [5] }, { kind: 'sink', nodes: [6] }]; // prettier-ignore
  const hints = { ranks, links: new Map(), ordered: new Set() };
  const ys = drawLayered(boxes(7, pairsOf('01 12 23 41 25 06')), { hints }).nodes.map(({ y }) => y);
  assert.deepEqual([ys[4], ys[5], ys.filter((y) => y >= ys[6]).length], [ys[1], Math.min(...ys), 1]);
});

test("a file's links may be longer, heavier, free of the layers, or in a fixed order", () => {
  const draw = (text, links, ordered = []) =>
    drawLayered(boxes(6, pairsOf(text)), {
      hints: { ranks: [], links: new Map(links), ordered: new Set(ordered) },
    }).nodes;
  const longer = draw('01 12 03', [[2, { minLength: 2 }]]);
  assert.equal(longer[3].y, longer[2].y);
  const [short, long] = [1, 3].map((minLength) => draw('01', [[0, { minLength }]]));
  assert.equal(long[1].y - long[0].y, short[1].y - short[0].y + 2 * 50, 'layers with no node');
  const heavier = draw('01 02 03', [[2, { weight: 10 }]]);
  assert.equal(heavier[3].x, heavier[0].x);
  const free = draw('01 02 12', [[2, { isFree: true }]]);
  assert.equal(free[1].y, free[2].y);
  const isInOrder = (nodes) => nodes[1].x < nodes[2].x && nodes[2].x < nodes[3].x;
  assert.deepEqual(
    [[], [0]].map((ordered) => isInOrder(draw('01 02 03 14 34 25', [], ordered))),
    [false, true],
  );
});
