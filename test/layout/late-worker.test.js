/** A worker that is still downloading when the page has waited long enough. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WorkerClient } from '../../src/layout/run/worker-client.js';
import { communityGraph } from '../bench/graphs.js';
import { inputOf } from './support.js';

const request = { input: { ...inputOf(communityGraph(60)), fields: [] }, mode: 'fresh', removed: [] };

function late(context) {
  const worker = { ended: false, postMessage() {}, terminate: () => (worker.ended = true) };
  const shown = [];
  context.mock.timers.enable({ apis: ['setTimeout'] });
  const client = new WorkerClient(() => worker, request, {
    onProgress: (_, progress) => shown.push(progress),
    report: assert.fail,
  });
  context.mock.timers.tick(3000);
  context.mock.timers.reset();
  return { client, worker, shown };
}

test('it takes the layout over once it is there', async (context) => {
  const { client, worker, shown } = late(context);
  const result = { x: Float64Array.of(1), y: Float64Array.of(2) };
  for (const data of [{}, { ...result, progress: 0.5 }, { result }]) worker.onmessage({ data });
  assert.equal(await client.result, result);
  assert.deepEqual([shown, worker.ended], [[0.5], true]);
});

test('where the page is done first, the download goes on for the next layout', async (context) => {
  const { client, worker } = late(context);
  assert.equal((await client.result).x.filter(Number.isFinite).length, 60);
  assert.equal(worker.ended, false);
  worker.onmessage({ data: {} });
  assert.equal(worker.ended, true);
});

test('where it fails to load after all, the page goes on', async (context) => {
  const { client, worker } = late(context);
  worker.onerror(new Event('error'));
  assert.equal((await client.result).x.filter(Number.isFinite).length, 60);
  assert.equal(worker.ended, true);
});
