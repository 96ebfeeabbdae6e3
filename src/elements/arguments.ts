/** Checks what the page passes to the element's methods. A wrong argument throws, and nothing changes. */
import type { Point } from '../geometry/box.js';
import type { GraphSelection } from '../interaction/selection.js';
import type { Id } from '../model/data.js';
import { GraphError, quote } from '../support/problems.js';
import { isRecord, numberArgument, SIZE } from '../support/value-checks.js';
import type { SceneCluster, SceneItem, SceneNode } from '../scene/items.js';
import type { Scene } from '../scene/scene.js';

export type SelectionInput = Partial<Record<keyof GraphSelection, readonly Id[]>> | readonly Id[] | null;

function found<T>(item: T | undefined, kind: string, id: Id): T {
  if (item === undefined)
    throw new GraphError('unknown-id', `There is no ${kind} with the id ${quote(String(id))}.`);
  return item;
}

export function nodesWith(scene: Scene, ids: Id | Iterable<Id>): SceneNode[] {
  const list = typeof ids === 'object' && ids !== null && Symbol.iterator in ids ? [...ids] : [ids];
  return list.map((id) => found(scene.nodeById.get(String(id)), 'node', id));
}

/** A cluster, or else a node that may have children. */
export function foldableWith(scene: Scene, id: Id): SceneCluster | SceneNode {
  const cluster = scene.clusters.get(String(id));
  const exists = cluster && (cluster.members.length > 0 || scene.graph.clusters.includes(cluster.item));
  const node = scene.nodeById.get(String(id));
  // Where all links lead from children to parents, none leaves the root.
  const mayBeInward = (): boolean =>
    scene.graph.nodes.every(({ outDegree }) => outDegree < 2) &&
    scene.graph.nodes.some(({ inDegree }) => inDegree > 1);
  const hasChildren =
    node && (node.childCount || node.children.length || node.item.outDegree || mayBeInward());
  return exists ? cluster : found(hasChildren ? node : undefined, node ? 'cluster or parent' : 'cluster', id);
}

/** A bare list of ids means nodes, or links where no node has the id. */
export function itemsIn(scene: Scene, selection: SelectionInput): SceneItem[] {
  const { nodeById, linkById } = scene;
  const find = (
    ids: readonly Id[] | undefined,
    kind: string,
    get: (id: string) => SceneItem | undefined,
  ): SceneItem[] => (ids ?? []).map((id) => found(get(String(id)), kind, id));
  if (Array.isArray(selection))
    return find(selection, 'node or link', (id) => nodeById.get(id) ?? linkById.get(id));
  const { nodes, links } = (selection ?? {}) as GraphSelection;
  return [...find(nodes, 'node', (id) => nodeById.get(id)), ...find(links, 'link', (id) => linkById.get(id))];
}

export function depthArgument(depth: unknown = 1): number {
  return depth === Infinity ? depth : numberArgument(depth, 'depth', SIZE);
}

/** A point given as two numbers, as `{x, y}`, or as a mouse event. */
export function pointArgument(first: unknown, second: unknown): Point {
  const [x, y] = isRecord(first) ? [first.clientX ?? first.x, first.clientY ?? first.y] : [first, second];
  return { x: numberArgument(x, 'x'), y: numberArgument(y, 'y') };
}
