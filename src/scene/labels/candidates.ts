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
import { boxOfPatch, type Patch } from '../../geometry/label-space.js';
import { step } from '../../geometry/vector.js';
import { visibleBox, type View } from '../../geometry/view.js';
import type { LabelSpot, SceneCluster, SceneItem, SceneLink, SceneNode } from '../items.js';
import { blockOf, loopLabelShift, outsideLabel, spotsOf } from './sides.js';
import { currentHull, routeOf } from '../routes.js';
import type { Scene } from '../scene.js';
import type { Theme } from '../../render/theme/page-theme.js';

export interface PlacedLabel extends Patch {
  /** For a node's label. */
  spot?: LabelSpot;
  /** It lies over other nodes, so it must be drawn above them. */
  covers: boolean;
}

export type PlacedLabels = Map<SceneItem, PlacedLabel>;

export interface LabelStage {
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
export const MOST_TRIED = 600;
/** The most important nodes are labelled even where that covers lesser ones. */
export const LEADERS = 8;

/** Where labels must stay for none to be cut by the edge of a view. */
export function labelLimit(view: View, size: Size): Box {
  return grow(placeBox(visibleBox(view, size), 0, 0, view.zoom), -MARGIN.x);
}

export function screenScale({ scene, zoom }: LabelStage): number {
  return zoom * scene.markScale;
}

export function patchOf(box: Box): Patch {
  return { ...centreOf(box), ...sizeOf(box), angle: 0 };
}

export function padded(patch: Patch, margin = MARGIN): Patch {
  return { ...patch, width: patch.width + 2 * margin.x, height: patch.height + 2 * margin.y };
}

export function nodeOptions(stage: LabelStage, node: SceneNode, centreX: number): PlacedLabel[] {
  const label = outsideLabel(node);
  if (!label) return [];
  const scale = screenScale(stage);
  const centre = { x: node.x * stage.zoom, y: node.y * stage.zoom };
  const options = spotsOf(node, label, blockOf(node, label, stage.theme), centreX).map((spot) => {
    const box = placeBox(spot.box, centre.x + spot.at.x * scale, centre.y + spot.at.y * scale);
    return { ...patchOf(box), spot, covers: false };
  });
  const { limit, panels } = stage;
  const isSeen = (box: Box): boolean =>
    encloses(limit!, box) && !panels?.some((panel) => intersects(panel, box));
  const within = limit && holds(limit, centre) && options.filter((option) => isSeen(boxOfPatch(option)));
  // A label wider than the element fits nowhere, and is better cut than absent in a graph that has room for it.
  return within && (within.length > 0 || stage.scene.nodes.length > LEADERS) ? within : options;
}

export function linkOption(stage: LabelStage, link: SceneLink): PlacedLabel | undefined {
  const label = outsideLabel(link);
  if (!label || link.look.hidden) return undefined;
  const { curve, middle, angle } = routeOf(stage.scene, link);
  const { width, height } = blockOf(link, label, stage.theme);
  const [x, y] = [middle.x + (label.offsetX ?? 0), middle.y + (label.offsetY ?? 0)];
  const patch = {
    x: x * stage.zoom,
    y: y * stage.zoom,
    width,
    height,
    angle: link.look.smooth ? 0 : angle,
    covers: false,
  };
  return link.source === link.target
    ? { ...patch, ...step(patch, loopLabelShift(curve, middle, patch), 1), angle: 0 }
    : patch;
}

export function clusterOption(stage: LabelStage, cluster: SceneCluster): PlacedLabel | undefined {
  const label = cluster.placed && outsideLabel(cluster);
  if (!label) return undefined;
  const { top } = currentHull(stage.scene, cluster);
  const { width, height } = blockOf(cluster, label, stage.theme);
  return {
    x: top.x * stage.zoom,
    y: top.y * stage.zoom - height / 2 - 3,
    width,
    height,
    angle: 0,
    covers: false,
  };
}
