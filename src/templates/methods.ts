/** The methods of strings, lists and other built-in values that a template may call. */
import { builtIn } from './calls.js';
import {
  payForArguments,
  payForFind,
  payForJoin,
  payForMarks,
  payForReplace,
  payForSort,
  payForSubstring,
} from './costs.js';
import { payForSearch } from './regex-cost.js';
import type { Evaluation } from './run.js';
import { isDictionary, isList, isObject, plain, words, type Callable } from './values.js';

const STRING = words(
  'at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf localeCompare match ' +
    'normalize padEnd padStart repeat replace replaceAll search slice split startsWith substr substring ' +
    'toLocaleLowerCase toLocaleUpperCase toLowerCase toString toUpperCase trim trimEnd trimLeft trimRight ' +
    'trimStart',
);
const NUMBER = words('toExponential toFixed toLocaleString toPrecision toString');
const LIST = words(
  'at concat every filter find findIndex flat includes indexOf join lastIndexOf map pop push reverse shift ' +
    'slice some sort splice toString unshift',
);
const REGEX = words('exec test toString');
const COLLECTION = words('entries get has keys values');
const DICTIONARY = words('hasOwnProperty toString');

const SEARCHES = words('includes indexOf split');
const CHANGES_LIST = words('pop push shift splice unshift');
/** These give an entry of the list. Any other list that a method gives is a new one. */
const GIVES_ENTRY = words('at find pop shift');
/** A call into `Intl` takes about as long as this many steps. */
const LOCALE_STEPS = 100;

function invoke(target: unknown, name: string, args: unknown[]): unknown {
  return (target as Record<string, Callable>)[name](...args);
}

/** Any object with a `length` is taken for a list of locales, and each locale is parsed. */
function payForLocales(run: Evaluation, args: unknown[]): void {
  run.spend(LOCALE_STEPS);
  for (const arg of args)
    if (isObject(plain(arg))) run.spend(Number((arg as unknown[]).length) * LOCALE_STEPS);
}

function callOnString(run: Evaluation, text: string, name: string, args: unknown[]): unknown {
  run.weigh(text);
  const [first, second] = args;
  if (name === 'repeat') run.allow(text.length * Number(first));
  else if (name.startsWith('pad')) run.allow(Number(first));
  else if (name.startsWith('replace')) {
    payForReplace(run, text, first, second, name === 'replace' && !(first instanceof RegExp) ? 1 : Infinity);
  } else if (name === 'match' || name === 'search') payForSearch(run, new RegExp(first as string), text);
  else if (name === 'split' && first instanceof RegExp) {
    payForSearch(run, new RegExp(first, `${first.flags.replace(/[gy]/g, '')}g`), text);
  } else if (name === 'lastIndexOf') run.spend((text.length * String(first).length) / 1024);
  else if (SEARCHES.has(name)) payForSubstring(run, text, String(first));
  else if (/locale|normalize/i.test(name)) payForMarks(run, `${text} ${String(first)}`);
  const result = invoke(text, name, args);
  run.weigh(result);
  return run.own(result);
}

function callOnList(run: Evaluation, list: unknown[], name: string, args: unknown[]): unknown {
  const owned = run.owns(list);
  if (CHANGES_LIST.has(name) && !owned) {
    throw new Error(`${name}() would change a list that the template was given; copy it with "| list" first`);
  }
  if (name === 'join' || name === 'toString' || name === 'flat') run.weigh(list);
  else if (/indexOf|includes/i.test(name)) payForFind(run, list, args[0]);
  else if (name !== 'push' && name !== 'pop' && name !== 'at') run.spend(list.length / 16);
  if (name === 'join') payForJoin(run, list, args[0]);
  if (name === 'sort') payForSort(run, list);
  const copies = !Array.isArray(list) || (!owned && (name === 'sort' || name === 'reverse'));
  if (copies) run.spend(list.length / 16);
  const result = invoke(copies ? Array.from(list) : list, name, args);
  return GIVES_ENTRY.has(name) ? result : run.own(result);
}

function callOnCollection(
  run: Evaluation,
  target: Map<unknown, unknown>,
  name: string,
  args: unknown[],
): unknown {
  const result = invoke(target, name, args);
  if (name === 'get' || name === 'has') return result;
  run.spend(target.size);
  return run.own([...(result as Iterable<unknown>)]);
}

function isAllowed(target: unknown, name: string): boolean {
  if (typeof target === 'string') return STRING.has(name);
  if (typeof target === 'number') return NUMBER.has(name);
  if (typeof target === 'boolean') return name === 'toString';
  if (isList(target)) return LIST.has(name);
  if (target instanceof RegExp) return REGEX.has(name);
  if (target instanceof Date) return /^(get|to)[A-Z]/.test(name) && name in target;
  if (target instanceof Map || target instanceof Set) return COLLECTION.has(name) && name in target;
  return isDictionary(target) && DICTIONARY.has(name) && name in target;
}

/** A method, bound to its value. Undefined when it is not on the list. */
export function methodOf(run: Evaluation, value: unknown, name: string): Callable | undefined {
  const target = plain(value);
  if (!isAllowed(target, name)) return undefined;
  return builtIn((...given) => {
    // What is only stored is not gone through, and keeps its identity.
    const stored = !isList(target) || !CHANGES_LIST.has(name) ? Infinity : name === 'splice' ? 2 : 0;
    const args = [...payForArguments(run, given.slice(0, stored)), ...given.slice(stored)];
    if (/locale/i.test(name)) payForLocales(run, args);
    if (typeof target === 'string') return callOnString(run, target, name, args);
    // A second argument would be the callback's `this`.
    if (isList(target) && typeof args[0] === 'function' && !CHANGES_LIST.has(name)) args.length = 1;
    if (isList(target)) return callOnList(run, target, name, args);
    if (target instanceof Map || target instanceof Set) {
      return callOnCollection(run, target as Map<unknown, unknown>, name, args);
    }
    if (!(target instanceof RegExp)) return invoke(target, name, args);
    const pattern = new RegExp(target.source, target.flags.replace('g', ''));
    if (name === 'toString') return String(target);
    payForSearch(run, pattern, String(args[0]));
    return invoke(pattern, name, args);
  });
}
