export { forceCenter as forceCluster } from 'd3-force';
