/** Places the nodes whose data gives a corner, which is a position only once their size is known. */
import type { Changes } from './changes.js';
import type { PassInput, Updates } from './step.js';
import { changedNodes } from './style.js';

/** After a new measurement, it also corrects the nodes that were placed by a guessed size and have not moved since. */
export function* placeByCorners({ scene }: PassInput, changes: Changes): Updates {
  const remeasured = changes.resized === 'measured';
  const due = (changes.scope === 'all' ? scene.all.nodes : changedNodes(scene, changes)).filter(
    ({ item, fromCorner, targetX, targetY }) =>
      item.corner && (!fromCorner || (remeasured && fromCorner.x === targetX && fromCorner.y === targetY)),
  );
  for (const node of due.sort((a, b) => a.depth - b.depth)) {
    const { item, parent, layoutGeometry, style } = node;
    let x = item.corner!.x - layoutGeometry.outline.box.left * style.scale;
    let y = item.corner!.y - layoutGeometry.outline.box.top * style.scale;
    if (parent?.placed) {
      const { outline, area = outline.box } = parent.layoutGeometry;
      x += parent.targetX + area.left;
      y += parent.targetY + area.top;
    }
    node.setTarget(x, y);
    node.fromCorner = { x, y };
  }
  yield { restyled: due.length > 0 };
}
