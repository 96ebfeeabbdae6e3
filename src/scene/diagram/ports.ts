/** A template's anchors as the ports of a layout or a router. */
import type { Point } from '../../geometry/box.js';
import { normalAt } from '../../geometry/outline.js';
import type { Port } from '../../layout/types.js';
import type { SceneLink } from '../items.js';

/** The ports that one end of a link may take, for a node whose centre is at `origin`. Each faces along an axis. */
export function portsOf(
  link: SceneLink,
  end: 'source' | 'target',
  origin: Point = { x: 0, y: 0 },
): Port[] | undefined {
  const {
    layoutShape: { anchors, outline },
    style: { scale },
  } = link[end];
  if (anchors.length === 0) return undefined;
  const named = anchors.find(({ name }) => name === link.item[`${end}Anchor`]);
  return (named ? [named] : anchors).map((anchor) => {
    const { x, y } = normalAt(outline, anchor);
    return {
      x: origin.x + anchor.x * scale,
      y: origin.y + anchor.y * scale,
      normal: Math.abs(x) > Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) },
    };
  });
}
