/** The part with the layouts other than the force layout. */
export { layeredLayout as layered } from './layered/index.js';
export { radialLayout as radial } from './radial/index.js';
export { treeLayout as tree } from './tree/index.js';
