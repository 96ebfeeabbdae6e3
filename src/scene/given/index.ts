/** The part for graphs whose data gives positions. */
export { placeByCorners } from './corners.js';
export { inPixels, unitFor } from './unit.js';
