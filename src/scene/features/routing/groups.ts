/** The containers and open clusters of what is drawn, as one tree. */
import { placeBox, type Box, type Point } from '../../../geometry/box.js';
import type { SceneCluster, SceneNode } from '../../items.js';
import type { Scene } from '../../scene.js';

export type Group = SceneNode | SceneCluster;

export interface GroupTree {
  /** Each comes after the one around it. */
  groups: Group[];
  /** For a node or a group: the index of the innermost group around it. */
  parents: Map<Group, number>;
}

export function targetOf({ targetX, targetY }: SceneNode): Point {
  return { x: targetX, y: targetY };
}

/** A node's body at its target. */
export function bodyOf({ layoutGeometry, style, targetX, targetY }: SceneNode): Box {
  return placeBox(layoutGeometry.outline.box, targetX, targetY, style.scale);
}

/** A collapsed cluster is where its first member is. */
function containerOf(node: SceneNode): SceneNode | undefined {
  return (node.collapsedCluster?.members[0] ?? node).lineage.slice(1).find(({ shown }) => shown);
}

/** A cluster whose members lie in several containers cannot be one box, and is left out. */
export function groupTreeOf(
  scene: Scene,
  counts: (cluster: SceneCluster) => boolean = () => true,
): GroupTree {
  const homes = new Map<SceneCluster, SceneNode | undefined>();
  for (const cluster of scene.clusters.open.filter(counts)) {
    const members = new Set(cluster.drawn);
    const around = new Set([...members].map(containerOf).filter((container) => !members.has(container!)));
    if (around.size === 1) homes.set(cluster, [...around][0]);
  }
  const indices = new Map<Group, number>();
  const parents = new Map<Group, number>();
  const enclose = (
    item: Group,
    container: SceneNode | undefined,
    innermost: SceneCluster | undefined,
  ): void => {
    const chain = innermost ? scene.clusters.chainOf(innermost) : [];
    const parent =
      chain.find((each) => each !== item && homes.has(each) && homes.get(each) === container) ?? container;
    if (!parent) return;
    if (!indices.has(parent)) {
      if (parent.kind === 'cluster') enclose(parent, container, parent);
      else enclose(parent, containerOf(parent), parent.cluster);
      indices.set(parent, indices.size);
    }
    parents.set(item, indices.get(parent)!);
  };
  if (homes.size + scene.nested.length > 0)
    for (const node of scene.nodes) enclose(node, containerOf(node), node.collapsedCluster ?? node.cluster);
  return { groups: [...indices.keys()], parents };
}
