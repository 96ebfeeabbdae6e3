/** Workbooks and Markdown, which may hold several tables. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import { workbook } from './shape-writers.js';
import { assertHas, clean, column, onlyProblem, refusal, sketch, testEach } from './support.js';

const LINKS = [
  ['From', 'To', 'Weight'],
  ['a', 'b', 0.1 + 0.2],
];
const NODES = [
  ['Id', 'Label'],
  ['a', 'Alder'],
  ['b', 'Birch'],
  ['c', 'Cedar'],
];

testEach('Markdown', [
  ['| source | target |\n|---|---|\n| a | b |', 'a b: a-b'],
  ['# Plan\n\nText.\n\nfrom | to\n:-- | --:\n**a** | `b`\n\nMore text.', 'a b: a-b'],
  ['| Name | Manager |\n|---|---|\n| A | |\n| x \\| y | A |', 'A x | y: A-x | y'],
  ['| | a | b |\n|-|-|-|\n| a | - | 1 |\n| b | - | - |', 'a b: a>b'],
  [' source | target\n--------+-------\n a | b\n(1 row)', 'a b: a-b'],
  ['| who | whom |\n|---|---|\n| a | b |', 'a b: a-b', { warning: 'ambiguous-columns' }],
  ['## Edges\n|from|to|\n|---|---|\n|a|b|\n## Nodes\n|id|\n|---|\n|a|\n|b|\n|c|', 'a b c: a-b'],
]);

test('a workbook gives its links and its nodes, in either order and under any names', async () => {
  for (const sheets of [
    { Edges: LINKS, Nodes: NODES },
    { Notes: [['Made in May']], Trees: NODES, Sheet2: LINKS },
  ]) {
    const read = await clean(workbook(sheets));
    assert.deepEqual([read.format, sketch(read), read.nodes[2].label], ['xlsx', 'a b c: a-b:0.3', 'Cedar']);
  }
});

test('a sheet may be a tree or a matrix, below a title and off column A', async () => {
  const tree = [['Staff'], [], [null, 'id', 'name', 'manager'], [null, 1, 'A'], [null, 2, 'B', 1]];
  assert.equal(sketch(await clean(workbook({ Sheet1: tree.with(0, [null, 'Staff']) }))), '1 2: 1-2');
  assert.equal(
    sketch(await clean(workbook({ Sheet1: [[null, 'a', 'b'], ['a', null, 2], ['b']] }))),
    'a b: a>b:2',
  );
});

test('a sheet that is not used is named, until links-key chooses', async () => {
  const book = workbook({
    2023: LINKS,
    2024: [
      ['From', 'To'],
      ['x', 'y'],
    ],
  });
  assert.match((await onlyProblem(book)).message, /sheet "2023", and not from "2024".*links-key/);
  assert.equal(sketch(await clean(book, { linksKey: '2024' })), 'x y: x-y');
  assert.match((await refusal(book, { nodesKey: 'People' })).message, /"People".*"2023", "2024"/);
});

test('a problem has its sheet and its row', async () => {
  const problem = await onlyProblem(workbook({ Nodes: NODES, Links: [...LINKS, ['a', 'z']] }));
  assertHas(problem, { code: 'missing-node', line: 3, where: 'sheet "Links", line 3' });
});

test('a workbook can be the node table', async () => {
  const { nodes } = await clean('source,target\na,b', { nodes: workbook({ Sheet1: NODES }) });
  assert.deepEqual(column(nodes, 'label'), ['Alder', 'Birch', 'Cedar']);
});

test('other archives, and damaged or empty workbooks, are refused', async () => {
  assert.match(
    (await refusal(zipSync({ 'content.xml': strToU8('<a/>') }))).message,
    /not an \.xlsx workbook/,
  );
  assert.match((await refusal(workbook({ Sheet1: LINKS }).subarray(0, 300))).message, /damaged/);
  assert.equal((await refusal(workbook({ Sheet1: [] }))).code, 'empty-file');
});
