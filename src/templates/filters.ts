/** Finds a filter and applies it within the limits. */
import stock from 'nunjucks/src/filters.js';
import { quote } from '../support/problems.js';
import { namedArguments, splitArguments } from './calls.js';
import { payForArguments, payForMeasuring, payForReplace, payForSort } from './costs.js';
import { EXTRA_FILTERS, EXTRA_PARAMETERS } from './extra-filters.js';
import { LIST_FILTERS, type RunFilter } from './list-filters.js';
import type { Evaluation } from './run.js';
import {
  entry,
  isDictionary,
  isList,
  isSafe,
  isWrapped,
  plain,
  safe,
  toMarkup,
  toText,
  words,
  type Callable,
} from './values.js';

/** These only hand back one of their arguments. */
const CHOOSES = words('d default');
/** These take no longer for a long text or list. */
const QUICK = words('first last length random');
/** The others would take an object's `length` and methods for those of a list or a string. */
const TAKES_OBJECT = words(
  'abs dictsort dump e escape float forceescape int list replace round safe string urlencode',
);
const GIVES_NEW_LIST = words('batch dictsort list reject rejectattr reverse select selectattr slice sort');
const MARKS_SAFETY = words('e escape safe');

/** What has to be paid or refused before one of nunjucks' filters runs. */
const GUARDS: Record<string, RunFilter> = {
  batch: (run, _list, size, fill) => fill && run.spend(Number(size)),
  slice: (run, _list, count) => run.spend(Number(count)),
  center(run, _text, width) {
    run.allow(Number(width));
    run.spend(Number(width) / 4);
  },
  indent(run, text, width) {
    run.allow(Number(width) * Math.max(toText(text).split('\n').length - 1, 1));
    run.spend(Number(width) / 4);
  },
  dump: (run, value) => run.weigh(value, true),
  urlencode(run, value) {
    if (isDictionary(value)) run.weigh(Object.keys(value));
    // Each entry is read as a pair, whatever it is.
    else if (isList(value)) payForArguments(run, Array.from(value));
  },
  dictsort(run, value, _caseSensitive, by) {
    if (isDictionary(value)) payForSort(run, by === 'value' ? Object.values(value) : Object.keys(value));
  },
  replace(run, text, pattern, by, most = -1) {
    if (isDictionary(text) && pattern instanceof RegExp) throw new Error('replace needs text');
    const count = pattern instanceof RegExp || pattern === '' || most === -1 ? Infinity : Number(most);
    payForReplace(run, toText(text), pattern, pattern instanceof RegExp ? by : String(by), count);
  },
  // Its regular expressions scan on from each opening bracket and each space.
  striptags: (run, text) => run.spend((toText(text).split(/[<\s]/).length * toText(text).length) / 1024),
};

const REPLACED: Record<string, RunFilter> = {
  ...LIST_FILTERS,
  // A copy, so that the template may change it.
  list: (_run, value) => (isList(value) || value instanceof Set ? [...value] : stock.list(plain(value))),
  // nunjucks' own takes quadratic time on a long run of spaces.
  trim: (_run, text) => (isSafe(text) ? safe(toText(text).trim()) : toText(text).trim()),
  // nunjucks' own deletes fields from an object that looks like named arguments.
  int(_run, ...args) {
    const [value, fallback, base = 10] = namedArguments(args, ['value', 'default', 'base']);
    const number = parseInt(String(value), Number(base));
    return Number.isNaN(number) ? fallback : number;
  },
};

function applyBuiltIn(run: Evaluation, name: string, given: unknown[]): unknown {
  const isKeyed = isDictionary(given[0]);
  if (isKeyed && (name === 'length' || name === 'list'))
    run.spend(Object.keys(given[0] as object).length / 2);
  if (CHOOSES.has(name)) return stock[name](...given);
  if (QUICK.has(name)) {
    // An object stands for a list by its `length`, which may be anything.
    if (name !== 'length' && isKeyed) payForArguments(run, [(given[0] as unknown[]).length]);
    else if (name !== 'length') run.touch(given[0]);
    return stock[name](given[0]);
  }
  if (run.escapes && isWrapped(given[0]) && MARKS_SAFETY.has(name)) given[0] = safe(toMarkup(given[0]));
  if (isKeyed && !TAKES_OBJECT.has(name)) given[0] = {};
  const args = payForArguments(run, given);
  entry(GUARDS, name)?.(run, ...args);
  const replaced = entry(REPLACED, name);
  const result = replaced ? replaced(run, ...args) : stock[name](...args);
  if (result !== args[0]) run.weigh(result);
  return GIVES_NEW_LIST.has(name) ? run.own(result) : result;
}

/** The filter of a name. Which one that is depends on the run, since the page may add or replace any. */
export function filterNamed(name: string): (run: Evaluation, args: unknown[]) => unknown {
  const extra = entry(EXTRA_FILTERS, name);
  const parameters = entry(EXTRA_PARAMETERS, name);
  const isBuiltIn = Object.hasOwn(stock, name);
  return (run, args) => {
    const filter = (entry(run.env.filters, name) as Callable | undefined) ?? extra;
    if (!filter && isBuiltIn) {
      try {
        return applyBuiltIn(run, name, args);
      } catch (thrown) {
        // The engine's words would be about nunjucks' code: "str.toUpperCase is not a function".
        if (!(thrown instanceof TypeError)) throw thrown;
        throw new Error(`the filter ${quote(name)} cannot take ${quote(plain(args[0]))}`, { cause: thrown });
      }
    }
    if (!filter) throw new Error(`there is no filter named ${quote(name)}`);
    const hasNames = parameters && splitArguments(args)[0] !== args;
    const values = (hasNames ? namedArguments(args, parameters) : args).map(plain);
    // The page's own `fit` and `wrap` pay like ours. What its other filters do is its own business.
    if (extra) run.weigh(name === 'argmax' && isDictionary(values[0]) ? Object.values(values[0]) : values);
    if (name === 'fit' || name === 'wrap') payForMeasuring(run, values[0], name === 'fit' ? 1 : values[2]);
    return filter(...values);
  };
}
