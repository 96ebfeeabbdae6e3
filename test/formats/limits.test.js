import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { workbook } from './shape-writers.js';
import { clean, refusal } from './support.js';

async function assertRefused(source, code, words) {
  const problem = await refusal(source);
  assert.equal(problem.code, code);
  assert.match(problem.message, words);
}

const nested = (open, close, depth) => open.repeat(depth) + close.repeat(depth);

test('a file past 200 MB is refused, also when it is packed', async () => {
  await assertRefused(new Uint8Array(200_000_001), 'limit-bytes', /200 MB/);
  const member = gzipSync(Buffer.alloc(10_000_000, 'a'));
  await assertRefused(
    Buffer.concat(Array(500).fill(member)),
    'limit-bytes',
    /expands past the limit of 200 MB/,
  );
});

test('too many nodes are refused', async () => {
  await assertRefused(
    `<graphml><graph>${'<node/>'.repeat(500_001)}</graph></graphml>`,
    'limit-nodes',
    /500,000 nodes/,
  );
  await assertRefused(`graph [${' node [ ]'.repeat(500_001)} ]`, 'limit-nodes', /500,000 nodes/);
  await assertRefused({ elements: { nodes: Array(500_001) } }, 'limit-nodes', /500,000 nodes/);
});

test('too many links are refused, in DOT before they are expanded', async () => {
  const set = `{${Array.from({ length: 20_000 }, (_, id) => id).join(' ')}}`;
  await assertRefused(`digraph { ${set} -> ${set} }`, 'limit-links', /2,000,000 links/);
  await assertRefused(`source,target\n${'a,b\n'.repeat(2_100_000)}`, 'limit-links', /2,000,000 links/);
});

test('deep nesting is refused in every format that nests', async () => {
  for (const source of [
    nested('[', ']', 50_000),
    '['.repeat(50_000),
    `{"nodes": [{"id": "a", "k": ${nested('[', ']', 50_000)}}]}`,
    `graph [ ${nested('a [ ', '] ', 50_000)} ]`,
    `graph ${nested('{', '}', 50_000)}`,
    `<graphml>${nested('<a>', '</a>', 50_000)}</graphml>`,
    `<graphml><graph>${nested('<node><graph>', '</graph></node>', 102)}</graph></graphml>`,
  ]) {
    await assertRefused(source, 'limit-depth', /100 levels/);
  }
});

test('nesting at the limit is read', async () => {
  const opening = Array.from({ length: 100 }, (_, id) => `<node id="${id}"><graph>`).join('');
  const { nodes } = await clean(
    `<graphml><graph>${opening}${'</graph></node>'.repeat(100)}</graph></graphml>`,
  );
  assert.equal(nodes.at(-1).parent, '98');
});

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');

test('defaults that would give every item more than the file holds are refused', async () => {
  const nodes = times(3000, (id) => `n${id};`);
  const keys = times(3000, (id) => `<key id="k${id}" for="node"><default>1</default></key>`);
  for (const source of [
    `digraph { ${times(5000, (id) => `node [k${id}=1]; n${id};`)} }`,
    `digraph { ${times(5000, (id) => `k${id}=1; {}`)} }`,
    `digraph { node [shape=record label="${'x|'.repeat(2000)}"] ${nodes} }`,
    `digraph { edge [${times(3000, (id) => `k${id}=1 `)}] a -> { ${nodes} } }`,
    `digraph "${'g'.repeat(20_000)}" { node [label="\\G"] ${nodes} }`,
    `digraph { label="${'x'.repeat(50_000)}" ${times(3000, (id) => `subgraph cluster${id} {}`)} }`,
    `<graphml>${keys}<graph>${times(3000, (id) => `<node id="${id}"/>`)}</graph></graphml>`,
  ])
    await assertRefused(source, 'limit-bytes', /default attributes expand past the limit of 10 MB/);
  const { nodes: read } = await clean(
    `digraph { node [shape=record label="a|b" ${times(20, (id) => `k${id}=1 `)}] ${nodes} }`,
  );
  assert.equal(read.length, 3000);
});

test('a workbook past the limits is refused before it takes the memory', async () => {
  const row = (cells) => `<row>${cells}</row>`;
  const one = '<c><v>1</v></c>';
  const long = `<t>${'x'.repeat(32_000)}</t>`;
  const large = Buffer.from(workbook({ Sheet1: '' }));
  // The unpacked size in the directory's first entry.
  large.writeUInt32LE(3e8, large.indexOf('PK\x01\x02') + 24);
  const merged = (parts) => {
    const path = 'xl/worksheets/sheet1.xml';
    parts[path] = parts[path].replace(
      '</worksheet>',
      '<mergeCells><mergeCell ref="A1:A2000"/></mergeCells>$&',
    );
  };
  for (const [book, words] of [
    [large, /200 MB/],
    [workbook({ Sheet1: '<row r="9999999999"></row>' }), /1,048,576 rows/],
    [workbook({ Sheet1: row('<c/>'.repeat(20_000)) }), /16,384 columns/],
    [workbook({ Sheet1: row('<c/>'.repeat(4_000_000)) }), /compressed parts expand/],
    [
      workbook({ Sheet1: row(one).repeat(1000) + row('<c r="XFD1001"><v>1</v></c>') }),
      /empty cells up to XFD1001/,
    ],
    [workbook({ Sheet1: row(one).repeat(2000) + row('<c r="XFD2001"><v>1</v></c>') }), /25,000,000 cells/],
    [
      workbook({ Sheet1: row(`<c t="inlineStr"><is>${long}</is></c>`) + row(one).repeat(2000) }, merged),
      /merged cells/,
    ],
    [
      workbook({ Sheet1: row(`${one}<c t="s"><v>0</v></c>`).repeat(2000) }, (parts) => {
        parts['xl/sharedStrings.xml'] = `<sst><si>${long}</si></sst>`;
      }),
      /shared strings expand/,
    ],
  ])
    await assertRefused(book, 'limit-bytes', words);
});
