/** Parses a large JSON object piece by piece, so that no task is long. It loads only for such a text. */
import type { Fields } from '../../model/data.js';
import { setField } from '../../support/plain.js';
import type { Steps } from '../../support/slices.js';

/** In characters. */
const PIECE = 200_000;

/** The place of the quote that ends the string which starts at `start`, or else the end of the text. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let slashes = 0;
    while (text[end - 1 - slashes] === '\\') slashes++;
    if (slashes % 2 === 0) return end;
  }
  return text.length;
}

/** From `start`, the first place outside all brackets that has a closing one, or a comma past `least`. */
function endOfPiece(text: string, start: number, least: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === '[' || character === '{') depth++;
    else if (
      character === ']' || character === '}' ? --depth < 0 : character === ',' && depth === 0 && at >= least
    )
      return at;
  }
  return text.length;
}

/** What `JSON.parse` gives for an object, whose lists are parsed in pieces. Undefined for any other or faulty text. */
export function* parseInPieces(text: string): Steps<Fields | undefined> {
  const result: Fields = {};
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const [whole, part] = pattern.exec(text) ?? [];
    at += whole?.length ?? 0;
    return part;
  };
  let at = 0;
  try {
    for (let mark = take(/[ \t\r\n]*(\{)/y); mark !== '}'; mark = take(/[ \t\r\n]*([,}])/y)) {
      const key = mark && take(/[ \t\r\n]*("[^"\\]*")[ \t\r\n]*:[ \t\r\n]*/y);
      if (!key) return undefined;
      const isList = text[at] === '[';
      const pieces: unknown[][] = [];
      do {
        const start = at + +isList;
        at = endOfPiece(text, start, isList ? start + PIECE : 0);
        pieces.push(JSON.parse(`[${text.slice(start, at)}]`));
        yield;
      } while (isList && text[at] === ',');
      // A piece is empty where a comma or a colon has no value after it.
      if ((!isList || pieces.length > 1) && pieces.some(({ length }) => length === 0)) return undefined;
      if (isList && text[at++] !== ']') return undefined;
      setField(result, JSON.parse(key), isList ? ([] as unknown[]).concat(...pieces) : pieces[0][0]);
    }
  } catch {
    return undefined;
  }
  return take(/([ \t\r\n]*)$/y) === undefined ? undefined : result;
}
