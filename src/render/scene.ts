/** The graph as it is shown: items with places, looks and states. Updates match items by id. */
import type { StoredGraph } from '../model/data.js';
import { emptyGraph, type Graph, type GraphNode } from '../model/graph.js';
import { isBreak, type Steps } from '../model/slices.js';
import { toStored } from '../model/stored.js';
import { SceneLink, SceneNode, type SceneItem } from './items.js';

export interface SceneChange {
  /** No node is left from before: this is another graph. */
  fresh: boolean;
  /** Nodes or links came or went. */
  structure: boolean;
  /** The data moved or pinned a node that was there before. */
  moved: boolean;
}

/** Takes a position or a pin from the data only where the data has changed it. Returns whether it had. */
function adoptPlace(node: SceneNode, item: GraphNode, before?: GraphNode): boolean {
  let moved = false;
  if (item.fx !== before?.fx || item.fy !== before?.fy) {
    moved = item.fx !== node.fx || item.fy !== node.fy;
    [node.fx, node.fy] = [item.fx, item.fy];
  }
  const isNews = (old?: { x?: number; y?: number }): boolean => item.x !== old?.x || item.y !== old?.y;
  const given = item.x !== undefined && item.y !== undefined && isNews(before) && isNews(node.exported);
  const x = node.fx ?? (given ? item.x! : node.toX);
  const y = node.fy ?? (given ? item.y! : node.toY);
  if (Number.isNaN(x + y) || (x === node.toX && y === node.toY)) return moved;
  if (node.placed) [node.toX, node.toY] = [x, y];
  else node.moveTo(x, y);
  return true;
}

/** Numbers the links that join the same two nodes, in either direction. */
function assignLanes(node: SceneNode): void {
  if (node.links.length === 1) [node.links[0].lane, node.links[0].lanes] = [0, 1];
  if (node.links.length < 2) return;
  const counts = new Map<SceneNode, number>();
  for (const link of node.links) {
    link.lane = counts.get(link.otherEnd(node)) ?? 0;
    counts.set(link.otherEnd(node), link.lane + 1);
  }
  for (const link of node.links) link.lanes = counts.get(link.otherEnd(node))!;
}

export class Scene {
  graph = emptyGraph();
  nodes: SceneNode[] = [];
  links: SceneLink[] = [];
  nodeById = new Map<string, SceneNode>();
  linkById = new Map<string, SceneLink>();

  hovered?: SceneItem;
  /** Under a finger or a button. It stays in the DOM as it is, since its gesture would end without it. */
  pressed?: SceneItem;
  readonly selected = new Set<SceneItem>();
  readonly dragged = new Set<SceneItem>();

  /** Counts changes of places, sizes and looks, so that whatever was worked out from them can tell it is stale. */
  geometry = 0;
  /** False while an update is under way, when the scene must not be drawn. */
  ready = true;
  /** How much marks are scaled in graph units at the present zoom. */
  markScale = 1;

  *update(graph: Graph): Steps<SceneChange> {
    const change = { fresh: true, structure: false, moved: false };
    const nodeById = new Map<string, SceneNode>();
    const nodes: SceneNode[] = [];
    for (const item of graph.nodes) {
      if (isBreak(item.index)) yield;
      const kept = this.nodeById.get(item.id);
      const node = kept ?? new SceneNode(item);
      if (adoptPlace(node, item, kept?.item) && kept) change.moved = true;
      if (kept) change.fresh = false;
      else change.structure = true;
      node.item = item;
      node.links = [];
      nodes.push(node);
      nodeById.set(item.id, node);
    }

    const linkById = new Map<string, SceneLink>();
    const links: SceneLink[] = [];
    for (const item of graph.links) {
      if (isBreak(item.index)) yield;
      const [source, target] = [nodes[item.source.index], nodes[item.target.index]];
      const old = this.linkById.get(item.id);
      const link =
        old?.source === source && old.target === target ? old : new SceneLink(item, source, target);
      if (link !== old) change.structure = true;
      link.item = item;
      source.links.push(link);
      if (target !== source) target.links.push(link);
      links.push(link);
      linkById.set(item.id, link);
    }
    for (const node of nodes) {
      if (isBreak(node.item.index)) yield;
      assignLanes(node);
    }

    if (nodes.length !== this.nodes.length || links.length !== this.links.length) change.structure = true;
    Object.assign(this, { graph, nodes, links, nodeById, linkById });
    this.forgetGone();
    this.geometry++;
    return change;
  }

  /** The stored format, with each node where it is heading. */
  toStored(): StoredGraph {
    return toStored(this.graph, ({ id }) => {
      const node = this.nodeById.get(id);
      if (!node?.placed) return undefined;
      node.exported = { x: node.toX, y: node.toY };
      return { ...node.exported, fx: node.fx, fy: node.fy };
    });
  }

  setMarkScale(scale: number): void {
    if (scale !== this.markScale) this.geometry++;
    this.markScale = scale;
  }

  has(item: SceneItem): boolean {
    return (item.kind === 'node' ? this.nodeById : this.linkById).get(item.id) === item;
  }

  /** The item's states, as the words of its `part`. */
  statesOf(item: SceneItem): string {
    return (
      (this.selected.has(item) ? ' selected' : '') +
      (this.hovered === item ? ' hovered' : '') +
      (this.dragged.has(item) ? ' dragged' : '')
    );
  }

  private forgetGone(): void {
    if (this.hovered && !this.has(this.hovered)) this.hovered = undefined;
    for (const set of [this.selected, this.dragged])
      for (const item of set) if (!this.has(item)) set.delete(item);
  }
}
