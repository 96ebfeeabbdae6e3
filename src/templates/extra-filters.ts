/** The filters that nunjucks does not have. */
import { estimateWidth } from '../geometry/estimate.js';
import { fitText, wrapText } from '../geometry/text.js';
import { PALETTE } from '../model/palette.js';
import { quote } from '../support/problems.js';
import { isUnset, NUMBER, SIZE } from '../support/value-checks.js';
import { isDictionary, isList, toText, wrappedLines, type Callable } from './values.js';

/** Whole numbers, also written as text, pick by index; anything else picks by its FNV-1a hash. */
function color(value: unknown): string | undefined {
  if (isUnset(value)) return undefined;
  const text = toText(value);
  const { length } = PALETTE.light;
  if (/^-?\d{1,15}$/.test(text)) return PALETTE.light.at(Number(text) % length);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  // The low bits of FNV depend only on the low bits of each character.
  return PALETTE.light[((hash ^ (hash >>> 16)) >>> 0) % length];
}

function toNumber(value: unknown): number {
  return typeof value === 'number' ? value : (NUMBER.read(value) ?? NaN);
}

function rangeOf(value: unknown): number[] {
  const ends = isList(value) ? Array.from(value, (end) => NUMBER.read(end)) : [];
  if (ends.length === 2 && !ends.includes(undefined)) return ends as number[];
  throw new Error('scale needs two [min, max] ranges, or two numbers');
}

function scale(value: unknown, from: unknown, to: unknown): number | undefined {
  const isShort = !isList(from) && !isList(to);
  const [low, high] = isShort ? [0, 1] : rangeOf(from);
  const [start, end] = rangeOf(isShort ? [from, to] : to);
  if (isUnset(value)) return undefined;
  const number = toNumber(value);
  const share = low === high && !Number.isNaN(number) ? 0.5 : (number - low) / (high - low);
  return share >= 1 ? end : start + Math.max(share, 0) * (end - start);
}

function argmax(values: unknown, cutoff: unknown): unknown {
  let entries: Iterable<[unknown, unknown]> = isDictionary(values) ? Object.entries(values) : [];
  if (isList(values) || values instanceof Map) entries = values.entries();
  let best: unknown = null;
  let largest = -Infinity;
  for (const [key, value] of entries) {
    const number = toNumber(value);
    if (number > largest) [best, largest] = [key, number];
  }
  return largest < Number(cutoff ?? -Infinity) ? null : best;
}

function widthOf(width: unknown, filter: string): number {
  const number = NUMBER.read(width);
  if (number === undefined) throw new Error(`${filter} needs a width in pixels, not ${quote(width)}`);
  return number;
}

function fit(text: unknown, width: unknown): string {
  return fitText(toText(text), widthOf(width, 'fit'), estimateWidth);
}

function wrap(text: unknown, width: unknown, lines: unknown): string[] {
  const most = NUMBER.read(lines) ?? Infinity;
  return wrappedLines(wrapText(toText(text), widthOf(width, 'wrap'), most, estimateWidth));
}

export function fontSizeOf(size: unknown, usual: number): number {
  const number = isUnset(size) ? usual : SIZE.read(size);
  if (number === undefined) throw new Error(`textWidth needs a font size in pixels, not ${quote(size)}`);
  return number;
}

function textWidth(text: unknown, size: unknown): number {
  return estimateWidth(toText(text), fontSizeOf(size, 12));
}

export const EXTRA_FILTERS: Record<string, Callable> = { color, scale, argmax, fit, wrap, textWidth };

/** The names by which arguments may be given, also to a filter of the page that replaces one of these. */
export const EXTRA_PARAMETERS: Record<string, string[]> = {
  scale: ['value', 'from', 'to'],
  argmax: ['value', 'cutoff'],
  fit: ['value', 'width'],
  wrap: ['value', 'width', 'lines'],
  textWidth: ['value', 'size', 'weight'],
};
