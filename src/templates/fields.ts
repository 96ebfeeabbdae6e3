/** The one way by which a template reaches a field of a value. It never gives a prototype or a constructor. */
import type { Fields } from '../model/data.js';
import { setField } from '../support/plain.js';
import { isDictionary, plain } from './values.js';

/** Whether the author's class defines a member. The root prototype, of any realm, does not count. */
function inherits(value: object, key: string): boolean {
  let holder: object | null = Object.getPrototypeOf(value);
  while (holder) {
    const next: object | null = Object.getPrototypeOf(holder);
    if (next && Object.hasOwn(holder, key)) return true;
    holder = next;
  }
  return false;
}

export function hasField(value: unknown, key: string): boolean {
  if (value === undefined || value === null) return false;
  if (typeof value === 'function') return Object.prototype.propertyIsEnumerable.call(value, key);
  if (Object.hasOwn(value, key)) return true;
  if (key === 'size' && (value instanceof Map || value instanceof Set)) return true;
  if (key === 'length' && ArrayBuffer.isView(value)) return true;
  return key !== 'constructor' && isDictionary(value) && inherits(value, key);
}

export function field(value: unknown, key: string): unknown {
  const holder = plain(value);
  return hasField(holder, key) ? (holder as Fields)[key] : undefined;
}

/** Sets a field of an object that the template makes. JavaScript would call these three outside the limits. */
export function putField(fields: Fields, key: string, value: unknown): void {
  if (typeof value === 'function' && /^(toString|toJSON|valueOf)$/.test(key)) {
    throw new Error(`a template cannot give an object its own ${key}()`);
  }
  setField(fields, key, value);
}
