import { LIMITS } from '../support/limits.js';
import { GraphError } from '../support/problems.js';

/** Deflate expands at most about 1,000 times, so that one piece of this size cannot take much memory. */
const PIECE = 16_384;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks piece by piece, and stops as soon as the output passes the limit. */
export async function gunzip(bytes: Uint8Array, signal?: AbortSignal): Promise<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let stopped = false;
  const feed = async (): Promise<void> => {
    for (let start = 0; start < bytes.length && !stopped; start += PIECE) {
      await writer.write(new Uint8Array(bytes.subarray(start, start + PIECE)));
    }
    await writer.close();
  };
  // A failure shows on the reading side too.
  feed().catch(() => {});

  const pieces: Uint8Array[] = [];
  let size = 0;
  try {
    for (;;) {
      const { value, done } = await reader.read().catch(() => {
        throw new GraphError('bad-gzip', 'The gzip data is damaged or cut short.');
      });
      if (done) break;
      signal?.throwIfAborted();
      size += value.length;
      if (size > LIMITS.bytes) {
        throw new GraphError('limit-bytes', 'The gzip data expands past the limit of 200 MB.');
      }
      pieces.push(value);
    }
  } finally {
    stopped = true;
    reader.cancel().catch(() => {});
  }
  const whole = new Uint8Array(size);
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}
