/** Finds the item at a point by geometry, so that near misses count and the canvas answers like the SVG. */
import { centredBox, placeBox, type Point } from '../geometry/box.js';
import { distanceToLine, samplesOf } from '../geometry/curve.js';
import { distanceTo } from '../geometry/outline.js';
import { leastRadius, linkTouches, nodeTouches } from './culling.js';
import type { SceneLink, SceneNode } from './items.js';
import { routeOf } from './link-geometry.js';
import type { Scene } from './scene.js';

/** In screen pixels: how near to a link is on it, and the radius to which a small node's target grows. */
const LINK_REACH = 7;
const NODE_TARGET = { mouse: 9, touch: 18 };
/** A speck's target grows no further, or a crowd of them would leave no background to pan by. */
const MAX_GROWTH = 2;

export function nodeAt(
  scene: Scene,
  nodes: readonly SceneNode[],
  at: Point,
  zoom: number,
  touch: boolean,
): SceneNode | undefined {
  const target = (touch ? NODE_TARGET.touch : NODE_TARGET.mouse) / zoom;
  const region = placeBox(centredBox(2 * target, 2 * target), at.x, at.y);
  let [best, least]: [SceneNode | undefined, number] = [undefined, Infinity];
  for (const node of nodes) {
    if (!nodeTouches(scene, node, region) || node.size || node.invisible || !node.shown) continue;
    const { outline } = node.geometry;
    const half = Math.min(outline.box.right, outline.box.bottom);
    const scale = Math.max(node.style.scale * scene.itemScale, leastRadius(scene, node) / zoom / half || 0);
    const away = Math.max(
      0,
      distanceTo(outline, { x: (at.x - node.x) / scale, y: (at.y - node.y) / scale }) * scale,
    );
    const radius = half * scale;
    const reach = Math.max(0, Math.min(target - radius, Math.max(MAX_GROWTH * radius, 2 / zoom)));
    // Of two bodies that hold the point, the later one is drawn on top.
    if (away <= reach && away <= least) [best, least] = [node, away];
  }
  return best;
}

export function linkAt(
  scene: Scene,
  links: readonly SceneLink[],
  at: Point,
  zoom: number,
): SceneLink | undefined {
  const reach = LINK_REACH / zoom;
  const region = placeBox(centredBox(4 * reach, 4 * reach), at.x, at.y);
  let [best, least]: [SceneLink | undefined, number] = [undefined, reach];
  for (const link of links) {
    if (link.style.hidden || !linkTouches(scene, link, region)) continue;
    const { curve, straight } = routeOf(scene, link);
    const away =
      distanceToLine(samplesOf(curve, straight ? 1 : 24), at) - (link.style.width * scene.itemScale) / 2;
    if (away < least) [best, least] = [link, away];
  }
  return best;
}

/** The innermost container at a point. */
export function containerAt(nodes: readonly SceneNode[], at: Point): SceneNode | undefined {
  const holdsPoint = (node: SceneNode): boolean =>
    !!node.size &&
    !node.invisible &&
    distanceTo(node.geometry.outline, { x: at.x - node.x, y: at.y - node.y }) <= 0;
  return nodes
    .filter(holdsPoint)
    .sort((a, b) => a.depth - b.depth)
    .at(-1);
}
