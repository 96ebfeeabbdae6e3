/** Forces for any `d3.forceSimulation`. */
export { forceBoundary } from './boundary.js';
export { forceCluster } from './cluster.js';
export { forceCollide } from './collide.js';
export { forceElastic } from './elastic.js';
export { forceManyBody } from './many-body.js';
