/** Reads a large file in a worker, and any other here. */
import { loadGraph, type GraphSource, type Loaded, type ReadOptions } from '../../formats/read.js';
import { LIMITS } from '../../support/limits.js';
import { askReader } from './reader-client.js';

/** In bytes. Under this, starting a worker takes longer than reading does. */
const LARGE = 300_000;

/** The page parses JSON, in slices, as fast as it would take the result from a worker. */
function isWorthAWorker(source: GraphSource): source is Uint8Array {
  if (!(source instanceof Uint8Array)) return false;
  const isGzip = source[0] === 0x1f && source[1] === 0x8b;
  return (
    source.length > (isGzip ? LARGE / 5 : LARGE) &&
    !/^\s*[[{]/.test(new TextDecoder().decode(source.subarray(0, 64)))
  );
}

export async function readInWorker(
  source: GraphSource,
  { signal, ...options }: ReadOptions,
): Promise<Loaded> {
  const given =
    source instanceof Blob && source.size <= LIMITS.bytes
      ? new Uint8Array(await source.arrayBuffer())
      : source;
  if (isWorthAWorker(given)) {
    const loaded = await askReader({ bytes: given, options }, signal);
    if (loaded) return loaded;
  }
  signal?.throwIfAborted();
  return loadGraph(given, { ...options, signal });
}
