/** The marks that schemas and UML need, and most diagrams do not: tables, kinds of arrowhead and end labels. */
export { styleEnds } from './link-ends.js';
export { fitTable } from './table-node.js';
