import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { fixturePath, readJson } from './surface.js';

/** Joins lists of names, at any depth. A single value, such as an attribute's property, must be the same in both. */
function union(a, b) {
  if (a === undefined || b === undefined) return a ?? b;
  if (Array.isArray(a)) return [...new Set([...a, ...b])];
  if (typeof a === 'object')
    return Object.fromEntries(Object.keys({ ...a, ...b }).map((key) => [key, union(a[key], b[key])]));
  assert.equal(a, b);
  return a;
}

/** The public names of all releases. Names may be added to the product, but none of these may go. */
export const RELEASED = readdirSync(fixturePath(''))
  .map((release) => readJson(fixturePath(`${release}/names.json`)))
  .reduce(union);

export function assertKept(present, released, where = 'the product') {
  const gone = released.filter((name) => !present.includes(name));
  assert.deepEqual(gone, [], `Gone from ${where}: ${gone.join(', ')}`);
}
