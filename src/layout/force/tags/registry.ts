import { x, y } from './axis.js';
import { boundary } from './boundary.js';
import { center } from './center.js';
import { charge } from './charge.js';
import { cluster } from './cluster.js';
import { collide } from './collide.js';
import { elastic } from './elastic.js';
import { gravity } from './gravity.js';
import { link } from './link.js';
import { radial } from './radial.js';
import type { ForceType } from './type.js';

/** The types of `<graph-force>`. */
export const FORCE_TYPES: Record<string, ForceType> = {
  x,
  y,
  radial,
  center,
  collide,
  charge,
  link,
  elastic,
  boundary,
  cluster,
};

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
  return FORCE_TYPES[name] ?? gravity;
}
