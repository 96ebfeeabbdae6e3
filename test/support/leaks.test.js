import assert from 'node:assert/strict';
import { test } from 'node:test';
import { heapGrowth, SLACK } from './leaks.js';

const COUNT = 600;

/** Each gives the size of the heap after some rounds. */
const NOISE = {
  'a table that doubles once': (round) => (round > 100 ? 71_000 : 0),
  'a table that doubles three times': (round) => [100, 700, 1100].filter((at) => round > at).length * 71_000,
  'a cache that is slow to fill': (round) => Math.min(round, 800) * 200,
  'garbage that is alive in some samples': (round) => ([600, 840, 1200].includes(round) ? 90_000 : 0),
};
const leak = (round) => (round * SLACK) / COUNT;

async function leaks(heapAt) {
  let round = 0;
  const work = async (count) => ({ heap: 1_000_000 + heapAt((round += count)) });
  const { bytes } = await heapGrowth(await work(0), await work(COUNT), COUNT, work);
  return bytes >= SLACK;
}

test('steady growth is a leak from the allowance up', async () => {
  assert.deepEqual([await leaks((round) => leak(round) * 0.99), await leaks(leak)], [false, true]);
});

test('a leak is found even if a cache is emptied meanwhile', async () => {
  assert.equal(await leaks((round) => leak(round) - (round > 900 ? 200_000 : 0)), true);
});

for (const [name, noise] of Object.entries(NOISE)) {
  test(`${name} is no leak, and hides none`, async () => {
    assert.ok(noise(COUNT) - noise(0) > SLACK);
    assert.deepEqual([await leaks(noise), await leaks((round) => noise(round) + leak(round))], [false, true]);
  });
}
