/** The kinds of values that templates handle, and how each is printed. */
import runtime from 'nunjucks/src/runtime.js';
import type { Fields } from '../model/data.js';

export type Callable = (...args: unknown[]) => unknown;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** A plain object or an instance of the author's own class, as opposed to a `Map`, a DOM node and the like. */
export function isDictionary(value: unknown): value is Fields {
  return isObject(value) && Object.prototype.toString.call(value) === '[object Object]' && !isSafe(value);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Whether a value is text that is printed without escaping. */
export function isSafe(value: unknown): boolean {
  return value instanceof runtime.SafeString;
}

/** Marks markup, so that it is printed without escaping. */
export function safe(text: string): unknown {
  return new runtime.SafeString(text);
}

export function plain(value: unknown): unknown {
  return isSafe(value) ? String(value) : value;
}

/** An entry of a table, and never something that the table inherits. */
export function entry<T>(table: Record<string, T> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

export function words(list: string): Set<string> {
  return new Set(list.split(' '));
}

const wrapped = new WeakSet<object>();

/** A list of lines that prints as one `<tspan>` a line. */
export function wrappedLines(lines: string[]): string[] {
  const list = [...lines];
  wrapped.add(list);
  return list;
}

export function isWrapped(value: unknown): value is string[] {
  return wrapped.has(value as object);
}

export function toText(value: unknown): string {
  return isWrapped(value) ? value.join(' ') : String(value ?? '');
}

export function toMarkup(value: unknown): string {
  if (typeof value === 'number') return String(value);
  if (!isWrapped(value)) return String(runtime.suppressValue(isSafe(value) ? value : toText(value), true));
  return value
    .map((line, index) => `<tspan class="wrap-line" x="0" dy="${index && '1.2em'}">${toMarkup(line)}</tspan>`)
    .join('');
}
