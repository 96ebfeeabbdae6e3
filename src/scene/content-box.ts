import { centredBox, placeBox, type Box } from '../geometry/box.js';
import type { SceneNode } from './items.js';

/** The part of a container in which the bodies of its children may lie, in graph coordinates. */
export function contentBox(node: SceneNode): Box {
  const { left, top, right, bottom } = placeBox(
    node.layoutGeometry.outline.box,
    node.targetX,
    node.targetY,
    node.style.scale,
  );
  const { insets = centredBox(0, 0) } = node;
  return {
    left: left + insets.left,
    top: top + insets.top,
    right: right - insets.right,
    bottom: bottom - insets.bottom,
  };
}
