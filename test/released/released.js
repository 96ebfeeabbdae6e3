import assert from 'node:assert/strict';
import { fixturePath, readJson } from './surface.js';

/** The public names of the release. Names may be added to the product, but none of these may go. */
export const RELEASED = readJson(fixturePath('059e977/names.json'));

export function assertKept(present, released, where = 'the product') {
  const gone = released.filter((name) => !present.includes(name));
  assert.deepEqual(gone, [], `Gone from ${where}: ${gone.join(', ')}`);
}
