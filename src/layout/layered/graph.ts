/**
 * One connected part of a graph, as the phases of the layered layout see it. It always runs downward: x is along a
 * layer, and y is from layer to layer.
 */
import type { Box, Point, Size } from '../../geometry/box.js';
import type { LayerHints, LinkHint, LinkShape, Port } from '../types.js';

export interface DiagramNode {
  /** Its place in the layout's input. */
  index: number;
  group: number;
  halfWidth: number;
  halfHeight: number;
  round: boolean;
  hasLabel: boolean;
  /** Around its centre: the body, the label beside it, and the links that go round it. */
  extent: Box;
  /** Its `node-layer`, or NaN. */
  givenLayer: number;
  /** Its outgoing links keep their order. */
  ordered: boolean;
  /** A file's `ranks` name it. */
  ranked?: boolean;
  /** Where it was along its layer, if the order is to be kept. Otherwise NaN. */
  oldX: number;
}

export interface DiagramGroup {
  /** Its place among the input's groups. The first group is the whole diagram, and has -1 here and as its parent. */
  index: number;
  parent: number;
  padding: Box;
  minSize: Size;
  /** How far a title reaches along the top or bottom edge, from the left. Links pass beside it. */
  titleAbove: number;
  titleBelow: number;
}

export interface LinkEnd {
  /** -1 for an end on the border of `group`. */
  node: number;
  group: number;
  ports?: Port[];
  /** From the chosen port to where the link is free to go up or down, around the node's centre. */
  lead?: Point[];
}

export interface DiagramLink extends Pick<LinkHint, 'minLength' | 'weight' | 'isFree'> {
  /** Its place in the input, or -1 for one that only holds two nodes in a column. */
  index: number;
  /** They are swapped, and `reversed` is set, where the link points up. */
  upper: LinkEnd;
  lower: LinkEnd;
  reversed: boolean;
  /** Both ends are in one layer. */
  flat: boolean;
  label?: Size;
  /** Where its route was along the layers, from source to target, if the order is to be kept. */
  oldXs?: number[];
}

/** A link from a node to itself. Its points are around the node's centre. */
export interface Loop {
  link: DiagramLink;
  points: Point[];
  label?: Point;
}

export interface LayeredGraph {
  nodes: DiagramNode[];
  /** Each comes after the one around it. */
  groups: DiagramGroup[];
  links: DiagramLink[];
  loops: Loop[];
  ranks: LayerHints['ranks'];
}

export interface DiagramOptions {
  nodeGap: number;
  layerGap: number;
  /** The gap between layers was not given, and may grow where links need the room. */
  stretches: boolean;
  shape: LinkShape;
  view: Size;
  random(): number;
}

/** Whether `inner` is `outer`, or lies inside it. */
export function isWithin(groups: readonly DiagramGroup[], inner: number, outer: number): boolean {
  while (inner > outer) inner = groups[inner].parent;
  return inner === outer;
}

export function commonGroup(groups: readonly DiagramGroup[], a: number, b: number): number {
  while (a !== b) {
    if (a > b) a = groups[a].parent;
    else b = groups[b].parent;
  }
  return a;
}

export function reverse(link: DiagramLink): void {
  [link.upper, link.lower, link.reversed] = [link.lower, link.upper, !link.reversed];
}
