import assert from 'node:assert/strict';
import { test } from 'node:test';
import { History } from '../../src/model/history.js';
import { Memo } from '../../src/support/memo.js';

test('a memo keeps what is in use, and forgets what has long gone unasked', () => {
  let count = 0;
  const memo = new Memo(
    () => count++,
    () => 10,
  );
  const [used, unused] = [memo.get('used'), memo.get('unused')];
  for (let index = 0; index < 100; index++) {
    memo.get(String(index));
    if (index % 9 === 0) assert.equal(memo.get('used'), used);
  }
  assert.notEqual(memo.get('unused'), unused);
});

test('a history keeps its last 1,000 steps', () => {
  const history = new History();
  for (let step = 1; step <= 1200; step++) history.record(step);
  assert.deepEqual([history.past.length, history.last, history.past.at(-1)], [1000, 1200, 201]);
});
