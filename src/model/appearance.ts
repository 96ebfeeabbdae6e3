/** How a node looks where nothing says otherwise. */
import type { Shape } from './data.js';
import type { GraphNode } from './graph.js';

const RADIUS = 7;
const LARGEST_RADIUS = 18;
/** Nodes with up to this many links are all one size, so that a small diagram looks even. */
const EVEN_DEGREE = 4;
const IMAGE_RADIUS = 18;

/** The radius of a node that sets none. Hubs are somewhat larger. */
export function defaultRadius(node: GraphNode): number {
  if (node.image) return IMAGE_RADIUS;
  const grown = RADIUS * Math.max(1, node.degree / EVEN_DEGREE) ** 0.35;
  return Math.round(Math.min(LARGEST_RADIUS, grown) * 2) / 2;
}

/** A node with a width and a height and no shape is a box. */
export function defaultShape(node: GraphNode): Shape {
  return node.width !== undefined && node.height !== undefined && !node.image ? 'box' : 'circle';
}
