/** Notes where on a canvas each item is and how it looks, so that the next picture can be compared with it. */
import type { SceneLink, SceneNode } from '../../scene/items.js';
import type { DrawContext } from '../draw-context.js';
import type { Drawn } from './damage.js';
import { isBareLine, isDetailed } from './links.js';
import { reachOf } from './nodes.js';
import type { Area } from './tiled-canvas.js';

/** Device pixels around a mark that its smoothed edge may colour. */
const BLUR = 1.5;

/** A template's colours come with its shape, which many nodes may share. */
function lookOf({ geometry: { paint }, style }: SceneNode): object {
  return paint && style.opacity !== undefined ? { ...paint, opacity: style.opacity } : (paint ?? style);
}

export function describeNodes(
  frame: DrawContext,
  { region, scale }: Area,
  items: readonly SceneNode[],
  lines: Float32Array,
): Drawn<SceneNode> {
  items.forEach((node, index) => {
    const at = 5 * index;
    lines[at] = lines[at + 2] = (node.x - region.left) * scale;
    lines[at + 1] = lines[at + 3] = (node.y - region.top) * scale;
    lines[at + 4] = BLUR + (reachOf(frame, node) * scale) / frame.zoom;
  });
  return { items, lines, looks: items.map(lookOf) };
}

/** Undefined where some link is more than a bare line. */
export function describeLinks(
  frame: DrawContext,
  { region, scale }: Area,
  items: readonly SceneLink[],
  lines: Float32Array,
): Drawn<SceneLink> | undefined {
  const { left, top } = region;
  const { itemScale } = frame.scene;
  for (let index = 0, at = 0; index < items.length; index++, at += 5) {
    const link = items[index];
    if (!isBareLine(link, isDetailed(frame, link))) return undefined;
    lines[at] = (link.source.x - left) * scale;
    lines[at + 1] = (link.source.y - top) * scale;
    lines[at + 2] = (link.target.x - left) * scale;
    lines[at + 3] = (link.target.y - top) * scale;
    lines[at + 4] = BLUR + link.style.width * itemScale * scale;
  }
  return { items, lines, looks: items.map(({ style }) => style) };
}
