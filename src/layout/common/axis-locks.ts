/** Where the author steers a node with `x`, `y` or `radial`, the default forces leave that direction alone. */
import { appliesTo, valueOf } from '../input/force-values.js';
import type { ForceSpec } from '../types.js';

export const ALONG_X = 1;
export const ALONG_Y = 2;
export const OUTWARD = 4;
const DIRECTIONS = new Map([
  ['x', ALONG_X],
  ['y', ALONG_Y],
  ['radial', OUTWARD],
]);

export function steers(spec: ForceSpec, node: number): boolean {
  return appliesTo(spec, node) && valueOf(spec, 'strength', node) !== 0;
}

/** The steered directions of each node, as bits. A caller's own force counts by its name. */
export function findAxisLocks(count: number, forces: ForceSpec[], customNames: string[]): Uint8Array {
  const axisLocks = new Uint8Array(count);
  for (const spec of [...forces, ...customNames.map((type) => ({ type, values: {} }))]) {
    const direction = DIRECTIONS.get(spec.type);
    if (direction) for (let i = 0; i < count; i++) if (steers(spec, i)) axisLocks[i] |= direction;
  }
  return axisLocks;
}
