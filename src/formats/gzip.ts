import { LIMITS } from '../support/limits.js';
import { GraphError } from '../support/problems.js';
import { nextTask } from '../support/slices.js';

/** Deflate expands at most about 1,000 times, so that one piece of this size cannot take much memory. */
const PIECE = 16_384;
/** Compressed data looks like the start of a member only once in about 130 MB. */
const MAX_FALSE_STARTS = 16;
const SIZE_BYTES = 4;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks piece by piece, and stops as soon as the output passes `room`. Undefined where the data is refused. */
async function inflate(
  bytes: Uint8Array,
  room: number,
  signal?: AbortSignal,
): Promise<Uint8Array[] | undefined> {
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
      const part = await reader.read().catch(() => undefined);
      if (!part) return undefined;
      const { value, done } = part;
      if (done) return pieces;
      signal?.throwIfAborted();
      size += value.length;
      if (size > room) {
        throw new GraphError('limit-bytes', 'The gzip data expands past the limit of 200 MB.');
      }
      pieces.push(value);
    }
  } finally {
    stopped = true;
    reader.cancel().catch(() => {});
  }
}

function sizeOf(pieces: Uint8Array[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}

/** The next place after `from` that looks like a member's header, or else the end. */
function nextStart(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0x1f, from + 1); at >= 0; at = bytes.indexOf(0x1f, at + 1))
    if (bytes[at + 1] === 0x8b && bytes[at + 2] === 8 && bytes[at + 3] < 32) return at;
  return bytes.length;
}

/**
 * A browser unpacks only one member, and does not tell where it ends. So each is tried up to the next place that
 * looks like a header, and its checksum shows whether that was one.
 */
async function inflateMembers(bytes: Uint8Array, signal?: AbortSignal): Promise<Uint8Array[] | undefined> {
  const pieces: Uint8Array[] = [];
  let [start, end, size, falseStarts] = [0, 0, 0, 0];
  while (end < bytes.length && falseStarts <= MAX_FALSE_STARTS) {
    await nextTask();
    signal?.throwIfAborted();
    end = nextStart(bytes, end);
    const member = await inflate(bytes.subarray(start, end), LIMITS.bytes - size, signal);
    if (!member) falseStarts++;
    else {
      for (const piece of member) pieces.push(piece);
      [start, size] = [end, size + sizeOf(member)];
    }
  }
  return start === bytes.length ? pieces : undefined;
}

/** Tapes and some servers pad a file with zeros, which a browser refuses. The size that ends a member may end in zeros too. */
async function inflatePadded(bytes: Uint8Array, signal?: AbortSignal): Promise<Uint8Array[] | undefined> {
  const last = bytes.findLastIndex(Boolean) + 1;
  for (let end = last; end < Math.min(bytes.length, last + SIZE_BYTES); end++) {
    const pieces = await inflateMembers(bytes.subarray(0, end), signal);
    if (pieces) return pieces;
  }
  return undefined;
}

export async function gunzip(bytes: Uint8Array, signal?: AbortSignal): Promise<Uint8Array> {
  const pieces =
    (await inflate(bytes, LIMITS.bytes, signal)) ??
    (await inflateMembers(bytes, signal)) ??
    (await inflatePadded(bytes, signal));
  if (!pieces) throw new GraphError('bad-gzip', 'The gzip data is damaged or cut short.');
  const whole = new Uint8Array(sizeOf(pieces));
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}
