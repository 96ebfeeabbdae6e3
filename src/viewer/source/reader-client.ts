/** The page's end of the reader worker. */
import type { Loaded } from '../../formats/read.js';
import { DECODING } from '../../formats/lazy.js';
import type { ReaderAnswer, ReaderRequest } from '../../formats/serve.js';
import { normalizeSteps } from '../../model/normalize.js';
import { withTimeout } from '../../support/timeout.js';
import { GraphError } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import { createReader } from '../create-worker.js';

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
    withTimeout(arrival).catch(() => finish());
    worker.onerror = (event) => {
      event.preventDefault();
      finish();
    };
    worker.postMessage(request);
  });
}

/** Undefined where there is no worker to be had, or it cannot read the file. */
export async function askReader(request: ReaderRequest, signal?: AbortSignal): Promise<Loaded | undefined> {
  signal?.throwIfAborted();
  const [answer, { parseInPieces }] = await Promise.all([
    ask(request, signal).catch(() => undefined),
    DECODING.require(),
  ]);
  signal?.throwIfAborted();
  if (!answer || 'needsPage' in answer) return undefined;
  if ('failure' in answer) throw new GraphError(answer.failure.code, answer.failure.message, answer.failure);
  const { json, problems, format } = answer;
  const data = await runInSlices(parseInPieces(json), signal);
  // The worker has reported all that there is to report.
  return {
    graph: await runInSlices(
      normalizeSteps({ ...data, version: undefined }, () => {}),
      signal,
    ),
    problems,
    format,
  };
}
