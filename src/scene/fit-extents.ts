/** What a view must hold to show part of a scene whole. Goes by where nodes are heading. */
import {
  centredBox,
  clamp,
  cornersOf,
  emptyBox,
  include,
  placeBox,
  sizeOf,
  type Box,
  type Size,
} from '../geometry/box.js';
import { samplesOf } from '../geometry/curve.js';
import { boxOfRotatedRect } from '../geometry/label-space.js';
import type { Extent } from '../geometry/view.js';
import type { SceneLink, SceneNode } from './items.js';
import { blockOf, centreXOf, loopLabelShift, outsideLabel, labelSides } from './labels/sides.js';
import { finalRouteOf, isDirect } from './link-geometry.js';
import type { Scene } from './scene.js';
import type { Theme } from './theme.js';

/** Past this many nodes, most labels are hidden at the fitted zoom, and those that show keep inside by themselves. */
const MAX_LABELLED = 400;
/** A label may claim this share of the width on either side, so that one long name cannot shrink the graph away. */
const LABEL_SHARE = { few: 0.35, many: 0.13 };
/** Small dots may be enlarged up to this size on screen, in pixels. */
const COMFORTABLE_DOT = 28;
/** Square pixels that a node needs for its label to be likely to show. */
const LABEL_AREA = 3000;
const NARROW = 480;
const FEW = 12;
const POINT = centredBox(0, 0);

function nodeExtent(node: SceneNode): Extent {
  return {
    x: node.targetX,
    y: node.targetY,
    item: placeBox(node.layoutGeometry.bounds, 0, 0, node.style.scale),
  };
}

function linkExtents(scene: Scene, link: SceneLink, theme: Theme): Extent[] {
  const label = link.style.labelVisibility === 'always' && outsideLabel(link);
  if (link.style.hidden || (isDirect(link) && !label)) return [];
  const { curve, middle, angle } = finalRouteOf(scene, link);
  const extents: Extent[] = samplesOf(curve, 6).map((point) => ({ ...point, item: POINT }));
  if (label) {
    const block = blockOf(link, label, theme);
    const isLoop = link.source === link.target;
    const centre = isLoop ? loopLabelShift(curve, middle, block) : { x: 0, y: 0 };
    const box = boxOfRotatedRect({
      ...centre,
      width: Math.min(block.width, 120),
      height: block.height,
      angle: isLoop || link.style.smooth || link.path ? 0 : angle,
    });
    extents.push({ ...middle, item: POINT, label: { at: { x: 0, y: 0 }, box } });
  }
  return extents;
}

/** Two extents that stand for very many nodes. */
function rimOf(nodes: readonly SceneNode[]): Extent[] {
  const [positions, bounds] = [emptyBox(), emptyBox()];
  for (const { targetX, targetY, layoutGeometry, style } of nodes) {
    include(positions, targetX, targetY);
    include(bounds, layoutGeometry.bounds.left * style.scale, layoutGeometry.bounds.top * style.scale);
    include(bounds, layoutGeometry.bounds.right * style.scale, layoutGeometry.bounds.bottom * style.scale);
  }
  return [
    { x: positions.left, y: positions.top, item: bounds },
    { x: positions.right, y: positions.bottom, item: bounds },
  ];
}

function ownExtents(scene: Scene, subset: readonly SceneNode[], theme: Theme, size: Size): Extent[] {
  const nodes = subset.every((node) => node.placed) ? subset : subset.filter((node) => node.placed);
  const hulls = (subset === scene.nodes && scene.features.clusters?.extents()) || [];
  // A diagram's labels shrink with it, and its routes may pass outside all nodes.
  if (subset === scene.nodes && scene.features.routing?.isLayered)
    return nodes.length > 0
      ? [
          ...hulls,
          ...cornersOf(scene.features.routing.extent()).map((corner) => ({ ...corner, item: POINT })),
        ]
      : [];
  if (nodes.length > MAX_LABELLED) return [...rimOf(nodes), ...hulls];
  const centreX = centreXOf(scene.nodes);
  // In a small element most labels hide, and room for them all would leave none for the graph.
  const isRoomy = nodes.length * LABEL_AREA <= size.width * size.height;
  const reach =
    size.width *
    (nodes.length <= FEW ? LABEL_SHARE.few : isRoomy && size.width > NARROW ? LABEL_SHARE.many : 0);
  const extents = nodes.map((node) => {
    const label = outsideLabel(node);
    if (!label) return nodeExtent(node);
    const [{ at, box }] = labelSides(node, label, blockOf(node, label, theme), centreX);
    const kept = { ...box, left: Math.max(box.left, -reach), right: Math.min(box.right, reach) };
    return { ...nodeExtent(node), label: { at, box: kept } };
  });
  extents.push(...hulls);
  const members = new Set(nodes);
  const links = scene.links.filter((link) => members.has(link.source) && members.has(link.target));
  return links.length > 2 * MAX_LABELLED
    ? extents
    : extents.concat(links.flatMap((link) => linkExtents(scene, link, theme)));
}

/** The same extent on the far side of the origin. */
function mirrored({ x, y, item, label }: Extent): Extent {
  const flip = (box: Box): Box => ({
    left: -box.right,
    top: -box.bottom,
    right: -box.left,
    bottom: -box.top,
  });
  return {
    x: -x,
    y: -y,
    item: flip(item),
    label: label && { at: { x: -label.at.x, y: -label.at.y }, box: flip(label.box) },
  };
}

/** Where `focus` nodes are held on or around the origin, the whole graph is framed with that at its centre. */
export function extentsOf(scene: Scene, subset: readonly SceneNode[], theme: Theme, size: Size): Extent[] {
  const extents = ownExtents(scene, subset, theme, size);
  const focus = subset === scene.nodes ? subset.filter(({ item }) => item.focus) : [];
  const sum = (axis: 'targetX' | 'targetY'): number => focus.reduce((total, node) => total + node[axis], 0);
  const isCentred = focus.length > 0 && Math.hypot(sum('targetX'), sum('targetY')) < scene.unit;
  return isCentred ? [...extents, ...extents.map(mirrored)] : extents;
}

/** How far fitting may zoom in: never for cards or a lone node, and up to twice for a crowd of small dots. */
export function largestFitZoom(nodes: readonly SceneNode[]): number {
  const sizes = nodes.slice(0, MAX_LABELLED).map(({ layoutGeometry, style }) => {
    const { width, height } = sizeOf(layoutGeometry.bounds);
    return Math.max(width, height) * style.scale;
  });
  const median = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 0;
  return clamp(Math.min(COMFORTABLE_DOT / median, 1 + (nodes.length - 1) / 10), 1, 2);
}
