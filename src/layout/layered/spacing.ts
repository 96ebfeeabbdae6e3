/** The room that vertices need beside each other. */
import type { DiagramOptions } from './graph.js';
import { Kind, type Layers } from './layers.js';

/** Pixels between two links, and between a link and anything else, at most. */
export const LINK_GAP = 12;
const CLEARANCE = 16;
/** A title that is longer than this would push its group's links too far aside. */
const MAX_TITLE = 200;

/** From the centre of one vertex to that of the next. `least` is a gap to keep in any case. */
export function separation(
  { kind, group, extent, diagram }: Layers,
  { nodeGap }: DiagramOptions,
  left: number,
  right: number,
  least = 0,
): number {
  const links =
    Number(kind[left] > Kind.Node && kind[left] < Kind.Left) +
    Number(kind[right] > Kind.Node && kind[right] < Kind.Left);
  let gap = links === 0 ? nodeGap : links === 1 ? Math.max(8, Math.min(nodeGap, CLEARANCE)) : LINK_GAP;
  if (kind[left] === Kind.Left) gap = diagram.groups[group[left]].padding.left;
  else if (kind[right] === Kind.Right) gap = diagram.groups[group[right]].padding.right;
  return Math.ceil(extent[left].right + Math.max(gap, least) - extent[right].left);
}

/** Visits the groups past whose title a link goes to reach a vertex from above, or from below. */
export function titleEnd(
  { group, layer, spans, diagram: { groups }, kind }: Layers,
  vertex: number,
  isTop: boolean,
  visit: (group: number, width: number) => void,
): void {
  let id = kind[vertex] === Kind.Gate ? groups[group[vertex]].parent : group[vertex];
  for (; id > 0 && spans[id][isTop ? 0 : 1] === layer[vertex]; id = groups[id].parent) {
    const width = isTop ? groups[id].titleAbove : groups[id].titleBelow;
    if (width > 0 && width <= MAX_TITLE) visit(id, width + LINK_GAP / 2);
  }
}

/** How far links may go from a vertex's centre to its left (-1) or right (1): nearly half way to its neighbour. */
export function roomBeside(
  { order, layer, position, extent }: Layers,
  x: Float64Array,
  vertex: number,
  side: number,
): number {
  const other = order[layer[vertex]][position[vertex] + side];
  if (other === undefined) return Infinity;
  const [own, theirs] =
    side > 0 ? [extent[vertex].right, extent[other].left] : [extent[vertex].left, extent[other].right];
  return (side * (own + x[other] + theirs - x[vertex])) / 2 - LINK_GAP / 4;
}
