export { forceCollide } from 'd3-force';
