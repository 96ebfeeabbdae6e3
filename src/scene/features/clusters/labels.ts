/** The labels of open clusters, and the room that hulls make for their members' labels. */
import { centredBox, cornersOf, encloses, placeBox, type Box } from '../../../geometry/box.js';
import { boxOfRotatedRect, type LabelSpace } from '../../../geometry/label-space.js';
import type { Extent } from '../../../geometry/view.js';
import type { PlacedLabel, SceneCluster, SceneItem } from '../../items.js';
import { MAX_TRIED, padded, type LabelContext } from '../../labels/candidates.js';
import { blockOf, outsideLabel } from '../../labels/sides.js';
import type { Scene } from '../../scene.js';
import type { Theme } from '../../theme.js';
import { currentHull, hullOf } from './hulls.js';

/** The labels that have been placed so far, at a zoom and within a limit. */
export interface Labelling {
  zoom: number;
  limit?: Box;
  placed: Map<SceneItem, PlacedLabel>;
  taken: LabelSpace;
}

const POINT = centredBox(0, 0);

export function clusterOption(context: LabelContext, cluster: SceneCluster): PlacedLabel | undefined {
  const label = cluster.placed && outsideLabel(cluster);
  if (!label) return undefined;
  const own = context.scene.features.routing?.labelOf(cluster, context.zoom);
  if (own) return own;
  const { top } = currentHull(context.scene, cluster);
  const { width, height } = blockOf(cluster, label, context.theme);
  return {
    x: top.x * context.zoom,
    y: top.y * context.zoom - height / 2 - 3,
    width,
    height,
    angle: 0,
    covers: false,
  };
}

function holdLabels(cluster: SceneCluster, labels: SceneCluster['labels']): void {
  Object.assign(cluster, { labels, hullAt: -1 });
}

/** Widens each hull around its members' labels. Its own label moves up with its edge, where there is room. */
export function widenHulls(context: LabelContext & Labelling): void {
  const { scene, zoom, limit, placed, taken } = context;
  for (const cluster of scene.clusters.open) {
    const labels: SceneCluster['labels'] = new Map();
    for (const node of cluster.drawn)
      if (placed.has(node))
        labels.set(node, placeBox(boxOfRotatedRect(placed.get(node)!), -node.x, -node.y, 1 / zoom));
    holdLabels(cluster, labels);
    const before = placed.get(cluster);
    const option = before && clusterOption(context, cluster);
    if (!option || (limit && !encloses(limit, boxOfRotatedRect(option)))) continue;
    if ([...taken.under(option)].some((other) => other !== before)) continue;
    placed.set(cluster, option);
    taken.add(option);
  }
}

export function placeClusterLabels(context: LabelContext & Labelling): void {
  const { placed, taken } = context;
  const { open } = context.scene.clusters;
  for (const cluster of open) holdLabels(cluster, new Map());
  // Other labels that were placed for these hulls, as for the screen before an export, no longer go with them.
  if (open.length > 0) context.scene.labelVersion++;
  for (const cluster of open.slice(0, MAX_TRIED)) {
    const option = clusterOption(context, cluster);
    if (!option || taken.under(padded(option)).size > 0) continue;
    placed.set(cluster, option);
    taken.add(option);
  }
}

export function hullExtents(scene: Scene, cluster: SceneCluster, theme: Theme): Extent[] {
  if (!cluster.placed) return [];
  const { box, top } = hullOf(scene, cluster, scene.unit, true);
  const extents: Extent[] = cornersOf(box).map((corner) => ({ ...corner, item: POINT }));
  const label = outsideLabel(cluster);
  if (!label) return extents;
  const { width, height } = blockOf(cluster, label, theme);
  return [
    ...extents,
    {
      ...top,
      item: POINT,
      label: { at: { x: 0, y: 0 }, box: placeBox(centredBox(width, height), 0, -height / 2 - 3) },
    },
  ];
}
