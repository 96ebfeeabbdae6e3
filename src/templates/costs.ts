/** Pays ahead for the operations whose work or result can be far larger than their arguments. */
import { LONGEST_LINE } from '../geometry/text.js';
import { payForSearch } from './regex-cost.js';
import type { Evaluation } from './run.js';
import { toText, type Callable } from './values.js';

/** Pays for the arguments of a built-in, and makes the functions among them pay for what they return. */
export function payForArguments(run: Evaluation, args: unknown[]): unknown[] {
  return args.map((arg) => {
    run.weigh(arg);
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
