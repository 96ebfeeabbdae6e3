/** How a node looks where nothing says otherwise. */
import { BASIC_SHAPES, hasLayers, type BasicShape, type Shape } from './data.js';
import type { Graph, GraphLink, GraphNode } from './graph.js';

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

export function isBasic(shape: unknown): shape is BasicShape {
  return BASIC_SHAPES.includes(shape as BasicShape);
}

/** Whether shapes grow around their labels and are quiet. A file that was a diagram stays one in any layout. */
export function isDiagram(layout: string | undefined, file: Graph['layout']): boolean {
  return hasLayers(layout) || hasLayers(file?.name) || file?.diagram === true;
}

/** Whether an item's fields call for the code in `scene/features/shapes/`, also outside a diagram. */
export function nodeNeedsShapes({ shape = 'box', data: { style } }: GraphNode): boolean {
  return !isBasic(shape) || (style?.dashArray ?? style?.double) !== undefined;
}

export function linkNeedsEnds({ data: { style } }: GraphLink): boolean {
  return (style?.arrow?.head ?? style?.arrow?.tail ?? style?.headLabel ?? style?.tailLabel) !== undefined;
}

/** In a diagram, that code also has a say in any shape or colour that the data gives. */
export function hasOwnLook({ nodes, links, clusters }: Graph): boolean {
  return (
    nodes.some(({ shape, height, borderColor }) => shape ?? height ?? borderColor) ||
    links.some(({ color, label }) => color ?? label?.color) ||
    clusters.some(({ color, borderColor }) => color ?? borderColor)
  );
}
