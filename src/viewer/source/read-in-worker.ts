/** Reads a large file in a worker, and any other here. */
import { loadGraph, type GraphSource, type Loaded, type ReadOptions } from '../../formats/read.js';
import type { ReaderAnswer, ReaderRequest } from '../../formats/worker.js';
import { LIMITS } from '../../support/limits.js';
import { normalizeSteps } from '../../model/normalize.js';
import { patiently } from '../../support/patience.js';
import { GraphError } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import { createReader } from '../create-worker.js';

/** In bytes. Under this, starting a worker takes longer than reading does. */
const LARGE = 300_000;

/** The browser parses JSON as fast as it would take the result from a worker. */
function isWorthAWorker(source: GraphSource): source is Uint8Array {
  if (!(source instanceof Uint8Array)) return false;
  const isGzip = source[0] === 0x1f && source[1] === 0x8b;
  return (
    source.length > (isGzip ? LARGE / 5 : LARGE) &&
    !/^\s*[[{]/.test(new TextDecoder().decode(source.subarray(0, 64)))
  );
}

/** Undefined where there is no worker to be had. */
function ask(request: ReaderRequest, signal?: AbortSignal): Promise<ReaderAnswer | undefined> {
  return new Promise((resolve) => {
    const worker = createReader();
    const finish = (answer?: ReaderAnswer): void => {
      worker.terminate();
      resolve(answer);
    };
    signal?.addEventListener('abort', () => finish(), { once: true });
    const arrival = new Promise((arrived) => {
      worker.onmessage = ({ data }) => (data ? finish(data) : arrived(data));
    });
    patiently(arrival).catch(() => finish());
    worker.onerror = (event) => {
      event.preventDefault();
      finish();
    };
    worker.postMessage(request);
  });
}

export async function readInWorker(
  source: GraphSource,
  { signal, ...options }: ReadOptions,
): Promise<Loaded> {
  const given =
    source instanceof Blob && source.size <= LIMITS.bytes
      ? new Uint8Array(await source.arrayBuffer())
      : source;
  const answer = isWorthAWorker(given)
    ? await ask({ bytes: given, options }, signal).catch(() => undefined)
    : undefined;
  signal?.throwIfAborted();
  if (!answer) return loadGraph(given, { ...options, signal });
  if ('failure' in answer) throw new GraphError(answer.failure.code, answer.failure.message, answer.failure);
  const { json, problems, format } = answer;
  // The worker has reported all that there is to report.
  return {
    graph: await runInSlices(
      normalizeSteps({ ...JSON.parse(json), version: undefined }, () => {}),
      signal,
    ),
    problems,
    format,
  };
}
