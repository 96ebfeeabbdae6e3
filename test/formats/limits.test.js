import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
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
