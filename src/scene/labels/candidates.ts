/** The patches of the screen that each item's label could take. */
import {
  centreOf,
  encloses,
  grow,
  holds,
  intersects,
  placeBox,
  sizeOf,
  type Box,
  type Size,
} from '../../geometry/box.js';
import { boxOfRotatedRect, type RotatedRect } from '../../geometry/label-space.js';
import { step } from '../../geometry/vector.js';
import { visibleBox, type View } from '../../geometry/view.js';
import { leastRadius } from '../culling.js';
import type { PlacedLabel, SceneItem, SceneLink, SceneNode } from '../items.js';
import { blockOf, loopLabelShift, outsideLabel, labelSides } from './sides.js';
import { routeOf } from '../link-geometry.js';
import type { Scene } from '../scene.js';
import type { Theme } from '../theme.js';

export type { PlacedLabel };
export type PlacedLabels = Map<SceneItem, PlacedLabel>;

export interface LabelContext {
  scene: Scene;
  theme: Theme;
  zoom: number;
  /** Where labels must stay, in screen pixels from the graph's origin. */
  limit?: Box;
  /** What lies over the picture within that limit. */
  panels?: Box[];
}

/** Clear space around each label. */
export const MARGIN = { x: 6, y: 2 };
/** No screen has room for more labels than this, so the rest are not tried. */
export const MAX_TRIED = 600;
/** The most important nodes are labelled even where that covers lesser ones. */
export const LEADERS = 8;

/** From this many nodes on, most are too small to be seen one by one. */
export const LARGE_GRAPH = 250;
/** In screen pixels: the least radius of a node that has a label in a large graph. */
const LABELLED_RADIUS = 3;

export function radiusOf(node: SceneNode): number {
  const { box } = node.geometry.outline;
  return Math.min(box.right, box.bottom) * node.style.scale || 0;
}

/** Where labels must stay for none to be cut by the edge of a view. */
export function labelLimit(view: View, size: Size): Box {
  return grow(placeBox(visibleBox(view, size), 0, 0, view.zoom), -MARGIN.x);
}

export function screenScale({ scene, zoom }: LabelContext): number {
  return zoom * scene.itemScale;
}

export function patchOf(box: Box): RotatedRect {
  return { ...centreOf(box), ...sizeOf(box), angle: 0 };
}

export function padded(patch: RotatedRect, margin = MARGIN): RotatedRect {
  // A label that has room of its own may have no more than that.
  if ('scale' in patch) return patch;
  return { ...patch, width: patch.width + 2 * margin.x, height: patch.height + 2 * margin.y };
}

export function nodeOptions(context: LabelContext, node: SceneNode, centreX: number): PlacedLabel[] {
  const label = outsideLabel(node);
  if (!label) return [];
  const own = context.scene.features.routing?.labelOf(node, context.zoom);
  if (own) return [own];
  const { scene } = context;
  const least = scene.nodes.length > LARGE_GRAPH ? Math.max(LABELLED_RADIUS, leastRadius(scene, node)) : 0;
  const grown = Math.max(1, least / (radiusOf(node) * screenScale(context) || least + 1));
  const scale = screenScale(context) * grown;
  const centre = { x: node.x * context.zoom, y: node.y * context.zoom };
  const options = labelSides(node, label, blockOf(node, label, context.theme), centreX, scale).map((side) => {
    const box = placeBox(side.box, centre.x + side.at.x * scale, centre.y + side.at.y * scale);
    return { ...patchOf(box), side, grown, covers: false };
  });
  const { limit, panels } = context;
  const isSeen = (box: Box): boolean =>
    encloses(limit!, box) && !panels?.some((panel) => intersects(panel, box));
  const within =
    limit && holds(limit, centre) && options.filter((option) => isSeen(boxOfRotatedRect(option)));
  // A label wider than the element fits nowhere, and is better cut than absent in a graph that has room for it.
  return within && (within.length > 0 || context.scene.nodes.length > LEADERS) ? within : options;
}

export function linkOption(context: LabelContext, link: SceneLink): PlacedLabel | undefined {
  const label = outsideLabel(link);
  if (!label || link.style.hidden) return undefined;
  const { curve, middle, angle } = routeOf(context.scene, link);
  const { width, height } = blockOf(link, label, context.theme);
  const [x, y] = [middle.x + (label.offsetX ?? 0), middle.y + (label.offsetY ?? 0)];
  const patch = {
    x: x * context.zoom,
    y: y * context.zoom,
    width,
    height,
    angle: link.style.smooth || link.path || context.scene.isDiagram ? 0 : angle,
    covers: false,
  };
  return link.source === link.target && !link.path?.label
    ? { ...patch, ...step(patch, loopLabelShift(curve, middle, patch), 1), angle: 0 }
    : patch;
}
