import type { GraphNode } from '../../model/graph.js';
import type { Placement } from '../../model/stored.js';
import { equal } from '../../support/plain.js';
import type { SceneNode } from '../items.js';

export interface PositionSource {
  /** The data is in the stored format, so its positions hold even if the last data had the same ones. */
  stored?: boolean;
  /** What `toJSON()` returned for the node during a layout. That position is no move when it comes back. */
  exported?: Placement;
}

export function samePosition(a: Placement, b: Placement | undefined): boolean {
  return a.x === b?.x && a.y === b?.y;
}

/** Takes a position or a pin from `item`, if it differs from that of `before`. Returns whether the node has moved. */
export function adoptPosition(
  node: SceneNode,
  item: GraphNode,
  before: GraphNode | undefined,
  { stored, exported }: PositionSource = {},
): boolean {
  let moved = false;
  if (stored || item.fx !== before?.fx || item.fy !== before?.fy) {
    moved = item.fx !== node.fx || item.fy !== node.fy;
    [node.fx, node.fy] = [item.fx, item.fy];
  }
  if (item.corner && (item.parent !== before?.parent || !equal(item.corner, before?.corner))) {
    node.fromCorner = undefined;
    moved = true;
  }
  const given =
    item.x !== undefined &&
    item.y !== undefined &&
    (stored || !samePosition(item, before)) &&
    !samePosition(item, exported);
  // A position in the old container means nothing in the new one.
  if (before && item.parent !== before.parent && !given) node.unplace();
  const [ownX, ownY] = given ? [item.x!, item.y!] : [node.targetX, node.targetY];
  // Inside a container, a pin is only a first position.
  const isFree = item.parent !== undefined && !Number.isNaN(ownX);
  const [x, y] = isFree ? [ownX, ownY] : [node.fx ?? ownX, node.fy ?? ownY];
  if (given) node.offset = undefined;
  if (Number.isNaN(x + y) || (x === node.targetX && y === node.targetY)) return moved;
  node.setTarget(x, y);
  return true;
}
