/** The graph as it is shown: items with positions, styles and states. Updates match items by id. */
import { markZoom } from '../geometry/view.js';
import type { StoredGraph } from '../model/data.js';
import type { Subgraph } from '../model/filter.js';
import { emptyGraph, type GraphNode } from '../model/graph.js';
import { groupBy } from '../support/group-by.js';
import { sameList } from '../support/plain.js';
import type { Report } from '../support/problems.js';
import { eachInSteps, type Steps } from '../support/slices.js';
import { toStored, type Placement } from '../model/stored.js';
import type { DiagramSettings, SceneDiagram } from './diagram-hooks.js';
import type { Folds } from './folding/index.js';
import type { SceneMarks } from './marks/hooks.js';
import type { Scales } from './scales/index.js';
import { ItemStates } from './item-states.js';
import type { SceneGrouping } from './clusters/hooks.js';
import { Clusters } from './clusters/states.js';
import {
  NO_NODES,
  type ById,
  type ItemSet,
  type SceneItem,
  type SceneLink,
  type SceneNode,
} from './items.js';
import { assignLanes } from './lanes.js';

function sameMembers<T>(a: readonly T[], b: readonly T[]): boolean {
  if (a.length !== b.length) return false;
  if (sameList(a, b)) return true;
  const members = new Set(a);
  return b.every((item) => members.has(item));
}

export class Scene {
  graph = emptyGraph();
  /** Every item of the graph, in its order. */
  all: ItemSet = { nodes: [], links: [] };
  readonly nodeById: ById<SceneNode> = {
    get: (id) => this.all.nodes[this.graph.nodeById.get(id)?.index ?? -1],
  };
  readonly linkById: ById<SceneLink> = {
    get: (id) => this.all.links[this.graph.linkById.get(id)?.index ?? -1],
  };
  /** The nodes that have come, gone, or got other fields or links since the last update. */
  readonly changed = new Set<SceneNode>();
  /** The links that have come since then. */
  readonly added = new Set<SceneLink>();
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
    yield* eachInSteps(this.nodes, (node) => {
      assignLanes(node);
      // A list that has grown keeps room for many more, and a copy has none.
      node.links = node.links.slice();
    });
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
