/** The labels of a diagram, which have room of their own in it and so shrink with it. */
import { centredBox, placeBox, type Box, type Size } from '../../../geometry/box.js';
import {
  TITLE_INSET,
  type LabelSide,
  type PlacedLabel,
  type SceneCluster,
  type SceneLink,
  type SceneNode,
} from '../../items.js';
import { linkOption, patchOf, type LabelContext } from '../../labels/candidates.js';
import { blockOf, labelSides, outsideLabel, placeOn } from '../../labels/sides.js';
import type { Theme } from '../../theme.js';
import { bodyOf } from './groups.js';

/** Past this many items, their labels are too small to read at the fitted zoom, and get no room. */
export const MAX_MEASURED = 2000;
/** Below these zooms a label cannot be read. Nodes and clusters then take turns at showing theirs at full size. */
const MIN_ZOOM = { link: 0.15, title: 0.2, node: 0.3 };
/** Pixels between a node and its label. */
const GAP = 4;

/** The room for a link's label, also where its template prints that. */
export function linkLabelSize(link: SceneLink, theme: Theme): Size | undefined {
  const { label, labelVisibility, labelBackground, hidden } = link.style;
  if (!label || labelVisibility !== 'always' || hidden) return undefined;
  const { width, height } = blockOf(link, label, theme);
  return { width: width + (labelBackground ? 8 : 2), height: height + (labelBackground ? 3 : 0) };
}

/** Where a label is that lies inside its node, or that the data gives a place. */
function ownSide(node: SceneNode, theme: Theme): LabelSide | undefined {
  const label = outsideLabel(node)!;
  const isPlaced = (label.anchor ?? label.offsetX ?? label.offsetY) !== undefined;
  if (!isPlaced && !node.style.mayHoldLabel) return undefined;
  const [side] = labelSides(node, label, blockOf(node, label, theme), 0, 1);
  return isPlaced || side.inside ? side : undefined;
}

/** The size of any other label that stands beside its node. */
export function nodeLabelSize(node: SceneNode, theme: Theme): Size | undefined {
  const label = outsideLabel(node);
  if (!label || ownSide(node, theme)) return undefined;
  const { width, height } = blockOf(node, label, theme);
  return { width, height };
}

/** Links run along the direction, so the label is to the right of the node, or under it where they run sideways. */
export function nodeLabelBox(node: SceneNode, { width, height }: Size, isSideways: boolean): Box {
  const { right, bottom } = bodyOf(node);
  const [x, y] = isSideways
    ? [node.targetX, bottom + GAP + height / 2]
    : [right + GAP + width / 2, node.targetY];
  return placeBox(centredBox(width, height), x, y);
}

export function titleSize(cluster: SceneCluster, theme: Theme): Size {
  const label = cluster.item.label;
  return label ? blockOf(cluster, { text: label }, theme) : { width: 0, height: 0 };
}

export function nodeLabel(
  { zoom, theme }: LabelContext,
  node: SceneNode,
  isSideways: boolean,
): PlacedLabel | undefined {
  if (zoom < MIN_ZOOM.node || !outsideLabel(node)) return undefined;
  const size = nodeLabelSize(node, theme);
  const scale = Math.min(1, zoom);
  const side = size
    ? placeOn(node, isSideways ? { x: 0, y: 1 } : { x: 1, y: 0 }, size)
    : ownSide(node, theme)!;
  side.box = placeBox(side.box, 0, 0, scale);
  const box = placeBox(side.box, (node.x + side.at.x) * zoom, (node.y + side.at.y) * zoom);
  return { ...patchOf(box), side, scale, covers: false };
}

export function linkLabel(context: LabelContext, link: SceneLink): PlacedLabel | undefined {
  const option = context.zoom >= MIN_ZOOM.link && linkOption(context, link);
  const scale = Math.min(1, context.zoom);
  return option
    ? { ...option, angle: 0, width: option.width * scale, height: option.height * scale, scale }
    : undefined;
}

/** In the top left corner of the cluster's box. */
export function clusterTitle(
  { scene, zoom, theme }: LabelContext,
  cluster: SceneCluster,
): PlacedLabel | undefined {
  if (zoom < MIN_ZOOM.title || !cluster.placed || !outsideLabel(cluster)) return undefined;
  const { box } = scene.features.clusters!.hullOf(cluster);
  const { width, height } = titleSize(cluster, theme);
  const scale = Math.min(1, zoom);
  const title = placeBox({ left: 0, top: 0, right: width, bottom: height }, TITLE_INSET.x, TITLE_INSET.y);
  return { ...patchOf(placeBox(title, box.left * zoom, box.top * zoom, scale)), scale, covers: false };
}
