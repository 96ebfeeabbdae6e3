/** Copying and comparing plain data. */
import { checkLimit } from './limits.js';

/** Fields of the caller's own. */
export type Fields = Record<string, unknown>;

/** Sets a field, also one named `__proto__`. */
export function setField(target: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export interface CopyHooks {
  /** The id that stands for an object that is an item of the graph, so that a copy does not swallow the graph. */
  idOf?(value: object): string | undefined;
  /** Called where an object holds itself. That reference becomes null. */
  onCycle?(): void;
}

/** A deep copy of an object's own fields, as JSON would hold them: no functions, no `undefined`, no classes. */
export function copyFields(source: object, hooks: CopyHooks = {}, ancestors: object[] = []): Fields {
  const copy: Fields = {};
  ancestors.push(source);
  for (const key of Object.keys(source)) {
    const value = copyValue((source as Fields)[key], hooks, ancestors);
    if (value !== undefined) setField(copy, key, value);
  }
  ancestors.pop();
  return copy;
}

function copyValue(value: unknown, hooks: CopyHooks, ancestors: object[]): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value === 'bigint') return String(value);
  // JSON writes -0 as 0.
  if (value === 0) return 0;
  if (typeof value !== 'object' || value === null) return value;
  const id = hooks.idOf?.(value);
  if (id !== undefined) return id;
  if (ancestors.includes(value)) {
    hooks.onCycle?.();
    return null;
  }
  checkLimit('depth', ancestors.length);
  if (value instanceof Date || value instanceof URL) return value.toJSON();
  const inner = (): object[] => [...ancestors, value];
  if (value instanceof Map) return copyFields(Object.fromEntries(value), hooks, inner());
  if (Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value)) {
    const path = inner();
    return Array.from(value as Iterable<unknown>, (entry) => copyValue(entry, hooks, path) ?? null);
  }
  return copyFields(value, hooks, ancestors);
}

function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Compares plain objects, arrays and typed arrays by content, and anything else by identity. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if ((Array.isArray(a) && Array.isArray(b)) || (ArrayBuffer.isView(a) && ArrayBuffer.isView(b))) {
    const [left, right] = [a, b] as unknown[][];
    if (left.length !== right.length) return false;
    for (let i = 0; i < left.length; i++) if (left[i] !== right[i] && !equal(left[i], right[i])) return false;
    return true;
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  const [keys, otherKeys] = [Object.keys(a), Object.keys(b)];
  if (keys.length !== otherKeys.length) return false;
  // Objects from one source have their keys in one order, and their values are then quickest to compare as lists.
  if (equal(keys, otherKeys)) return equal(Object.values(a), Object.values(b));
  return keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]));
}

/** Whether two lists hold the very same things, in the same order. */
export function sameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
