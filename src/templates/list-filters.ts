/** The filters that take the name of a field or of a test. nunjucks' own would look those up in prototypes. */
import stock from 'nunjucks/src/filters.js';
import tests from 'nunjucks/src/tests.js';
import type { Fields } from '../model/data.js';
import { setField } from '../support/plain.js';
import { quote } from '../support/problems.js';
import { namedArguments } from './calls.js';
import { payForJoin, payForSort } from './costs.js';
import { field } from './fields.js';
import type { Evaluation } from './run.js';
import { entry, isList, plain, type Callable } from './values.js';

export type RunFilter = (run: Evaluation, ...args: unknown[]) => unknown;

export function applyTest(run: Evaluation, name: string, args: unknown[]): boolean {
  const test = entry(tests, name);
  if (!test) throw new Error(`there is no test named ${quote(name)}`);
  if (!/defined|null|truthy|falsy|iterable|mapping|string|number/.test(name)) run.weigh(args);
  return test(...args) === true;
}

/** A new list of a value's entries. */
function listOf(value: unknown): unknown[] {
  const content = plain(value);
  if (typeof content === 'string') return content.split('');
  return isList(content) ? Array.from(content) : [];
}

function pluck(run: Evaluation, list: unknown, name: unknown): unknown[] {
  const key = String(name);
  const values = listOf(list).map((item) => (name ? field(item, key) : item));
  run.weigh(values);
  return values;
}

/** Reads a dotted path from each entry. */
function keysOf(run: Evaluation, list: unknown[], path: unknown): unknown[] {
  const parts = path ? String(path).split('.') : [];
  run.spend((list.length * parts.length) / 4);
  return list.map((item) => parts.reduce(field, item));
}

function sort(run: Evaluation, ...args: unknown[]): unknown[] {
  const [value, reverse, caseSensitive, path] = namedArguments(args, [
    'value',
    'reverse',
    'case_sensitive',
    'attribute',
  ]);
  const list = listOf(value);
  const keys = keysOf(run, list, path);
  payForSort(run, keys);
  // Without a path the entries are their own keys, and undefined ones go last.
  if (!path) return stock.sort.call({ env: { opts: {} } }, list, !!reverse, !!caseSensitive) as unknown[];
  const pairs = list.map((item, index) => ({ item, key: keys[index] }));
  const sorted = stock.sort.call({ env: { opts: {} } }, pairs, !!reverse, !!caseSensitive, 'key');
  return (sorted as typeof pairs).map((pair) => pair.item);
}

function groupby(run: Evaluation, value: unknown, by: unknown): Fields {
  const list = listOf(value);
  const keys =
    typeof by === 'function'
      ? list.map((item, index) => (by as Callable)(item, index))
      : keysOf(run, list, by);
  run.weigh(keys);
  const groups: Record<string, unknown[]> = {};
  keys.map(String).forEach((key, index) => {
    if (!Object.hasOwn(groups, key)) setField(groups, key, run.own([]));
    groups[key].push(list[index]);
  });
  return groups;
}

function byTest(wanted: boolean): RunFilter {
  return (run, list, name = 'truthy', operand) =>
    listOf(list).filter((item) => applyTest(run, String(name), [item, operand]) === wanted);
}

function byField(wanted: boolean): RunFilter {
  return (_run, list, name) => {
    const key = String(name);
    return listOf(list).filter((item) => !!field(item, key) === wanted);
  };
}

export const LIST_FILTERS: Record<string, RunFilter> = {
  sort,
  groupby,
  select: byTest(true),
  reject: byTest(false),
  selectattr: byField(true),
  rejectattr: byField(false),
  sum: (run, list, name, start) => stock.sum(pluck(run, list, name), undefined, start),
  join(run, list, separator, name) {
    const values = pluck(run, list, name);
    payForJoin(run, values, separator || '');
    return stock.join(values, separator);
  },
};
