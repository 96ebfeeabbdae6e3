/** The XML parts of a package, and the relationships between them (ECMA-376, part 2). */
import { checkLimit } from '../../support/limits.js';
import { quote } from '../../support/problems.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { decodeEntities } from '../shared/text.js';
import { entityError, localName, MARKUP } from '../xml/outline.js';
import type { Zip } from './zip.js';

/** Hears of an element once it has ended. `tag` is its start tag, and `text` is that after its last child. */
export type Visit = (name: string, tag: string, text: string, parent: string | undefined) => void;

export interface Relationship {
  id?: string;
  /** The last word of its URI, which the strict and the transitional format share. */
  type?: string;
  path: string;
}

/** Gives a function that reads this attribute, with any prefix, from a start tag. */
export function attribute(name: string): (tag: string) => string | undefined {
  const pattern = new RegExp(
    `^[^"']*?(?:(?:"[^"]*"|'[^']*')[^"']*?)*?[\\s:]${name}\\s*=\\s*(["'])([^]*?)\\1`,
  );
  return (tag) => {
    const value = pattern.exec(tag)?.[2];
    return value && decodeEntities(value);
  };
}

function textOf(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** A sheet may have millions of elements, and a tree of them would take many times the memory of its cells. */
export function* eachElement(zip: Zip, path: string, visit: Visit): Steps {
  const xml = textOf(yield* zip.unpack(path));
  const markup = new RegExp(MARKUP);
  const names: string[] = [];
  const tags: string[] = [];
  let [text, end, steps] = ['', 0, 0];
  for (let match; (match = markup.exec(xml)); end = markup.lastIndex) {
    if (isBreak(steps++)) yield;
    const { 0: tag, 1: slash, 2: written, index } = match;
    if (index > end) text += decodeEntities(xml.slice(end, index));
    if (tag === '<!ENTITY') throw entityError();
    if (tag.startsWith('<![')) text += tag.slice('<![CDATA['.length, -']]>'.length);
    if (!written) continue;
    const name = localName(written);
    if (slash) {
      if (names.at(-1) !== name) break;
      visit(names.pop()!, tags.pop()!, text, names.at(-1));
    } else if (tag.endsWith('/>')) visit(name, tag, '', names.at(-1));
    else {
      names.push(name);
      checkLimit('depth', tags.push(tag));
    }
    text = '';
  }
  if (names.length > 0) throw new Error(`<${names.at(-1)}> is not closed in ${quote(path)}`);
}

const [idOf, typeOf, targetOf] = ['Id', 'Type', 'Target'].map(attribute);

/** Those of the part at `source`, or with an empty path those of the package. A target is a relative URL. */
export function* relationshipsOf(zip: Zip, source: string): Steps<Relationship[]> {
  const list = source.replace(/[^/]*$/, '_rels/$&.rels');
  const relationships: Relationship[] = [];
  if (!zip.has(list)) return relationships;
  yield* eachElement(zip, list, (name, tag) => {
    const target = targetOf(tag);
    if (name !== 'Relationship' || !target) return;
    const resolve = (base: string): string => new URL(target, `file:///${base}`).pathname.slice(1);
    // Some programs leave out the slash of a path from the root.
    const path = [source, ''].map(resolve).find((each) => zip.has(each)) ?? resolve(source);
    relationships.push({ id: idOf(tag), type: typeOf(tag)?.split('/').at(-1), path });
  });
  return relationships;
}
