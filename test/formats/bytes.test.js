import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { readGraph } from '../../src/formats/read.js';
import { assertHas, clean, ids, onlyProblem, refusal } from './support.js';
import { WRITERS } from './writers.js';

const GRAPH = {
  nodes: [
    { id: 'Zoë', label: 'Café – 5 €\nto go', rank: 1 },
    { id: 'Müller', label: 'Größe', rank: 2 },
  ],
  links: [{ source: 'Zoë', target: 'Müller', weight: 1.5 }],
};

const utf16 = (text) => Buffer.from(text, 'utf16le');

const SAVES = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'UTF-32': (text) => Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80').replaceAll('–', '\x96'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  gzip: (text) => gzipSync(text),
  'a Blob': (text) => new Blob([text]),
  'UTF-16 in gzip': (text) => gzipSync(utf16(`\ufeff${text}`)),
};

for (const [name, save] of Object.entries(SAVES)) {
  test(`every format reads the same with ${name}`, async () => {
    for (const [format, write] of Object.entries(WRITERS)) {
      const [text, options] = write(GRAPH);
      // The nodes of a digraph are ellipses.
      const nodes = GRAPH.nodes.map((node) => (/dot/i.test(format) ? { ...node, shape: 'ellipse' } : node));
      const saved = await readGraph(save(text), { nodes: options && save(options.nodes) });
      assert.deepEqual(saved, await readGraph(text, options));
      assert.deepEqual([saved.graph.nodes, saved.problems], [nodes, []]);
    }
  });
}

const cyrillic = (text) => Buffer.from(text.replace('WORD', '\xcc\xee\xf1\xea\xe2\xe0'), 'latin1');

test('another code page is a doubt, unless the file or the options name it', async () => {
  const table = cyrillic('source,target\r\nWORD,b');
  const doubt = await onlyProblem(table);
  assertHas(doubt, { code: 'encoding', line: 2 });
  assert.match(doubt.message, /Windows-1252.*encoding/);
  assert.equal((await clean(table, { encoding: 'windows-1251' })).nodes[0].id, 'Москва');
  const xml =
    '<?xml version="1.0" encoding="windows-1251"?><graphml><graph><node id="WORD"/></graph></graphml>';
  assert.deepEqual(ids((await clean(cyrillic(xml))).nodes), ['Москва']);
  assert.match((await refusal(table, { encoding: 'runes' })).message, /"runes" is not known/);
});

test('one bad byte does not spoil the rest of a UTF-8 file', async () => {
  const { graph, line } = await onlyProblem(
    Buffer.concat([Buffer.from('source,target\nZoë,é\nx,'), Buffer.of(0xe9)]),
  );
  assert.deepEqual([ids(graph.nodes), line], [['Zoë', 'é', 'x', '\ufffd'], 3]);
});

test('files that are not text are named', async () => {
  assert.match((await refusal(Buffer.from('PK\x03\x04\x14\0\0\0'))).message, /ZIP archive/);
  assert.match((await refusal(Buffer.from([200, 1, 0, 0, 7, 255]))).message, /binary data/);
});

test('zeros after gzip data are padding, also where the decompressor refuses them', async (t) => {
  const packed = gzipSync('source,target\na,b');
  // As in a browser, nothing may follow the member.
  t.mock.method(globalThis, 'DecompressionStream', function () {
    const pieces = [];
    return new TransformStream({
      transform: (piece) => void pieces.push(piece),
      flush(output) {
        assert.deepEqual(Buffer.concat(pieces), packed);
        output.enqueue(gunzipSync(packed));
      },
    });
  });
  assert.deepEqual(ids((await clean(Buffer.concat([packed, Buffer.alloc(500)]))).nodes), ['a', 'b']);
  assert.equal((await refusal(packed.subarray(0, -6))).code, 'bad-gzip');
});
