/** Reading a `ForceSpec`. */
import type { ForceSpec } from '../types.js';

/** The given value of a parameter, for the item at `index` where it may differ between items. */
export function valueOf({ values }: ForceSpec, name: string, index = 0): number | undefined {
  const given = values[name];
  const value = typeof given === 'object' ? given[index] : given;
  return Number.isNaN(value) ? undefined : value;
}

export function appliesTo({ members }: ForceSpec, index: number): boolean {
  return !members || members[index] === 1;
}
