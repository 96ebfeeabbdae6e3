/** Which values of a template's output may be written to its elements without a parser or the sanitiser. */
import { PART_CLASSES } from '../parts.js';

const names = (list: string): Set<string> => new Set(list.split(' '));
export const GEOMETRY = names(
  'x y x1 y1 x2 y2 cx cy r rx ry dx dy width height d points transform stroke-width display value min max',
);
export const PAINT = names(
  'fill stroke color opacity fill-opacity stroke-opacity stroke-dasharray stroke-dashoffset stop-color stop-opacity offset visibility',
);
const WORDS = /^(class|style|title|alt|aria-(label|value\w+)|data-[a-z][a-z-]*)$/;

/** No colon, so no URL, and no character that a sanitiser or a parser has a rule for. */
const PLAIN = /^[\w #%.,+()/-]*$/;
const TEXT = /^[^<>&\\\0-\x1f]*$/; // eslint-disable-line no-control-regex
const FETCHES = /(url|src|image|image-set)\(/i;
/** What the template language escapes. */
const ESCAPES = new Map(
  Object.entries({
    '&amp;': '&',
    '&lt;': '<',
    '&gt;': '>',
    '&quot;': '"',
    '&#39;': "'",
    '&#92;': '\\',
    '&#96;': '`',
  }),
);

/** Undefined if the text has a character or a reference that only the parser can be trusted with. */
function decoded(text: string): string | undefined {
  if (!/[&\r\0]/.test(text)) return text;
  let isKnown = true;
  const result = text.replace(/&#?\w*;?|[\r\0]/g, (match) => {
    isKnown &&= ESCAPES.has(match);
    return ESCAPES.get(match) ?? '';
  });
  return isKnown ? result : undefined;
}

/** The value of a text as it is written after the start of a `tag`. Undefined if it is no value. */
export function textValue(tag: string | undefined, written: string): string | undefined {
  // The parser drops a line break at the start of a <pre>, and treats white space in a table differently.
  return !/\S/.test(written) || (tag === 'pre' && written[0] === '\n') ? undefined : decoded(written);
}

/** The value of an attribute as it is written. Undefined if it is no value. */
export function attributeValue(tag: string, name: string, written: string): string | undefined {
  const value = decoded(written);
  if (value === undefined || value !== value.trim() || FETCHES.test(value)) return undefined;
  // An <svg> is given a size if it has none in pixels, and carries variables in its style.
  if (tag === 'svg' && (name === 'style' || (GEOMETRY.has(name) && !/\d$/.test(value)))) return undefined;
  const isSafe =
    GEOMETRY.has(name) || PAINT.has(name) ? PLAIN.test(value) : WORDS.test(name) && TEXT.test(value);
  return isSafe ? value : undefined;
}

/** The classes that decide what is measured, and whether a line of text is aligned. They count as structure. */
export function rolesIn(classes: string): string[] {
  return classes.split(/\s+/).filter((name) => PART_CLASSES.has(name) || name === 'wrap-line');
}
