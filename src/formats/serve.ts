/** The worker's side of reading. It reads one file, and is then ended by the page. */
import { problemOf, type Problem } from '../support/problems.js';
import { readGraph, type ReadOptions } from './read.js';

export interface ReaderRequest {
  bytes: Uint8Array;
  options: Omit<ReadOptions, 'signal'>;
}

/** The graph comes as JSON, which the page parses sooner than it would copy objects. */
export type ReaderAnswer =
  { json: string; problems: Problem[]; format: string } | { failure: Problem } | { needsPage: true };

export function serveReading(): void {
  // The first message tells the page that the worker has arrived.
  postMessage(null);

  addEventListener('message', ({ data: { bytes, options } }: MessageEvent<ReaderRequest>) => {
    void readGraph(bytes, options)
      .then(
        ({ graph, ...rest }): ReaderAnswer => ({ json: JSON.stringify(graph), ...rest }),
        (thrown): ReaderAnswer => ({
          failure: problemOf(thrown, 'unreadable', 'The data could not be read'),
        }),
      )
      .then((answer) => postMessage(answer));
  });
}
