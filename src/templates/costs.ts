/** Pays ahead for the operations whose work or result can be far larger than their arguments. */
import { LONGEST_LINE } from '../geometry/text.js';
import { MANY_MARKS } from '../support/normalize-text.js';
import { payForSearch } from './regex-cost.js';
import type { Evaluation } from './run.js';
import { isDictionary, toText, type Callable } from './values.js';

/** A search for a text of up to this length takes linear time. */
const SHORT_SEARCH = 64;

/**
 * Pays for all that a built-in could turn into text or a number: the argument, and an object's fields, which are
 * read as options or as a `length`. Named arguments come as such an object too.
 */
function payForArgument(run: Evaluation, arg: unknown): void {
  if (!isDictionary(arg)) return void run.weigh(arg);
  const values = Object.values(arg);
  run.spend(values.length / 4);
  for (const value of values) run.weigh(value);
}

/**
 * Every argument of a built-in filter or method passes here, unless it is only stored or handed back. Functions
 * among them are made to pay for what they return.
 */
export function payForArguments(run: Evaluation, args: unknown[]): unknown[] {
  return args.map((arg) => {
    payForArgument(run, arg);
    // A search moves `lastIndex`, and the expression may be the caller's.
    if (arg instanceof RegExp) return new RegExp(arg);
    if (typeof arg !== 'function') return arg;
    return (...inner: unknown[]) => {
      const result = (arg as Callable)(...inner);
      run.spend(1);
      run.weigh(result);
      return result;
    };
  });
}

/** Measuring is slow, but only as much of a text is measured as the lines could hold. */
export function payForMeasuring(run: Evaluation, text: unknown, lines: unknown): void {
  const most = Number(lines) >= 1 ? Number(lines) : Infinity;
  const { length } = toText(text);
  run.spend(Math.min(length, most * LONGEST_LINE) * 2 + Math.min(length, most) * 10);
}

export function payForSort(run: Evaluation, keys: unknown[]): void {
  const longest = keys.reduce((most: number, key) => Math.max(most, run.weigh(key)), 0);
  run.spend((keys.length * (Math.log2(keys.length) + longest / 64)) / 4);
}

/** Strings of equal length are compared to their ends, so a long one makes each comparison slow. */
export function payForFind(run: Evaluation, list: unknown[], item: unknown): void {
  run.spend((list.length * (1 + run.weigh(item) / 256)) / 32);
  if (typeof item === 'string' && item.length > SHORT_SEARCH) for (const each of list) run.touch(each);
}

/** A search may compare all of `part` wherever its start or its end is found, which in repetitive text is everywhere. */
export function payForSubstring(run: Evaluation, text: string, part: string): void {
  if (part.length <= SHORT_SEARCH) return;
  for (const end of [part.slice(0, SHORT_SEARCH), part.slice(-SHORT_SEARCH)]) {
    for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) run.spend(part.length / 128);
  }
}

/** Normalising and collating sort each run of combining marks, in quadratic time. */
export function payForMarks(run: Evaluation, text: string): void {
  let [length, end] = [0, 0];
  for (const { 0: marks, index } of text.matchAll(MANY_MARKS)) {
    length = (index === end ? length : 0) + marks.length;
    end = index + marks.length;
    run.spend(length / 2);
  }
}

export function payForJoin(run: Evaluation, list: unknown[], separator: unknown): void {
  run.allow((list.length - 1) * String(separator ?? ',').length);
}

export function payForReplace(
  run: Evaluation,
  text: string,
  pattern: unknown,
  by: unknown,
  most: number,
): void {
  if (pattern instanceof RegExp) payForSearch(run, pattern, text);
  else payForSubstring(run, text, String(pattern));
  if (typeof by === 'function') return;
  const replacement = String(by);
  const references = replacement.match(/\$[\d&<`']/g)?.length ?? 0;
  const copiesRest = /\$[`']/.test(replacement);
  let size = 0;
  let count = 0;
  const add = (...found: unknown[]): string => {
    // The match and its groups come before the offset.
    const offset = found.findIndex((part) => typeof part === 'number');
    const longest = Math.max(...found.slice(0, offset).map((part) => String(part ?? '').length));
    if (count++ < most) size += replacement.length + references * (copiesRest ? text.length : longest);
    run.spend(0.25);
    // This is an upper bound, hence the slack. The result itself is checked exactly.
    run.allow(size / 4);
    return '';
  };
  if (pattern instanceof RegExp) text.replace(new RegExp(pattern), add);
  else text.replaceAll(String(pattern), add);
}
