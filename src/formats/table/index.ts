/** The part that reads tables and other formats with one record to a line. */
export { read as arrows } from '../lines/arrows.js';
export { read as lgl } from '../lines/lgl.js';
export { read as tgf } from '../lines/tgf.js';
export { graphOf } from './graph.js';
export { joinNodes } from './join.js';
export { read as markdown } from './markdown.js';
export { read as table } from './read.js';
