import { checkLimit } from './limits.js';
import { GraphError, messageOf } from './problems.js';

/** Fetches a file. Rejects with a `GraphError` that names the file and the cause. */
export async function fetchBytes(
  url: string,
  signal?: AbortSignal,
  onProgress?: (share: number | undefined) => void,
): Promise<Uint8Array> {
  const name = url.length > 120 ? `${url.slice(0, 120)}…` : url;
  const failure = (cause: string): GraphError =>
    new GraphError('load-failed', `Could not load ${name}: ${cause}`, name);
  try {
    const response = await fetch(url, { signal });
    if (!response.ok)
      throw failure(`the server answered ${`${response.status} ${response.statusText}`.trim()}.`);
    return await readBody(response, onProgress);
  } catch (thrown) {
    if (thrown instanceof GraphError || signal?.aborted) throw thrown;
    const hint =
      (globalThis as { location?: { protocol: string } }).location?.protocol === 'file:'
        ? 'A page opened from disk cannot fetch files: serve it, or put the content in the page.'
        : 'Check the address, the network, and that CORS and the Content Security Policy allow it.';
    throw failure(`${messageOf(thrown).replace(/\.$/, '')}. ${hint}`);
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
  try {
    checkLimit('bytes', expected);
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      chunks.push(part.value);
      checkLimit('bytes', (length += part.value.length));
      onProgress?.(length <= expected ? length / expected : undefined);
    }
  } catch (thrown) {
    reader.cancel().catch(() => {});
    throw thrown;
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}
