import { Part } from '../../../support/part.js';
import { charge } from './charge.js';
import { collide } from './collide.js';
import { gravity } from './gravity.js';
import { link } from './link.js';
import type { ForceType } from './type.js';

export const FORCE_PART = new Part('extra-forces', () => import('../extra-forces.js'));

/** The types of `<graph-force>`. Those that not every graph needs are there once `FORCE_PART` has loaded. */
export function forceTypes(): Record<string, ForceType> {
  return { collide, charge, link, ...FORCE_PART.value?.types };
}

/** The built-in forces in the order in which they run, with the attribute behind each parameter. */
export const BUILT_IN: Record<string, Record<string, string>> = {
  link: { distance: 'linkDistance', strength: 'linkStrength', iterations: 'linkIterations' },
  charge: { strength: 'charge' },
  gravity: { strength: 'gravity' },
  cluster: {},
  collide: { padding: 'collidePadding', strength: 'collideStrength', iterations: 'collideIterations' },
};

/** Gravity is an attribute only, and so no type of `<graph-force>`. */
export function forceType(name: string): ForceType {
  return forceTypes()[name] ?? gravity;
}
