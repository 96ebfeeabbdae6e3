/** Takes a layered layout's result into the scene. */
import { addBoxes, sizeOf } from '../../../geometry/box.js';
import { routeAt } from '../../../layout/common/route-list.js';
import type { LayoutInput, LayoutResult } from '../../../layout/types.js';
import type { SceneNode } from '../../items.js';
import type { LayoutItems } from '../../layout/input.js';
import type { Scene } from '../../scene.js';
import { membersBox } from './cluster-boxes.js';
import type { Group } from './groups.js';
import { pathOf } from './paths.js';

/** A collapsed cluster stands at the centroid of its members, so they go where it does. */
function moveMembers(members: SceneNode[], x: number, y: number): void {
  const placed = members.filter((node) => node.placed);
  const mean = (axis: 'targetX' | 'targetY'): number =>
    placed.reduce((sum, node) => sum + node[axis], 0) / placed.length;
  const [dx, dy] = [x - mean('targetX'), y - mean('targetY')];
  for (const node of members)
    node.setTarget(node.placed ? node.targetX + dx : x, node.placed ? node.targetY + dy : y);
}

/** Forgets all that a layered layout has left. */
export function clearResult({ all, links, clusters }: Scene): void {
  for (const node of all.nodes) if (node.laidOutSize) node.laidOutSize = undefined;
  for (const list of [all.links, links])
    for (const link of list) if (link.laidOut) link.laidOut = link.path = undefined;
  for (const cluster of clusters.list) cluster.margins = undefined;
}

/** `held` nodes are in a drag, and stay. */
export function applyResult(
  scene: Scene,
  { nodes, links }: LayoutItems,
  groups: Group[],
  { dragged }: LayoutInput,
  { x, y, boxes, routes }: LayoutResult,
  held: ReadonlySet<SceneNode>,
): void {
  clearResult(scene);
  nodes.forEach((node, index) => {
    if (!dragged?.has(index)) [node.home, node.dragged] = [{ x: x[index], y: y[index] }, held.has(node)];
    if (node.collapsedCluster) moveMembers(node.collapsedCluster.members, x[index], y[index]);
    if (!held.has(node)) node.setTarget(x[index], y[index]);
  });
  groups.forEach((group, index) => {
    if (group.kind === 'node') {
      const { width, height } = sizeOf(boxes![index]);
      group.laidOutSize = { width: Math.ceil(width - 1e-6), height: Math.ceil(height - 1e-6) };
    }
  });
  for (const node of nodes) if (node.size) node.size = node.laidOutSize ?? node.wantedSize;
  groups.forEach((group, index) => {
    if (group.kind === 'cluster') group.margins = addBoxes(boxes![index], membersBox(group, true), -1);
  });
  links.forEach((link, index) => {
    const route = !held.has(link.source) && !held.has(link.target) && routeAt(routes!, index);
    link.path = link.laidOut = route ? pathOf(route, link) : undefined;
  });
}
