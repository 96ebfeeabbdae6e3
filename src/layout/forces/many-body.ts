export { forceManyBody } from 'd3-force';
