/** The part that reads Graphviz's files. */
export { convert } from './json.js';
export { read } from './read.js';
