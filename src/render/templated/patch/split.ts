/**
 * Splits a template's output into its structure and its values. Outputs with the same structure parse to the same
 * elements, so one can be turned into another by writing the values, which then never meet a parser.
 */
import { PART_CLASSES } from '../parts.js';

/** Where a value goes: the nth of the elements and texts in document order, and for an element, an attribute. */
export interface Slot {
  node: number;
  attribute?: string;
}

export interface Split {
  /** The markup without the values. */
  structure: string;
  values: string[];
  slots: Slot[];
  /** The tag names of the elements in lower case, and `#text` for each text that is not blank. */
  nodes: string[];
  /** The values that decide the outline, the anchors or the area for children, joined. */
  geometry: string;
  /** The values that decide the body's colours, or may change anything through CSS, joined. */
  looks: string;
  hasBody: boolean;
}

/** Only markup that is this regular is split. A lone `<` at the end matches all that is not. */
const TOKEN =
  /([^<]+)|<\/([a-z][\w:-]*)\s*>|<style\b[^>]*>[^]*?<\/style\s*>|<([a-z][\w:-]*)((?:\s+[\w:-]+(?:="[^"]*"|='[^']*')?)*)\s*(\/?)>|<!--(?![->])[^<>]*?-->|</giy;
const ATTRIBUTE = /([\w:-]+)(?:="([^"]*)"|='([^']*)')?/g;
const VOID = new Set(['br', 'hr', 'img', 'wbr', 'col']);
/** Their attributes move or scale all that is inside them. */
const FRAMES = new Set(['svg', 'g', 'a', 'foreignobject']);

const names = (list: string): Set<string> => new Set(list.split(' '));
const GEOMETRY = names(
  'x y x1 y1 x2 y2 cx cy r rx ry dx dy width height d points transform stroke-width display value min max',
);
const PAINT = names(
  'fill stroke color opacity fill-opacity stroke-opacity stroke-dasharray stroke-dashoffset stop-color stop-opacity offset visibility',
);
/** No colon, so no URL, and no character that a sanitiser or a parser has a rule for. */
const PLAIN = /^[\w #%.,+()/-]*$/;
const TEXT = /^[^<>&\\\0-\x1f]*$/; // eslint-disable-line no-control-regex
const FETCHES = /(url|src|image|image-set)\(/i;
const ESCAPES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
  '&#92;': '\\',
  '&#96;': '`',
};

/** Undefined if the text has a character or a reference that only the parser can be trusted with. */
function decoded(text: string): string | undefined {
  if (!/[&\r\0]/.test(text)) return text;
  let isKnown = true;
  const result = text.replace(/&#?\w*;?|[\r\0]/g, (match) => {
    isKnown &&= match in ESCAPES;
    return ESCAPES[match];
  });
  return isKnown ? result : undefined;
}

function isPatchable(tag: string, name: string, value: string): boolean {
  if (value !== value.trim() || FETCHES.test(value)) return false;
  // An <svg> is given a size if it has none in pixels, and carries variables in its style.
  if (tag === 'svg' && (name === 'style' || (GEOMETRY.has(name) && !/\d$/.test(value)))) return false;
  if (GEOMETRY.has(name) || PAINT.has(name)) return PLAIN.test(value);
  return /^(class|style|title|alt|aria-(label|value\w+)|data-[a-z][a-z-]*)$/.test(name) && TEXT.test(value);
}

function withoutValues(structure: string): Split {
  return { structure, values: [], slots: [], nodes: [], geometry: '', looks: '', hasBody: false };
}

/** The whole markup is structure. No structure of split markup starts like this one. */
const unsplit = (markup: string): Split => withoutValues(`\0\0${markup}`);

export function splitMarkup(markup: string): Split {
  const split = withoutValues('');
  const { values, slots, nodes } = split;
  /** For each open element, whether it is or lies in a body, an anchor or an area for children. */
  const open: boolean[] = [];
  let outsideParts = '';
  const take = (value: string, attribute?: string): void => {
    values.push(value);
    slots.push({ node: nodes.length - 1, attribute });
  };

  const readTag = (tag: string, attributes: string): boolean | undefined => {
    const found = [...attributes.matchAll(ATTRIBUTE)];
    const seen = found.map(([, name]) => name.toLowerCase());
    if (seen.some((name, index) => name.startsWith('data-parked') || seen.indexOf(name) < index))
      return undefined;
    const classes = found[seen.indexOf('class')];
    // These decide what is measured, and whether a line of text is aligned.
    const roles = (classes?.[2] ?? classes?.[3] ?? '')
      .split(/\s+/)
      .filter((name) => PART_CLASSES.has(name) || name === 'wrap-line');
    const isPart = roles.some((name) => PART_CLASSES.has(name)) || !!open.at(-1);
    split.hasBody ||= roles.some((name) => PART_CLASSES.get(name) === 'body');
    split.structure += `\0${roles}`;
    for (const [written, name, double, single] of found) {
      const value = decoded(double ?? single ?? '');
      if (value === undefined || !isPatchable(tag, name, value)) {
        split.structure += ` ${written}`;
        continue;
      }
      split.structure += ` ${name}=\0`;
      take(value, name);
      const counts = isPart || FRAMES.has(tag);
      if (GEOMETRY.has(name) && counts) split.geometry += `${value};`;
      else if (!GEOMETRY.has(name) && !PAINT.has(name) && name !== 'class' && name !== 'style') continue;
      else if (counts) split.looks += `${value};`;
      else outsideParts += `${value};`;
    }
    return isPart;
  };

  if (markup.includes('\0')) return unsplit(markup);
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(markup); token; token = TOKEN.exec(markup)) {
    const [written, text, closed, name, attributes, selfClosing] = token;
    if (written === '<') return unsplit(markup);
    if (name) {
      const tag = name.toLowerCase();
      nodes.push(tag);
      split.structure += `<${name}`;
      const isPart = readTag(tag, attributes);
      if (isPart === undefined) return unsplit(markup);
      split.structure += `${selfClosing}>`;
      if (!selfClosing && !VOID.has(tag)) open.push(isPart);
    } else if (text && /\S/.test(text)) {
      // The parser drops a line break at the start of a <pre>.
      const value = text[0] === '\n' && nodes.at(-1) === 'pre' ? undefined : decoded(text);
      nodes.push('#text');
      split.structure += value === undefined ? text : '\0';
      if (value !== undefined) take(value);
    } else {
      if (closed) open.pop();
      split.structure += written;
    }
  }
  // Without a body, the outline is around all that is drawn.
  if (!split.hasBody) split.looks += outsideParts;
  return split;
}
