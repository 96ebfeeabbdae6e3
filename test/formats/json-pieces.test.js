import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseInPieces } from '../../src/formats/json/in-pieces.js';
import { readGraph } from '../../src/formats/read.js';
import { runAtOnce } from '../../src/support/slices.js';

const parse = (text) => runAtOnce(parseInPieces(text));
const OBJECTS = fc.dictionary(fc.stringMatching(/^[\w ]*$/), fc.jsonValue());
/** Entries with every character that could be taken for structure, and enough of them for several pieces. */
const LONG = JSON.stringify(
  Array.from({ length: 20_000 }, (_, id) => ({ id, text: '],{"\\', more: [[id]] })),
);

test('an object comes out as JSON.parse gives it', () => {
  const check = (object, indent) => {
    const text = JSON.stringify(object, null, indent);
    assert.deepEqual(parse(text) ?? {}, JSON.parse(text));
  };
  fc.assert(fc.property(OBJECTS, fc.nat(2), check), { seed: 1, numRuns: 300 });
});

test('a long list is parsed in several steps', () => {
  const text = `{"nodes": ${LONG}, "__proto__": [1], "nodes2": []}`;
  assert.ok([...parseInPieces(text)].length > 5);
  assert.deepEqual(parse(text), JSON.parse(text));
});

test('no damaged text is taken for another value', () => {
  const check = (object, place, insert, cut) => {
    const whole = JSON.stringify(object);
    const at = place % whole.length;
    const text = whole.slice(0, at) + insert + whole.slice(at + cut);
    const result = parse(text);
    if (result !== undefined) assert.deepEqual(result, JSON.parse(text));
  };
  const marks = fc.constantFrom('', ',', '"', '\\', ']', '}', '[', '{', ':', '\u00a0');
  fc.assert(fc.property(OBJECTS, fc.nat(), marks, fc.nat(2), check), { seed: 1, numRuns: 2000 });
  const lastOfPiece = `"${'x'.repeat(200_000)}"`;
  for (const list of [`[${lastOfPiece},]`, `[${lastOfPiece},,1]`, `[${lastOfPiece}}`])
    assert.equal(parse(`{"a": ${list}}`), undefined);
});

test('a large file with a fault is refused with its line', async () => {
  const text = `{"padding": "${'x'.repeat(2_000_000)}",\n"nodes": [{"id": "a"},\n}`;
  await assert.rejects(readGraph(text), /line 3, column 1/);
});
