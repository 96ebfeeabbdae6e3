/** Brings a scene's items up to date with a new graph or an edit, and notes what has changed. */
import type { UpdateCause } from '../layout/run/cause.js';
import { areSimple, edited, rebuilt, withChanges } from '../model/apply-changes.js';
import type { Change } from '../model/edits.js';
import type { Graph, GraphLink, GraphNode } from '../model/graph.js';
import { equal } from '../support/plain.js';
import { eachInSteps, runAtOnce, type Steps } from '../support/slices.js';
import { SceneLink, SceneNode, type ById } from './items.js';
import type { Scene } from './scene.js';

/** Takes a position or a pin from the data where that has changed it, or is `stored`. Returns whether it moved. */
function adoptPlace(
  node: SceneNode,
  item: GraphNode,
  before: GraphNode | undefined,
  stored = false,
): boolean {
  let moved = false;
  if (stored || item.fx !== before?.fx || item.fy !== before?.fy) {
    moved = item.fx !== node.fx || item.fy !== node.fy;
    [node.fx, node.fy] = [item.fx, item.fy];
  }
  if (item.corner && (item.parent !== before?.parent || !equal(item.corner, before?.corner))) {
    node.fromCorner = undefined;
    moved = true;
  }
  const isNews = (old?: { x?: number; y?: number }): boolean => item.x !== old?.x || item.y !== old?.y;
  const given =
    item.x !== undefined && item.y !== undefined && (stored || isNews(before)) && isNews(node.exported);
  // A place in the old container means nothing in the new one.
  if (before && item.parent !== before.parent && !given) node.unplace();
  const [ownX, ownY] = given ? [item.x!, item.y!] : [node.targetX, node.targetY];
  // Inside a container, a pin is only a first place.
  const isFree = item.parent !== undefined && !Number.isNaN(ownX);
  const [x, y] = isFree ? [ownX, ownY] : [node.fx ?? ownX, node.fy ?? ownY];
  if (given) node.offset = undefined;
  if (Number.isNaN(x + y) || (x === node.targetX && y === node.targetY)) return moved;
  node.setTarget(x, y);
  return true;
}

/** Gives a node that stays its new item. `before` is what its item was. */
function keepNode(
  node: SceneNode,
  item: GraphNode,
  before: GraphNode,
  cause: UpdateCause,
  stored?: boolean,
): void {
  if (before.parent !== item.parent) cause.structure = true;
  if (before.focus !== item.focus) cause.scope = 'all';
  if (adoptPlace(node, item, before, stored)) cause.moved = true;
  // Without a size of its own, a container has its template's, which must be measured again.
  if (before.width !== undefined && item.width === undefined) node.size = undefined;
  node.item = item;
}

function newNode(item: GraphNode): SceneNode {
  const node = new SceneNode(item);
  if ((item.x ?? item.fx ?? item.fy) !== undefined) adoptPlace(node, item, undefined);
  return node;
}

/** The old link if it has the same ends, and else a new one. */
function linkFor(item: GraphLink, nodes: SceneNode[], old: SceneLink | undefined): SceneLink {
  const source = nodes[item.source.index];
  const target = nodes[item.target.index];
  return old?.source === source && old.target === target ? old : new SceneLink(item, source, target);
}

/** Notes that a link has come, has other fields, or has taken the place of one with other ends. */
function noteLink(
  scene: Scene,
  link: SceneLink,
  item: GraphLink,
  old: SceneLink | undefined,
  cause: UpdateCause,
): void {
  const { changed, states } = scene;
  changed.add(link.source).add(link.target);
  if (link !== old) {
    scene.added.add(link);
    cause.structure = true;
  } else if (item.distance !== old.item.distance || item.strength !== old.item.strength) cause.scope = 'all';
  if (!old || link === old) return;
  changed.add(old.source).add(old.target);
  if (states.selected.delete(old)) states.selected.add(link);
}

/**
 * Takes a new graph, and returns what has changed. With `anew`, no item is kept, even where its id is the same.
 * The scene is untouched until after the last yield.
 */
export function* takeGraph(scene: Scene, graph: Graph, anew: boolean): Steps<UpdateCause> {
  const { all } = scene;
  const cause: UpdateCause = {};
  const nodes: SceneNode[] = [];
  const changed: SceneNode[] = [];
  let [kept, lastIndex] = [0, -1];
  /** Items in another order have other lanes and colours. */
  const checkOrder = ({ index }: GraphNode | GraphLink): void => {
    if (index < lastIndex) cause.scope = 'all';
    lastIndex = index;
  };
  const oldOf = <T extends SceneNode | SceneLink>(
    list: T[],
    byId: ById<T>,
    { id, index }: GraphNode | GraphLink,
  ): T | undefined => (list[index]?.id === id ? list[index] : byId.get(id));
  yield* eachInSteps(graph.nodes, (item) => {
    const old = anew ? undefined : oldOf(all.nodes, scene.nodeById, item);
    const node = old ?? newNode(item);
    nodes.push(node);
    // A node that has lost a link and gained none has another degree.
    if (!old || old.item.degree !== item.degree || !equal(old.item.data, item.data)) changed.push(node);
    if (!old) return;
    checkOrder(old.item);
    kept++;
  });
  const links: SceneLink[] = [];
  const changedLinks: GraphLink[] = [];
  lastIndex = -1;
  yield* eachInSteps(graph.links, (item) => {
    const old = kept > 0 ? oldOf(all.links, scene.linkById, item) : undefined;
    const link = linkFor(item, nodes, old);
    links.push(link);
    if (link === old) checkOrder(old.item);
    if (kept > 0 && (link !== old || !equal(old.item.data, item.data))) changedLinks.push(item);
  });

  cause.fresh = kept === 0;
  cause.structure = kept !== nodes.length || kept !== all.nodes.length || links.length !== all.links.length;
  if (kept > 0) {
    for (const node of changed) scene.changed.add(node);
    for (const item of changedLinks)
      noteLink(scene, links[item.index], item, scene.linkById.get(item.id), cause);
    if (kept < all.nodes.length)
      for (const node of all.nodes) if (!graph.nodeById.has(node.id)) scene.changed.add(node);
    graph.nodes.forEach((item, index) => {
      const node = nodes[index];
      if (node.item !== item) keepNode(node, item, node.item, cause, graph.stored);
    });
    graph.links.forEach((item, index) => (links[index].item = item));
  }
  Object.assign(scene, { graph, all: { nodes, links } });
  scene.clusters.declare(graph, cause.fresh);
  return cause;
}

/** Makes checked changes, and returns what has changed. */
export function takeEdit(scene: Scene, changes: readonly Change[]): UpdateCause {
  if (!areSimple(scene.graph, changes))
    return runAtOnce(takeGraph(scene, rebuilt(scene.graph, changes), false));
  const { all, changed } = scene;
  const cause: UpdateCause = { structure: changes.some(({ before, after }) => !before || !after) };
  const before = new Map<string, GraphNode>();
  for (const { kind, id } of changes.filter((change) => change.before)) {
    const [node, link] = kind === 'node' ? [scene.nodeById.get(id)] : [undefined, scene.linkById.get(id)];
    if (node) before.set(id, { ...node.item });
    changed.add(node ?? link!.source).add(node ?? link!.target);
  }
  const graph = edited(scene.graph, changes);
  const nodes = withChanges(all.nodes, changes, 'node', ({ id }, old) => {
    if (old) keepNode(old, old.item, before.get(id)!, cause);
    const node = old ?? newNode(graph.nodeById.get(id)!);
    changed.add(node);
    return node;
  });
  const links = withChanges(all.links, changes, 'link', ({ id }, old) => {
    const item = graph.linkById.get(id)!;
    const link = linkFor(item, nodes, old);
    noteLink(scene, link, item, old, cause);
    return Object.assign(link, { item });
  });
  Object.assign(scene, { graph, all: { nodes, links } });
  return cause;
}
