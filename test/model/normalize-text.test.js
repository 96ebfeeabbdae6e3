import assert from 'node:assert/strict';
import { test } from 'node:test';
import { normalizeText } from '../../src/support/normalize-text.js';

test('real text is normalised as the engine does it', () => {
  const text = 'Vie\u0302\u0323t ﬁ 한글 ｶﾞ é'.repeat(50);
  for (const form of ['NFC', 'NFD', 'NFKD']) assert.equal(normalizeText(text, form), text.normalize(form));
});

test('the engine is never given a long run of marks to sort', (context) => {
  const { mock } = context.mock.method(String.prototype, 'normalize');
  const text = `x${'\u0301\u0316\uff9e'.repeat(2000)}`;
  assert.equal(normalizeText(text, 'NFKD').length, text.length);
  assert.equal(Math.max(...mock.calls.map((call) => call.this.length)), 32);
});
