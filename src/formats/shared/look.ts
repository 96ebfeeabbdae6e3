/** Maps the look that another program gives an item onto fields that draw well in a light and a dark page. */
import type { Fields, Shape } from '../../model/data.js';
import { FLAG, isRecord, NUMBER, POSITIVE, TEXT } from '../../support/value-checks.js';
import { covers, foreignColor, isNearBlackOrWhite, isSeeThrough, isPale, luminanceOf } from './colors.js';
import { put } from './put.js';
import { isDark } from '../../support/color.js';

const SHAPE_WORDS: [words: RegExp, shape: Shape][] = [
  [/circle|ellipse|oval|^(disc|dot|point|egg|sphere)$/, 'circle'],
  [/square/, 'square'],
  [/diamond|rhomb/, 'diamond'],
  [/triangle|^vee$/, 'triangle'],
  [/(pent|hex|[hs]ept|oct)agon|house|^(star|polygon)$/, 'hexagon'],
  [/box|rect|record|plain|trapez|parallel|^(none|text|underline|note|tab|folder|component)$/, 'box'],
  [/^(cylinder|database|barrel)$/, 'box'],
];

/** The built-in shape that is nearest to another program's. */
export function shapeOf(name: unknown): Shape | undefined {
  const word = TEXT.read(name)?.toLowerCase();
  return word ? SHAPE_WORDS.find(([words]) => words.test(word))?.[1] : undefined;
}

/** Black is most programs' default, and would vanish in a dark page. It gives way to the theme's colour. */
function ink(value: unknown): string | undefined {
  const color = foreignColor(value);
  return color && luminanceOf(color) === 0 ? undefined : color;
}

/** `upward` is for a y axis that points up. */
export function putPosition(node: Fields, x: unknown, y: unknown, upward = false): void {
  const [left, top] = [NUMBER.read(x), NUMBER.read(y)];
  if (left === undefined || top === undefined) return;
  node.x = left;
  node.y = upward ? 0 - top : top;
}

interface NodeLook {
  shape?: unknown;
  width?: unknown;
  height?: unknown;
  fill?: unknown;
  border?: unknown;
  borderWidth?: unknown;
  textColor?: unknown;
}

export const OUTLINE = '#8a8f98';
const [DARK_TEXT, LIGHT_TEXT] = ['#1b1f24', '#ffffff'];

/** Adds the keys that are set to an item's `style`. */
export function addStyle(item: Fields, style: Fields): void {
  const entries = Object.entries(style).filter(([, value]) => value !== undefined);
  if (entries.length === 0) return;
  if (isRecord(item.style)) item.style = { ...Object.fromEntries(entries), ...item.style };
  else put(item, 'style', Object.fromEntries(entries));
}

/**
 * The colour for text on a fill: the author's, else one that contrasts. Where the page shows through, a colour
 * near white or black was chosen for a ground that may not be there, and gives way to the theme's.
 */
export function textColorOn(fill: unknown, wanted: unknown): string | undefined {
  const color = ink(wanted);
  if (typeof fill === 'string' && covers(fill))
    return color ?? (isDark(luminanceOf(fill)) ? LIGHT_TEXT : DARK_TEXT);
  return color && !isSeeThrough(color) && !isNearBlackOrWhite(color) ? color : undefined;
}

export function dressNode(node: Fields, look: NodeLook): void {
  put(node, 'shape', shapeOf(look.shape));
  const [width, height] = [POSITIVE.read(look.width), POSITIVE.read(look.height)];
  if (width && height) {
    node.shape ??= 'box';
    if (width === height && node.shape !== 'box') put(node, 'radius', width / 2);
    else Object.assign(node, { width, height });
  }
  const given = foreignColor(look.fill);
  const fill = given && !isSeeThrough(given) ? given : undefined;
  put(node, 'color', fill);
  // A pale node needs an outline to show on a white page.
  put(node, 'borderColor', ink(look.border) ?? (fill && isPale(fill) ? OUTLINE : undefined));
  if (node.borderColor) put(node, 'borderWidth', POSITIVE.read(look.borderWidth));
  // Only a box has its label inside. Elsewhere the file's text colour was chosen for a ground that is not there.
  if (node.shape === 'box' && fill) addStyle(node, { textColor: textColorOn(fill, look.textColor) });
}

interface LinkLook {
  color?: unknown;
  width?: unknown;
  /** Words such as `dashed`, `dotted` or `invis`. */
  line?: unknown;
}

const LINES = [
  { words: /invis|hidden/i, type: 'hidden', fields: { opacity: 0 } },
  { words: /dash/i, type: 'dashed', fields: { dashPattern: '6 4' } },
  { words: /dot/i, type: 'dotted', fields: { dashPattern: '1 3' } },
];

export function dressLink(link: Fields, look: LinkLook): void {
  put(link, 'color', ink(look.color));
  put(link, 'width', POSITIVE.read(look.width));
  const style = TEXT.read(look.line);
  const line = style && LINES.find(({ words }) => words.test(style));
  if (line) Object.assign(link, link.type === undefined ? { type: line.type } : line.fields);
}

/** The `directed` of a link with these arrowheads. */
export function arrowsOf(head: boolean, tail: boolean): boolean | 'both' | 'tail' {
  return tail ? (head ? 'both' : 'tail') : head;
}

/** Gives a graph's direction to a link that has none of its own. */
export function direct(link: Fields, directed: unknown): void {
  if (FLAG.read(directed)) link.directed ??= true;
}
