import { centredBox, placeBox, type Box } from '../geometry/box.js';
import type { SceneNode } from './items.js';

/** The part of a container in which the bodies of its children may lie, in graph coordinates. */
export function roomIn(node: SceneNode): Box {
  const { left, top, right, bottom } = placeBox(
    node.largest.outline.box,
    node.toX,
    node.toY,
    node.look.scale,
  );
  const { insets = centredBox(0, 0) } = node;
  return {
    left: left + insets.left,
    top: top + insets.top,
    right: right - insets.right,
    bottom: bottom - insets.bottom,
  };
}
