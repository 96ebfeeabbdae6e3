/** The values that a scale is given, and whether they are amounts or names. */
import { byName, isExpression, nameOf, resolver, type Item, type Setting } from '../../../model/accessor.js';
import { quote, warning, type Report } from '../../../support/problems.js';
import { eachInSteps, type Steps } from '../../../support/slices.js';
import { TEXT, type Kind } from '../../../support/value-checks.js';

/** Numbers under these names only tell sets apart. Gephi calls a community a modularity class. */
const NAMES_OF_SETS = /^(group|type|cluster|community|component)$|modularity/i;
/** Text that is all numbers counts as numbers where it has more values than this. */
const FEW = 11;

const VALUE: Kind<string | number> = {
  ...TEXT,
  read: (value) => (Number.isFinite(value) ? (value as number) : TEXT.read(value)),
};

export interface Values {
  title?: string;
  where: string;
  items: readonly Item[];
  /** One for each of the items. */
  all: (string | number | undefined)[];
  of(item: Item): string | number | undefined;
}

/** What the legend calls an attribute's value: a name, an expression, or the one field that a function reads. */
function titleOf(source: unknown): string | undefined {
  if (isExpression(source)) return /^\s*\{\{([^{}]*)\}\}\s*$/.exec(source)?.[1].trim();
  return typeof source === 'function' ? /^[^.]*\.([a-z_]\w*)[\s;}]*$/i.exec(`${source}`)?.[1] : `${source}`;
}

/** Undefined, with a problem, where no item has a value. */
export function* readValues(
  setting: Setting | undefined,
  source: unknown,
  items: readonly Item[],
  report: Report,
): Steps<Values | undefined> {
  if (!setting) return;
  const { where } = setting;
  const read = resolver(byName(setting), VALUE, report);
  const all: Values['all'] = [];
  yield* eachInSteps(items, (item) => all.push(read(item)));
  const title = titleOf(source);
  if (all.some((value) => value !== undefined))
    return { title, where, items, all, of: (item) => (item.index < 0 ? read(item) : all[item.index]) };
  const message = `The ${where} is ${quote(source)}, but no item has a value for that. It is ignored.`;
  if (items.length > 0) report(warning('invalid-value', message, where));
}

/** Unlike a size or a position, a value may be of any magnitude. */
export function toNumber(value: string | number | undefined): number | undefined {
  const number = typeof value === 'string' ? +(value.trim() || NaN) : value;
  return Number.isFinite(number) ? number : undefined;
}

/** Whether most of the values are numbers that measure something. */
export function areAmounts({ title = '', all }: Values): boolean {
  const given = all.filter((value) => value !== undefined);
  const numbers = given.filter((value) => toNumber(value) !== undefined);
  return (
    !NAMES_OF_SETS.test(title) &&
    numbers.length > given.length / 2 &&
    (numbers.some((value) => typeof value === 'number') || new Set(numbers).size > FEW)
  );
}

/** The numbers among the values, in order. The first value that is none is reported. */
export function sortedNumbers({ all, items, where }: Values, report: Report): number[] {
  const numbers = all.map(toNumber);
  const bad = all.findIndex((value, index) => value !== undefined && numbers[index] === undefined);
  if (bad >= 0) {
    const message = `The ${where} gives ${quote(all[bad])} for ${nameOf(items[bad])}, which is not a finite number. It is ignored.`;
    report(warning('invalid-number', message, where));
  }
  return numbers.filter((number) => number !== undefined).sort((a, b) => a - b);
}
