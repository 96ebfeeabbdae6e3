/** The forces that only a `<graph-force>` can ask for. */
export { x, y } from './axis.js';
export { boundary } from './boundary.js';
export { center } from './center.js';
export { elastic } from './elastic.js';
export { radial } from './radial.js';
