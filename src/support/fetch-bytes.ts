import { checkLimit } from './limits.js';
import { GraphError, messageOf } from './problems.js';
import { withTimeout } from './timeout.js';

export interface Fetched {
  bytes: Uint8Array;
  /** The `Content-Type`, and its `charset`. */
  type: string;
  charset?: string;
}

/** The server has answered that there is no such file. */
export class NotFoundError extends GraphError {}

/** Fetches a file. Rejects with a `GraphError` that names the file and the cause. */
export async function fetchBytes(
  url: string,
  signal?: AbortSignal,
  onProgress?: (share: number | undefined) => void,
): Promise<Fetched> {
  const name = url.length > 120 ? `${url.slice(0, 120)}…` : url;
  const failure = (cause: string, Kind = GraphError): GraphError =>
    new Kind('load-failed', `Could not load ${name}: ${cause}`, name);
  const request = new AbortController();
  const end = (): void => request.abort(signal?.reason);
  signal?.addEventListener('abort', end);
  try {
    signal?.throwIfAborted();
    const response = await withTimeout(fetch(url, { signal: request.signal }));
    if (!response.ok)
      throw failure(
        `the server answered ${`${response.status} ${response.statusText}`.trim()}.`,
        response.status === 404 ? NotFoundError : GraphError,
      );
    const type = response.headers.get('content-type') ?? '';
    const charset = /;\s*charset="?([^\s";]+)/i.exec(type)?.[1];
    return { bytes: await readBody(response, onProgress), type, charset };
  } catch (thrown) {
    // A request that has stalled, or is too large, is still open.
    end();
    if (thrown instanceof GraphError || signal?.aborted) throw thrown;
    const hint =
      (globalThis as { location?: { protocol: string } }).location?.protocol === 'file:'
        ? 'A page opened from disk cannot fetch files: serve it, or put the content in the page.'
        : 'Check the address, the network, and that CORS and the Content Security Policy allow it.';
    throw failure(`${messageOf(thrown).replace(/\.$/, '')}. ${hint}`);
  } finally {
    signal?.removeEventListener('abort', end);
  }
}

/** Counts as it reads, since a server need not say how much is coming. */
async function readBody(
  response: Response,
  onProgress?: (share: number | undefined) => void,
): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  const expected = Number(response.headers.get('content-length'));
  const chunks: Uint8Array[] = [];
  let length = 0;
  checkLimit('bytes', expected);
  for (let part; !(part = await withTimeout(reader.read())).done;) {
    chunks.push(part.value);
    checkLimit('bytes', (length += part.value.length));
    onProgress?.(length <= expected ? length / expected : undefined);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}
