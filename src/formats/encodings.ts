/** Bytes that are not plain UTF-8: gzip, UTF-16 and UTF-32, code pages, and files that are no text. */
import { GraphError, quote, warning, type SourceLocation } from '../support/problems.js';
import { plainUtf8 } from '../support/utf8.js';
import { gunzip, isGzip } from './gzip.js';
import { locator } from './locate.js';
import type { ReadContext } from './types.js';

/** A server may compress a `.gz` file once more. The bound stops a file that unpacks to itself. */
const MAX_GZIP_LAYERS = 3;

const BINARY: [start: RegExp, advice: string][] = [
  [/^ÐÏ.à/s, 'an Excel workbook in the old .xls format, or with a password. Save it as .xlsx or CSV'],
  [/^(BZh\d1AY|ý7zXZ|\(µ\/ý|7z¼)/, 'compressed with something other than gzip. Unpack it first'],
  [/^.{257}ustar/s, 'a tar archive. Unpack it first'],
  [/^(.PNG\r|ÿØÿ|GIF8[79]a|%PDF-)/s, 'a picture or a PDF, not a graph'],
];

/** What Windows-1252 has at 0x80 to 0x9f, where Latin-1 has control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Some releases of Node decode Windows-1252 as Latin-1, so this does without their decoder. */
function western(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let index = 0; index < units.length; index++) {
    if (units[index] >> 5 === 4) units[index] = WINDOWS_1252.charCodeAt(units[index] - 0x80);
  }
  return new TextDecoder('utf-16le').decode(units);
}

function utf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) =>
    String.fromCodePoint(Math.min(view.getUint32(index * 4, littleEndian), 0x10ffff)),
  ).join('');
}

function decodeAs(label: string, bytes: Uint8Array): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    const message = `The encoding ${quote(label)} is not known. Save the file as UTF-8.`;
    throw new GraphError('encoding', message);
  }
  return decoder.encoding === 'windows-1252' ? western(bytes) : decoder.decode(bytes);
}

/** UTF-16 or UTF-32, by the byte-order mark, or else by where the zero bytes of ASCII characters fall. */
function wideText(bytes: Uint8Array, head: string): string | undefined {
  if (/^(ÿþ\0\0|\0\0þÿ)/.test(head)) return utf32(bytes, bytes[0] !== 0);
  if (/^(ÿþ|þÿ)/.test(head)) return decodeAs(head[0] === 'ÿ' ? 'utf-16le' : 'utf-16be', bytes);
  const zeros = [0, 0];
  for (let index = 0; index < head.length; index++) if (!bytes[index]) zeros[index % 2]++;
  if (Math.max(...zeros) <= head.length / 20 + 10 * Math.min(...zeros)) return undefined;
  return decodeAs(zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be', bytes);
}

function placeAfter(start: string): SourceLocation {
  const text = start.replace(/\r\n?/g, '\n');
  return locator(text)(text.length);
}

/** Western text has neither long runs of accented letters nor signs inside its words. */
const NOT_WESTERN = /[À-ÿ]{4}|[^\0-\x7f\s]{5}|[\x80-\x9f]|[a-z][£¥¦¨ª¬¯±³¶¸¹¼½¾×÷ƒ†‡ˆ‰˜][a-z]/;

/** The encoding that a server's `charset` names. An unknown one tells nothing, and Unicode has been ruled out by now. */
function servedEncoding(charset: string | undefined): string | undefined {
  try {
    const encoding = charset && new TextDecoder(charset).encoding;
    return encoding && !encoding.startsWith('utf') ? encoding : undefined;
  } catch {
    return undefined;
  }
}

function guessedText(bytes: Uint8Array, { report, options }: ReadContext): string {
  const served = servedEncoding(options.charset);
  // Many servers call every file Latin-1, so that claim is checked like our own guess.
  if (served && served !== 'windows-1252') return decodeAs(served, bytes);
  const utf8 = new TextDecoder().decode(bytes);
  const sound = utf8.replace(/[\0-\x7f\ufffd]+/g, '').length;
  const broken = utf8.length - utf8.replaceAll('\ufffd', '').length;
  const isUtf8 = sound >= broken;
  const text = isUtf8 ? utf8 : western(bytes);
  const doubt = text.search(isUtf8 ? /\ufffd/ : NOT_WESTERN);
  if (doubt >= 0) {
    const sample = quote(text.slice(Math.max(0, doubt - 4), doubt + 12).replace(/\s+/g, ' '));
    const message = isUtf8
      ? `The file is UTF-8 with some invalid bytes, as in ${sample}. They are shown as "\ufffd".`
      : `The file is not UTF-8. It was read as Windows-1252, which gives ${sample}. ` +
        'If that is wrong, set encoding, or save the file as UTF-8.';
    report(warning('encoding', message, placeAfter(text.slice(0, doubt))));
  }
  return text;
}

/** A ZIP archive, which may be a workbook, stays bytes. */
export async function decodeBytes(packed: Uint8Array, context: ReadContext): Promise<string | Uint8Array> {
  let bytes = packed;
  for (let layer = 0; layer < MAX_GZIP_LAYERS && isGzip(bytes); layer++) {
    bytes = await gunzip(bytes, context.options.signal);
  }
  const head = western(bytes.subarray(0, 4096));
  // eslint-disable-next-line no-control-regex
  if (/^PK[\x01-\x08]{2}/.test(head)) return bytes;
  const advice = BINARY.find(([start]) => start.test(head))?.[1];
  if (advice) throw new GraphError('not-a-graph', `The file is ${advice}.`);
  const text = plainUtf8(bytes) ?? wideText(bytes, head);
  if (text !== undefined) return text;
  // eslint-disable-next-line no-control-regex
  const control = head.search(/[\0-\x08\x0e-\x19]/);
  if (control >= 0) {
    const message = `The file holds binary data (a byte of value ${bytes[control]}), not only text.`;
    throw new GraphError('not-a-graph', message, placeAfter(head.slice(0, control)));
  }
  // XML declares an encoding, and DOT a charset. A claim to be Unicode has been proved wrong by now.
  const declared = /(?:^\s*<\?xml[^>]*encoding|\bcharset)\s*=\s*["']?(?!utf)([\w-]+)/i.exec(head)?.[1];
  const label = context.options.encoding || declared?.replace(/^(latin|big)-/i, '$1');
  return label ? decodeAs(label, bytes) : guessedText(bytes, context);
}
