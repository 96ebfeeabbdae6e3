/** The graph as it is shown: items with positions, styles and states. Updates match items by id. */
import { markZoom } from '../geometry/view.js';
import type { UpdateCause } from '../layout/run/cause.js';
import type { StoredGraph, StoredNode } from '../model/data.js';
import type { Subgraph } from '../model/filter.js';
import { emptyGraph, type Graph, type GraphNode } from '../model/graph.js';
import { groupBy } from '../support/group-by.js';
import { equal } from '../support/plain.js';
import type { Report } from '../support/problems.js';
import { eachInSteps, isBreak, type Steps } from '../support/slices.js';
import { storeNode, toStored, type Placement } from '../model/stored.js';
import type { DiagramSettings, SceneDiagram } from './diagram-hooks.js';
import type { Folds } from './folding/index.js';
import type { SceneMarks } from './marks/hooks.js';
import type { Scales } from './scales/index.js';
import { ItemStates } from './item-states.js';
import type { SceneGrouping } from './clusters/hooks.js';
import { Clusters } from './clusters/states.js';
import { NO_NODES, SceneLink, SceneNode, type ItemSet, type SceneItem } from './items.js';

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

function sameMembers<T>(a: readonly T[], b: readonly T[]): boolean {
  if (a.length !== b.length) return false;
  if (a.every((item, index) => item === b[index])) return true;
  const members = new Set(a);
  return b.every((item) => members.has(item));
}

export class Scene {
  graph = emptyGraph();
  /** Every item of the graph, in its order. */
  all: ItemSet = { nodes: [], links: [] };
  nodeById = new Map<string, SceneNode>();
  linkById = new Map<string, SceneLink>();
  /** What the page's filters leave, and what the reader's filters and folds leave of that. */
  afterPageFilters: ItemSet = this.all;
  afterReaderFilters: ItemSet = this.all;
  /** What is drawn: the present items, with each collapsed cluster as one node. */
  nodes: SceneNode[] = [];
  links: SceneLink[] = [];
  /** The nodes that have a container, each after it. One that is filtered out keeps its room there. */
  nested: SceneNode[] = [];
  readonly clusters = new Clusters();
  readonly states = new ItemStates();
  grouping?: SceneGrouping;
  diagram?: SceneDiagram;
  folds?: Folds;
  marks?: SceneMarks;
  scales?: Scales;
  /** Shapes grow around their labels and are quiet, and links are stronger. */
  isDiagram = false;

  /** Counts changes of positions, sizes and styles, so that whatever was worked out from them can tell it is stale. */
  geometryVersion = 0;
  /** Counts changes that touch only the labels. */
  labelVersion = 0;
  /** False while an update is under way, when the scene must not be drawn. Only the update queue sets it. */
  ready = true;
  /** How much marks are scaled in graph units at the present zoom. */
  markScale = 1;
  /** Graph units to a pixel of the marks. It is 1 unless the data gives positions on another scale. */
  unit = 1;
  /** The same at the present zoom. Links are routed in this unit, and the SVG is written in it. */
  pathUnit = 1;

  /** More than the colours, or the groups, that the graph can have at one time. */
  get cacheSize(): number {
    return 256 + 3 * (this.graph.nodes.length + this.graph.links.length + this.graph.clusters.length);
  }

  /**
   * Takes a new graph, and returns what has changed. With `anew`, no item is kept, even where its id is the
   * same. The scene is untouched until after the last yield.
   */
  *update(graph: Graph, anew: boolean): Steps<UpdateCause> {
    const nodeById = new Map<string, SceneNode>();
    const nodes: SceneNode[] = [];
    for (const item of graph.nodes) {
      if (isBreak(item.index)) yield;
      const node = (!anew && this.nodeById.get(item.id)) || new SceneNode(item);
      nodes.push(node);
      nodeById.set(item.id, node);
    }
    const linkById = new Map<string, SceneLink>();
    const links: SceneLink[] = [];
    const replaced = new Map<SceneLink, SceneLink>();
    let structure = nodes.length !== this.all.nodes.length || graph.links.length !== this.all.links.length;
    for (const item of graph.links) {
      if (isBreak(item.index)) yield;
      const [source, target] = [nodes[item.source.index], nodes[item.target.index]];
      const old = this.linkById.get(item.id);
      const link =
        old?.source === source && old.target === target ? old : new SceneLink(item, source, target);
      if (link !== old) structure = true;
      if (link !== old && old) replaced.set(old, link);
      links.push(link);
      linkById.set(item.id, link);
    }

    let [fresh, moved] = [true, false];
    nodes.forEach((node, index) => {
      const item = graph.nodes[index];
      const before = this.nodeById.get(item.id) === node ? node.item : undefined;
      if (!before || before.parent !== item.parent) structure = true;
      if (adoptPlace(node, item, before, graph.stored) && before) moved = true;
      if (before) fresh = false;
      // Without a size of its own, a container has its template's, which must be measured again.
      if (node.item.width !== undefined && item.width === undefined) node.size = undefined;
      node.item = item;
    });
    links.forEach((link, index) => (link.item = graph.links[index]));
    for (const [old, link] of replaced) if (this.states.selected.delete(old)) this.states.selected.add(link);
    Object.assign(this, { graph, all: { nodes, links }, nodeById, linkById });
    this.clusters.declare(graph, fresh);
    return { fresh, structure, moved };
  }

  /** The items of a part of the graph. */
  itemsOf(part: Subgraph): ItemSet {
    const { all } = this;
    if (part === this.graph) return all;
    return {
      nodes: part.nodes.map(({ index }) => all.nodes[index]),
      links: part.links.map(({ index }) => all.links[index]),
    };
  }

  /** Settles what is drawn, in one step. Returns whether other items pass the filters than before. */
  setVisible(
    afterPageFilters: ItemSet,
    unfolded: ItemSet,
    clusterOf: (node: GraphNode) => string | undefined,
    nesting: boolean,
    ...folding: [settings: DiagramSettings | undefined, report: Report]
  ): boolean {
    const before = this.afterReaderFilters;
    for (const { nodes, links } of [this, before]) {
      for (const node of nodes) node.shown = false;
      for (const link of links) link.shown = false;
    }
    if (nesting) this.nest();
    const afterReaderFilters = this.folds?.narrow(unfolded, ...folding) ?? unfolded;
    Object.assign(this, { afterPageFilters, afterReaderFilters });
    ({ nodes: this.nodes, links: this.links } =
      this.grouping?.gather(afterReaderFilters, clusterOf) ?? afterReaderFilters);
    for (const node of this.nodes) node.shown = true;
    for (const link of this.links) link.shown = true;
    this.states.keepShown((item) => this.owns(item));
    return (
      !sameMembers(before.nodes, afterReaderFilters.nodes) ||
      !sameMembers(before.links, afterReaderFilters.links)
    );
  }

  /** Gives each node its drawn links, and those their lanes. */
  *connect(): Steps {
    for (const nodes of [this.afterReaderFilters.nodes, this.nodes])
      for (const node of nodes) node.links = [];
    yield* eachInSteps(this.links, (link) => {
      link.source.links.push(link);
      if (link.target !== link.source) link.target.links.push(link);
    });
    yield* eachInSteps(this.nodes, assignLanes);
  }

  /** Carries the places of containers to what is inside them, and those of members to collapsed clusters. */
  propagate(): void {
    for (const node of this.nested) node.followParent();
    this.grouping?.followMembers();
    this.geometryVersion++;
  }

  /** Whether an item is one of the graph's own nodes and links: no cluster, and nothing that stands for several. */
  owns(item: SceneItem | undefined): item is SceneNode | SceneLink {
    return !!item && (item.kind === 'node' ? this.nodeById : this.linkById).get(item.id) === item;
  }

  /** Where a node is heading, with its pin and, for an open container, its size. */
  placementOf(id: string): Placement | undefined {
    const node = this.nodeById.get(id);
    return node?.placed
      ? { x: node.targetX, y: node.targetY, fx: node.fx, fy: node.fy, ...(!node.isCollapsed && node.size) }
      : undefined;
  }

  toStored(): StoredGraph {
    const stored = toStored(this.graph, ({ id }) => this.placementOf(id));
    let layout = this.diagram?.store();
    const { nodes } = this.all;
    if (nodes.some((node) => node.folded !== undefined)) {
      const folded = nodes.filter((node) => node.folded).map(({ id }) => id);
      // The keys keep one order, whether or not the data had the list.
      const first = { name: this.folds?.settings.layout ?? 'force', folded };
      layout = { ...first, ...(layout ?? stored.layout), folded };
    }
    return { ...stored, clusters: this.clusters.withState(stored.clusters), ...(layout && { layout }) };
  }

  /** Notes that places have gone to the page. Those from a layout under way are no moves when they come back. */
  handOut(unsettled: boolean): void {
    for (const node of this.all.nodes)
      node.exported = unsettled ? (this.placementOf(node.id) ?? {}) : undefined;
  }

  /** A node as it would be stored at the place that was last handed out. */
  storedAsExported(index: number): StoredNode {
    const { item, exported } = this.all.nodes[index];
    return storeNode(item, exported?.x === undefined ? undefined : exported);
  }

  /** On screen, marks grow with their zoom to the power `density`. Returns that zoom. */
  setZoom(zoom: number, density: number): number {
    const ofMarks = markZoom(zoom, this.unit);
    const pathUnit = ofMarks / zoom;
    const markScale = pathUnit * ofMarks ** (density - 1);
    if (markScale !== this.markScale || pathUnit !== this.pathUnit) this.geometryVersion++;
    Object.assign(this, { pathUnit, markScale });
    return ofMarks;
  }

  private nest(): void {
    for (const node of this.all.nodes) {
      node.parent = node.item.parent === undefined ? undefined : this.nodeById.get(node.item.parent);
      node.children = NO_NODES;
      if (!node.parent) node.offset = undefined;
    }
    const children = this.all.nodes.filter((node) => node.parent);
    for (const [parent, family] of groupBy(children, (node) => node.parent!)) parent.children = family;
    this.nested = children.sort((a, b) => a.depth - b.depth);
  }
}
