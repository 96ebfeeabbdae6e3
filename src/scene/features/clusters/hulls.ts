/** The outlines of open clusters. */
import { cornersOf, grow, placeBox, type Point } from '../../../geometry/box.js';
import { hullAround, type Hull } from '../../../geometry/hull.js';
import { isCircle } from '../../../geometry/outline.js';
import type { SceneCluster } from '../../items.js';
import type { Scene } from '../../scene.js';
import { hullPadding } from './padding.js';

/** A label needs this much less padding than a body. */
const LABEL_INSET = 7;
const OCTAGON = Array.from({ length: 8 }, (_, i) => ({
  x: Math.cos((i * Math.PI) / 4),
  y: Math.sin((i * Math.PI) / 4),
}));

/** The hull around where a cluster's nodes and their labels are, or with `final`, where the nodes are heading. */
export function hullOf(
  { features: { routing } }: Scene,
  cluster: SceneCluster,
  itemScale: number,
  final = false,
): Hull {
  const points = cluster.drawn.flatMap((node): Point[] => {
    const [x, y] = final ? [node.targetX, node.targetY] : [node.x, node.y];
    const { outline } = node.geometry;
    const scale = node.style.scale * itemScale;
    if (!node.placed) return [];
    if (!isCircle(outline)) return cornersOf(placeBox(outline.box, x, y, scale));
    const radius = Math.max(itemScale, outline.box.right * scale);
    return OCTAGON.map((unit) => ({ x: x + unit.x * radius, y: y + unit.y * radius }));
  });
  for (const [{ x, y }, box] of final ? [] : cluster.labels)
    points.push(...cornersOf(grow(placeBox(box, x, y), -LABEL_INSET * itemScale)));
  const hull = hullAround(points, hullPadding(cluster) * itemScale);
  return routing?.hullOf(cluster, hull, final) ?? hull;
}

/** The hull of an open cluster, worked out once for each state of the scene. */
export function currentHull(scene: Scene, cluster: SceneCluster): Hull {
  if (cluster.hullAt !== scene.geometryVersion)
    [cluster.hull, cluster.hullAt] = [hullOf(scene, cluster, scene.itemScale), scene.geometryVersion];
  return cluster.hull!;
}

/** The hull as it is drawn, in the scene's `pathUnit`. */
export function drawnHull(scene: Scene, cluster: SceneCluster): Hull {
  const hull = currentHull(scene, cluster);
  const factor = 1 / scene.pathUnit;
  return factor === 1
    ? hull
    : hullAround(
        hull.ring.map(({ x, y }) => ({ x: x * factor, y: y * factor })),
        hull.padding * factor,
      );
}
