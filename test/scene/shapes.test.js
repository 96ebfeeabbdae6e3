import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { cornersOf, grow, intersects, sizeOf } from '../../src/geometry/box.js';
import { distanceTo } from '../../src/geometry/outline.js';
import { SHAPES } from '../../src/model/data.js';
import { emptyScene } from './support.js';

function build(data, layout = 'layered') {
  const { scene, show } = emptyScene();
  const problems = [];
  const report = ({ message }) => problems.push(message);
  show(data, { settings: { layout }, report });
  return { scene, problems };
}

const nodeOf = (fields, layout) => build({ nodes: [{ id: 'a', ...fields }] }, layout).scene.nodes[0];
const cellsOf = (rows) =>
  Object.fromEntries(nodeOf({ shape: 'table', rows }).style.fitted.cells.map(({ text, box }) => [text, box]));
const SEEDED = { seed: 1, numRuns: 200 };

test('the only port of a row is met at both ends of it, and one of several on its own side', () => {
  const port = (name) => ({ text: name, port: name });
  const { cells } = nodeOf({
    shape: 'table',
    rows: ['title', [port('a'), 'int'], [port('b'), port('c')], 'end'],
  }).geometry;
  const sidesOf = (name) => cells.get(name).anchors.map(({ x }) => Math.sign(x));
  assert.deepEqual(['a', 'b', 'c'].map(sidesOf), [[1, -1], [-1], [1]]);
});

test('in a diagram, every shape holds all of its label', () => {
  const line = fc.array(fc.stringMatching(/^[a-zW]{1,14}$/), { minLength: 1, maxLength: 12 });
  const shapes = fc.constantFrom(...SHAPES.filter((shape) => !['point', 'table'].includes(shape)));
  const holds = (shape, lines, double) => {
    const label = lines.map((words) => words.join(' ')).join('\n');
    const node = nodeOf({ shape, label, style: { double } });
    const { inside, fitted } = node.style;
    assert.equal(inside.lines.join(' '), label.replaceAll('\n', ' '));
    const [x, y] = [inside.width / 2, inside.height / 2];
    for (const corner of cornersOf({ left: -x, right: x, top: fitted.labelY - y, bottom: fitted.labelY + y }))
      assert.ok(distanceTo(node.geometry.outline, corner) < 0.5);
  };
  fc.assert(fc.property(shapes, fc.array(line, { minLength: 1, maxLength: 5 }), fc.boolean(), holds), SEEDED);
});

test('a label keeps its line breaks, and each line its alignment', () => {
  const { inside, fitted } = nodeOf({
    shape: 'box',
    label: { text: 'one\n\nthree', align: ['left', 'left', 'right'] },
  }).style;
  assert.deepEqual(
    [inside.lines, fitted.aligns],
    [
      ['one', '', 'three'],
      ['left', 'left', 'right'],
    ],
  );
});

test('outside a diagram the basic shapes keep their size, and the others grow', () => {
  const label = 'a label of some length';
  assert.equal(nodeOf({ shape: 'diamond', label }, 'force').style.inside, undefined);
  assert.deepEqual(nodeOf({ shape: 'ellipse', label }, 'force').style.inside.lines, [label]);
  assert.equal(nodeOf({ label }).style.width, 14, 'a node without a shape stays a dot');
});

test('a given size is kept, and the label wraps or stands beside it', () => {
  const sized = (fields) => nodeOf({ shape: 'ellipse', label: 'some words to hold', ...fields }).style;
  const [roomy, small] = [sized({ width: 100, height: 60 }), sized({ width: 30, height: 20 })];
  assert.deepEqual([roomy.width, roomy.height, roomy.inside.lines.length], [100, 60, 2]);
  assert.deepEqual([small.width, small.height, small.inside], [30, 20, undefined]);
  assert.equal(nodeOf({ shape: 'double-circle', radius: 9, label: '' }).style.width, 18);
});

test('cells span rows and columns, and a short row is filled by its last cell', () => {
  const { head, tall, a, b, wide } = cellsOf([
    'head',
    [{ text: 'tall', rowSpan: 2 }, 'a', 'c'],
    ['b', 'd'],
    [{ text: 'wide', colSpan: 2 }, 'e'],
  ]);
  assert.deepEqual([head.left, head.right], [tall.left, -tall.left]);
  assert.deepEqual([tall.top, tall.bottom, b.left, wide.right], [a.top, b.bottom, a.left, a.right]);
});

test('any table has all of its cells inside it, each with room for its text', () => {
  const span = fc.integer({ min: 1, max: 3 });
  const { rows } = fc.letrec((tie) => ({
    rows: fc.array(fc.array(tie('cell'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
    cell: fc.oneof(
      { maxDepth: 2 },
      fc.record({ text: fc.stringMatching(/^[a-z]{1,12}$/), colSpan: span, rowSpan: span }),
      fc.record({ rows: tie('rows') }),
    ),
  }));
  const count = (table) => table.flat().reduce((sum, cell) => sum + (cell.rows ? count(cell.rows) : 1), 0);
  const holds = (table) => {
    const { style, geometry } = nodeOf({ shape: 'table', rows: table });
    const { cells } = style.fitted;
    assert.equal(cells.length, count(table));
    cells.forEach(({ box, block }, index) => {
      assert.ok(sizeOf(box).width > block.width && sizeOf(box).height > block.height);
      for (const corner of cornersOf(grow(box, -1))) assert.ok(distanceTo(geometry.outline, corner) < 0);
      assert.ok(!cells.slice(0, index).some((other) => intersects(other.box, grow(box, -0.1))));
    });
  };
  fc.assert(fc.property(rows, holds), SEEDED);
});

test('only a table reads rows, and it says what it cannot draw', () => {
  const problemsOf = (fields) => build({ nodes: [{ id: 'a', shape: 'table', ...fields }] }).problems.join();
  assert.equal(problemsOf({ shape: 'box', rows: 7 }), '');
  assert.match(problemsOf({ rows: 7 }), /rows of node "a" must be a list/);
  assert.match(problemsOf({ rows: [[{ text: 'x', colSpan: 1e9 }]] }), /colSpan of node "a".*1 to 1000/);
  assert.match(problemsOf({ rows: Array(6000).fill('x') }), /more than 5000 cells/);
  assert.deepEqual(Object.keys(cellsOf(undefined)), ['a']);
});

test('naming a kind of arrowhead asks for it, unless the link has none', () => {
  const linkOf = (fields) => build({ links: [{ source: 'a', target: 'b', ...fields }] });
  const arrowsOf = (fields) => linkOf(fields).scene.links[0].style.arrows;
  assert.equal(arrowsOf({ style: { arrow: { head: 'dot' } } }), 'head');
  assert.equal(arrowsOf({ directed: true, style: { arrow: { tail: 'crow' } } }), 'both');
  assert.equal(arrowsOf({ directed: false, style: { arrow: { head: 'dot' } } }), 'none');
  assert.match(
    linkOf({ style: { arrow: { head: 'spade' } } }).problems[0],
    /"spade", which is not one of arrow, open/,
  );
});
