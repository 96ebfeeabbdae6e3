/** How arguments are handed to macros, filters and functions. */
import type { Fields } from '../model/data.js';
import { entry, type Callable } from './values.js';

const keywordSets = new WeakSet<object>();

/** Marks the `name=value` arguments of a call. Helpers know them by the same field as in nunjucks. */
export function asKeywords(fields: Fields): Fields {
  fields.__keywords = true;
  keywordSets.add(fields);
  return fields;
}

/** Parts a call's positional arguments from its named ones. Data cannot pass for the named ones. */
export function splitArguments(args: unknown[]): [unknown[], Fields] {
  const last = args.at(-1) as Fields;
  return keywordSets.has(last) ? [args.slice(0, -1), last] : [args, {}];
}

/** The arguments with these names, whether they were given by position or by name. */
export function namedArguments(args: unknown[], names: string[]): unknown[] {
  const [positional, keywords] = splitArguments(args);
  return names.map((name, index) => (index < positional.length ? positional[index] : entry(keywords, name)));
}

const builtIns = new WeakSet<object>();

/** Marks a function as the language's own. Such a one may store safe text, while helpers get plain strings. */
export function builtIn(implementation: Callable): Callable {
  builtIns.add(implementation);
  return implementation;
}

export function isBuiltIn(value: object): boolean {
  return builtIns.has(value);
}
