/** Brings a scene's items up to date with a new graph or an edit, and says what has changed. */
import type { UpdateCause } from '../../layout/run/cause.js';
import { areSimple, edited, rebuilt, withChanges } from '../../model/apply-changes.js';
import type { Change } from '../../model/edits.js';
import type { Graph, GraphLink, GraphNode } from '../../model/graph.js';
import { isSavedPicture } from '../../model/stored.js';
import { equal } from '../../support/plain.js';
import { eachInSteps, runAtOnce, type Steps } from '../../support/slices.js';
import { SceneLink, SceneNode, type ById } from '../items.js';
import type { Scene } from '../scene.js';
import { adoptPosition, samePosition, type PositionSource } from './adopt-position.js';
import type { Changes } from './changes.js';
import type { PassInput, Updates } from './step.js';

/** The changes, while they are being collected. */
interface Found extends UpdateCause {
  nodes: Set<SceneNode>;
  links: Set<SceneLink>;
  scope?: 'all';
}

/** Gives a node that stays its new item. `before` is what its item was. */
function keepNode(
  node: SceneNode,
  item: GraphNode,
  before: GraphNode,
  found: Found,
  options?: PositionSource,
): void {
  if (before.parent !== item.parent) found.structure = true;
  if (before.focus !== item.focus) found.scope = 'all';
  if (adoptPosition(node, item, before, options)) found.moved = true;
  // Without a size of its own, a container has its template's, which must be measured again.
  if (before.width !== undefined && item.width === undefined) node.size = undefined;
  if (found.opened) node.folded = undefined;
  node.item = item;
}

function newNode(item: GraphNode): SceneNode {
  const node = new SceneNode(item);
  if ((item.x ?? item.fx ?? item.fy) !== undefined) adoptPosition(node, item, undefined);
  return node;
}

/** The old link if it has the same ends, and else a new one. */
function linkFor(item: GraphLink, nodes: SceneNode[], old: SceneLink | undefined): SceneLink {
  const source = nodes[item.source.index];
  const target = nodes[item.target.index];
  return old?.source === source && old.target === target ? old : new SceneLink(item, source, target);
}

/** Notes that a link has come, has other fields, or has replaced one with other ends. */
function noteLink(
  { states }: Scene,
  link: SceneLink,
  item: GraphLink,
  old: SceneLink | undefined,
  found: Found,
): void {
  found.nodes.add(link.source).add(link.target);
  found.links.add(link);
  if (link !== old) found.structure = true;
  else if (item.distance !== old.item.distance || item.strength !== old.item.strength) found.scope = 'all';
  if (!old || link === old) return;
  found.nodes.add(old.source).add(old.target);
  if (states.selected.delete(old)) states.selected.add(link);
}

/** With `reset`, no item is kept, even if its id is the same. The scene is untouched until after the last yield. */
function* takeGraph(scene: Scene, graph: Graph, reset: boolean): Steps<Changes> {
  const { all, exported } = scene;
  const found: Found = { nodes: new Set(), links: new Set() };
  const nodes: SceneNode[] = [];
  const changed: SceneNode[] = [];
  let [kept, lastIndex] = [0, -1];
  /** Items in another order have other lanes and colours. */
  const checkOrder = ({ index }: GraphNode | GraphLink): void => {
    if (index < lastIndex) found.scope = 'all';
    lastIndex = index;
  };
  const oldOf = <T extends SceneNode | SceneLink>(
    list: T[],
    byId: ById<T>,
    { id, index }: GraphNode | GraphLink,
  ): T | undefined => (list[index]?.id === id ? list[index] : byId.get(id));
  yield* eachInSteps(graph.nodes, (item) => {
    const old = reset ? undefined : oldOf(all.nodes, scene.nodeById, item);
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

  found.fresh = kept === 0;
  found.structure = kept !== nodes.length || kept !== all.nodes.length || links.length !== all.links.length;
  if (found.fresh) found.scope = 'all';
  else {
    const isEcho =
      exported?.size === nodes.length &&
      graph.nodes.every((item, index) => samePosition(item, exported.get(nodes[index])));
    // Once the layout is at rest, a graph that is not the exported one is meant as it stands.
    found.opened = isSavedPicture(graph) && !isEcho && !(exported && scene.isSettling);
    found.nodes = new Set(changed);
    for (const item of changedLinks)
      noteLink(scene, links[item.index], item, scene.linkById.get(item.id), found);
    if (kept < all.nodes.length)
      for (const node of all.nodes) if (!graph.nodeById.has(node.id)) found.nodes.add(node);
    graph.nodes.forEach((item, index) => {
      const node = nodes[index];
      if (node.item === item) return;
      keepNode(node, item, node.item, found, {
        stored: graph.stored,
        exported: found.opened ? undefined : exported?.get(node),
      });
    });
    graph.links.forEach((item, index) => (links[index].item = item));
  }
  if (found.fresh || found.opened) scene.exported = undefined;
  scene.graph = graph;
  scene.all = { nodes, links };
  scene.clusters.declare(graph, found.fresh);
  return found;
}

export function* sync({ scene, graph, reset }: PassInput): Updates {
  if (graph !== scene.graph) yield yield* takeGraph(scene, graph, !!reset);
}

/** Makes checked changes at once, so that the next edit and `toJSON()` see them. A pass must follow. */
export function takeEdit(scene: Scene, changes: readonly Change[]): Changes {
  // An edit that leaves no old node does not make it another graph.
  if (!areSimple(scene.graph, changes))
    return {
      ...runAtOnce(takeGraph(scene, rebuilt(scene.graph, changes), false)),
      fresh: false,
      edited: true,
    };
  const { all } = scene;
  const structure = changes.some(({ before, after }) => !before || !after);
  const found: Found = { nodes: new Set(), links: new Set(), edited: true, structure };
  const before = new Map<string, GraphNode>();
  for (const { kind, id } of changes.filter((change) => change.before)) {
    const [node, link] = kind === 'node' ? [scene.nodeById.get(id)] : [undefined, scene.linkById.get(id)];
    if (node) before.set(id, { ...node.item });
    found.nodes.add(node ?? link!.source).add(node ?? link!.target);
  }
  const graph = edited(scene.graph, changes);
  const nodes = withChanges(all.nodes, changes, 'node', ({ id }, old) => {
    if (old) keepNode(old, old.item, before.get(id)!, found);
    const node = old ?? newNode(graph.nodeById.get(id)!);
    found.nodes.add(node);
    return node;
  });
  const links = withChanges(all.links, changes, 'link', ({ id }, old) => {
    const item = graph.linkById.get(id)!;
    const link = linkFor(item, nodes, old);
    noteLink(scene, link, item, old, found);
    link.item = item;
    return link;
  });
  scene.graph = graph;
  scene.all = { nodes, links };
  return found;
}
