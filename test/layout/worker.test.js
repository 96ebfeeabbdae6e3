import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { nextTask } from '../../src/support/slices.js';
import { communityGraph } from '../bench/graphs.js';
import { crossings, Harness, inputOf } from './support.js';

const entry = fileURLToPath(new URL('../../src/layout/run/worker.ts', import.meta.url));
const { outputFiles, metafile } = buildSync({
  entryPoints: [entry],
  bundle: true,
  write: false,
  metafile: true,
});
const BROWSER_GLOBALS = `
  const { parentPort } = require('node:worker_threads');
  globalThis.postMessage = (message) => parentPort.postMessage(message);
  globalThis.addEventListener = (type, listener) => parentPort.addEventListener(type, listener);
`;

/** The bundled worker in a thread, with the members of a browser's worker. */
class ThreadWorker {
  ended = false;
  answers = 0;
  #thread = new Worker(BROWSER_GLOBALS + outputFiles[0].text, { eval: true, execArgv: [] }).on(
    'message',
    (data) => {
      this.answers++;
      this.onmessage({ data });
    },
  );

  postMessage(message) {
    this.#thread.postMessage(message);
  }

  terminate() {
    this.ended = true;
    void this.#thread.terminate();
  }
}

const data = communityGraph(1400);
const options = { alphaDecay: 0.2 };
const inSlices = await new Harness().run(data, options);

test('the worker bundle holds no dagre', () => {
  assert.deepEqual(
    Object.keys(metafile.inputs).filter((path) => /dagre|fixed/.test(path)),
    [],
  );
});

test('a worker gives the same numbers, with rising progress, and is ended', async () => {
  let worker;
  const harness = new Harness(() => (worker = new ThreadWorker()));
  const settled = harness.run(data, options);
  harness.runner.pause();
  harness.runner.resume();
  assert.deepEqual(await settled, inSlices);
  assert.ok(worker.ended && worker.answers >= 2);
  const progress = harness.frames.map((frame) => frame.progress);
  assert.deepEqual(
    progress,
    progress.toSorted((a, b) => a - b),
  );
  assert.ok(harness.frames.every(({ x, y }) => [...x, ...y].every(Number.isFinite)));
});

test('a small graph, a held one and one with a force of its own start no worker', async () => {
  let asked = 0;
  const harness = new Harness(() => void asked++);
  await harness.run(communityGraph(50));
  await harness.run(data, { at: inSlices }, 'hold');
  harness.runner.setForce('mine', () => {});
  await harness.run(data, { alphaDecay: 0.9 });
  assert.equal(asked, 0);
});

test('stop ends the worker', () => {
  let worker;
  const { runner } = new Harness(() => (worker = new ThreadWorker()));
  runner.start(inputOf(data), 'fresh');
  runner.stop();
  assert.ok(worker.ended);
});

const workerThat = (act) => () => ({
  terminate() {},
  postMessage() {
    void nextTask().then(() => act(this));
  },
});

for (const [name, createWorker] of [
  ['cannot be made', () => assert.fail('refused')],
  ['is not there', () => undefined],
  ['fails to load', workerThat((worker) => worker.onerror(new Event('error')))],
  ['fails on the way', workerThat((worker) => worker.onmessage({ data: { failed: true } }))],
]) {
  test(`a worker that ${name} is replaced by slices, silently`, async () => {
    const harness = new Harness(createWorker);
    assert.deepEqual(await harness.run(data, options), inSlices);
    assert.deepEqual(harness.problems, []);
  });
}

test('a worker that never answers is replaced by slices', async (context) => {
  context.mock.timers.enable({ apis: ['setTimeout'] });
  const settled = new Harness(workerThat(() => {})).run(data, options);
  context.mock.timers.tick(3000);
  context.mock.timers.reset();
  assert.deepEqual(await settled, inSlices);
});

test('a worker refines a picture as the page does', async () => {
  const input = inputOf(data, options);
  input.refinement = { clearsLinks: true, clusters: [] };
  const [inWorker, onPage] = await Promise.all(
    [() => new ThreadWorker(), undefined].map((createWorker) => {
      const harness = Object.assign(new Harness(createWorker), { data });
      harness.runner.start(input, 'fresh');
      return harness.settled();
    }),
  );
  assert.deepEqual(inWorker, onPage);
  assert.ok(crossings({ ...data, nodes: onPage }) < crossings({ ...data, nodes: inSlices }));
});
