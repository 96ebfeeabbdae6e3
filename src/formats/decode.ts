/** From bytes or text to text with `\n` at each line's end. */
import { checkLimit } from '../support/limits.js';
import { DECODING } from './lazy.js';
import type { ReadContext, GraphSource } from './types.js';
import { plainUtf8 } from '../support/utf8.js';

async function bytesOf(source: GraphSource): Promise<Uint8Array | undefined> {
  if (source instanceof Blob) {
    checkLimit('bytes', source.size);
    return new Uint8Array(await source.arrayBuffer());
  }
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  // `instanceof` misses a buffer from another frame.
  const isBuffer = Object.prototype.toString.call(source) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(source as ArrayBuffer) : undefined;
}

/** The source as text. A ZIP archive stays bytes, and what is parsed already stays as it is. */
export async function contentOf(source: GraphSource, context: ReadContext): Promise<GraphSource> {
  const bytes = await bytesOf(source);
  let content = source;
  if (bytes) {
    checkLimit('bytes', bytes.length);
    content = plainUtf8(bytes) ?? (await (await DECODING.require()).decodeBytes(bytes, context));
  } else if (typeof source === 'string') checkLimit('bytes', source.length);
  if (typeof content !== 'string') return content;
  // eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z.
  return content.replace(/^\uFEFF+|\x1a$/g, '').replace(/\r\r?\n|\r/g, '\n');
}
