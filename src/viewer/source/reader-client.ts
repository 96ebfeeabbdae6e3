/** The page's end of the reader worker. This loads only for a large file. */
import type { Loaded } from '../../formats/read.js';
import { parseInPieces } from '../../formats/json/in-pieces.js';
import type { ReaderAnswer, ReaderRequest } from '../../formats/serve.js';
import { normalizeSteps } from '../../model/normalize.js';
import { patiently } from '../../support/patience.js';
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
    patiently(arrival).catch(() => finish());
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
  const answer = await ask(request, signal).catch(() => undefined);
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
