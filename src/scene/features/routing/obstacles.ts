/** What links must keep clear of, at the nodes' targets. */
import { centreOf, holds, type Box } from '../../../geometry/box.js';
import { ObstacleIndex, type Obstacle } from '../../../geometry/routing/index.js';
import type { SceneCluster, SceneNode } from '../../items.js';
import type { Scene } from '../../scene.js';
import { bodyOf, groupTreeOf, type Group } from './groups.js';

export interface Obstacles {
  index: ObstacleIndex;
  /** The index of each node and cluster. */
  of: Map<Group, number>;
  labels: Box[];
}

/** The clusters that links go round: boxes that hold no stranger, as they may after a drag. */
function walledClusters(scene: Scene): Map<SceneCluster, Box> {
  const boxes = new Map<SceneCluster, Box>();
  if (!scene.features.routing!.hasBoxes || scene.clusters.open.length === 0) return boxes;
  const nodes = scene.nodes.filter(({ placed, size }) => placed && !size);
  const index = new ObstacleIndex(nodes.map((node) => ({ box: bodyOf(node), parent: -1, isGroup: false })));
  for (const cluster of scene.clusters.open.filter(({ placed }) => placed)) {
    const { box } = scene.features.clusters!.finalHull(cluster);
    const members = new Set(cluster.drawn);
    const isStranger = (i: number): boolean =>
      !nodes[i].lineage.some((node) => members.has(node)) && holds(box, centreOf(index.obstacles[i].box));
    if (![...index.within(box)].some(isStranger)) boxes.set(cluster, box);
  }
  return boxes;
}

/** `labelOf` gives the box of a label that has its own room beside a node. */
export function obstaclesOf(scene: Scene, labelOf: (node: SceneNode) => Box | undefined): Obstacles {
  const boxes = walledClusters(scene);
  const { groups, parents } = groupTreeOf(scene, (cluster) => boxes.has(cluster));
  const of = new Map(groups.map((group, index) => [group, index]));
  for (const node of scene.nodes) if (node.placed && !of.has(node)) of.set(node, of.size);
  const obstacles: Obstacle[] = [];
  const labels: Box[] = [];
  for (const item of of.keys()) {
    const parent = parents.get(item) ?? -1;
    if (item.kind === 'cluster') obstacles.push({ box: boxes.get(item)!, parent, isGroup: true });
    else {
      const round = !item.templated && item.style.shape !== 'box' && item.style.shape !== 'square';
      obstacles.push({ box: bodyOf(item), parent, isGroup: !!item.size, round });
      const label = labelOf(item);
      if (label) labels.push(label);
    }
  }
  for (const box of labels) obstacles.push({ box, parent: -1, isGroup: false });
  return { index: new ObstacleIndex(obstacles), of, labels };
}
