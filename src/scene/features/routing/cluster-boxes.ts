/** Clusters that are drawn as boxes. */
import {
  addBoxes,
  cornersOf,
  emptyBox,
  grow,
  placeBox,
  union,
  type Box,
  type Size,
} from '../../../geometry/box.js';
import type { Hull } from '../../../geometry/hull.js';
import { TITLE_INSET, type SceneCluster } from '../../items.js';

const PADDING = 18;
const CORNER = 8;

/** The room inside each edge of a box that has a title of some size. */
export function paddingFor({ height }: Size): Box {
  return { left: PADDING, top: height > 0 ? PADDING + height + 2 : PADDING, right: PADDING, bottom: PADDING };
}

export function widthFor({ width }: Size): number {
  return width + 2 * TITLE_INSET.x;
}

/** Around the bodies of its members: where they are, or with `final`, at their targets. */
export function membersBox({ drawn }: SceneCluster, final: boolean): Box {
  return drawn
    .filter(({ placed }) => placed)
    .map(({ x, y, targetX, targetY, layoutGeometry, style }) =>
      placeBox(layoutGeometry.outline.box, final ? targetX : x, final ? targetY : y, style.scale),
    )
    .reduce(union, emptyBox());
}

/** A cluster keeps the margins that the layout gave it, as its members move. Without any, its box is around its hull. */
export function boxHull(cluster: SceneCluster, hull: Hull, title: Size, final: boolean): Hull {
  const { left, top, right, bottom } = hull.box;
  const box = cluster.margins
    ? addBoxes(membersBox(cluster, final), cluster.margins)
    : { left, top: top - title.height, right: Math.max(right, left + widthFor(title)), bottom };
  const corner = Math.min(CORNER, hull.padding / 2);
  return {
    ring: cornersOf(grow(box, -corner)),
    padding: corner,
    box,
    top: { x: (box.left + box.right) / 2, y: box.top },
  };
}
