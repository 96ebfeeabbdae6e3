/** The parameters that each type of force takes, with the values that are allowed. */
import { STRENGTH } from '../model/fields.js';
import { FLAG, FRACTION, NUMBER, numberKind, SIZE, type Kind } from '../model/values.js';

export interface ForceParams {
  /** Whether its items are links. Otherwise they are nodes. */
  onLinks?: boolean;
  /** Parameters that may differ from item to item. */
  each: Record<string, Kind<number>>;
  /** Parameters that are one number for the whole force. */
  once: Record<string, Kind<number>>;
}

const COUNT = numberKind('a whole number from 0 to 100', 0, 100);
const ITERATIONS: Kind<number> = {
  ...COUNT,
  read(value) {
    const count = COUNT.read(value);
    return Number.isInteger(count) ? count : undefined;
  },
};
const SWITCH: Kind<number> = {
  ...FLAG,
  read(value) {
    const flag = FLAG.read(value);
    return flag === undefined ? flag : +flag;
  },
};

export const FORCE_PARAMS: Record<string, ForceParams> = {
  x: { each: { x: NUMBER, strength: NUMBER }, once: {} },
  y: { each: { y: NUMBER, strength: NUMBER }, once: {} },
  radial: { each: { radius: SIZE, strength: NUMBER }, once: { x: NUMBER, y: NUMBER } },
  center: { each: {}, once: { x: NUMBER, y: NUMBER, strength: FRACTION } },
  collide: { each: { radius: SIZE, padding: SIZE }, once: { strength: FRACTION, iterations: ITERATIONS } },
  charge: { each: { strength: NUMBER }, once: { theta: SIZE, distanceMin: SIZE, distanceMax: SIZE } },
  link: { onLinks: true, each: { distance: SIZE, strength: STRENGTH }, once: { iterations: ITERATIONS } },
  elastic: { onLinks: true, each: { distance: SIZE, elasticity: SIZE, compressionFactor: SIZE }, once: {} },
  boundary: {
    each: { x0: NUMBER, y0: NUMBER, x1: NUMBER, y1: NUMBER, strength: NUMBER, border: SIZE },
    once: { soft: SWITCH },
  },
  cluster: { each: { strength: FRACTION }, once: { padding: SIZE } },
};

/** `gravity` is an attribute only, and no type of `<graph-force>`. */
export const GRAVITY_PARAMS: ForceParams = { each: { strength: NUMBER }, once: {} };

/** The built-in forces in the order in which they run, with the attribute behind each parameter. */
export const BUILT_IN: Record<string, Record<string, string>> = {
  link: { distance: 'linkDistance', strength: 'linkStrength', iterations: 'linkIterations' },
  charge: { strength: 'charge' },
  gravity: { strength: 'gravity' },
  cluster: {},
  collide: { padding: 'collidePadding', strength: 'collideStrength', iterations: 'collideIterations' },
};
