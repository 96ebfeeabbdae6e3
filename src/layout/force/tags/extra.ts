/** The forces that only clusters or a `<graph-force>` ask for. */
export { x, y } from './axis.js';
export { boundary } from './boundary.js';
export { center } from './center.js';
export { cluster } from './cluster.js';
export { elastic } from './elastic.js';
export { radial } from './radial.js';
