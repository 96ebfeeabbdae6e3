/** Tables, kinds of arrowhead and end labels, with their SVG. It loads lazily. */
export * from '../../scene/marks/notation.js';
export { LinkEnds } from './link-ends.js';
export { tableParts } from './table.js';
