/** Places the nodes whose data gives a corner, which is a position only once their size is known. */
import type { SceneNode } from '../items.js';

/** With `remeasured`, it also corrects those that were placed by a guessed size and have not moved since. */
export function placeByCorners(nodes: readonly SceneNode[], remeasured: boolean): void {
  const due = nodes.filter(
    ({ item, fromCorner, targetX, targetY }) =>
      item.corner && (!fromCorner || (remeasured && fromCorner.x === targetX && fromCorner.y === targetY)),
  );
  for (const node of due.sort((a, b) => a.depth - b.depth)) {
    const { item, parent, layoutShape, style } = node;
    let x = item.corner!.x - layoutShape.outline.box.left * style.scale;
    let y = item.corner!.y - layoutShape.outline.box.top * style.scale;
    if (parent?.placed) {
      const { outline, area = outline.box } = parent.layoutShape;
      x += parent.targetX + area.left;
      y += parent.targetY + area.top;
    }
    node.setTarget(x, y);
    node.fromCorner = { x, y };
  }
}
