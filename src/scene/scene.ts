/** The graph as it is shown: items with positions, styles and states. Updates match items by id. */
import { itemZoom } from '../geometry/view.js';
import { DRAWN_KEYS, hasLayers, type StoredGraph, type StoredLayout } from '../model/data.js';
import type { Subgraph } from '../model/filter.js';
import { emptyGraph } from '../model/graph.js';
import { toStored, type Placement } from '../model/stored.js';
import { Memo } from '../support/memo.js';
import { ClusterStates } from './cluster-states.js';
import { ItemStates } from './item-states.js';
import type { ById, Drawing, ItemSet, LabelSide, SceneItem, SceneLink, SceneNode } from './items.js';
import type { SceneSettings } from './settings.js';

/** Each feature declares its own member, so that the scene imports none of them. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ActiveFeatures {}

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
  /** The settings and the features of the last pass. */
  settings: SceneSettings = {};
  features: ActiveFeatures = {};
  /** What the page's filters leave. */
  afterPageFilters: ItemSet = this.all;
  /** What the user's filters and folds leave of that: the present items. */
  afterUserFilters: ItemSet = this.all;
  isFiltered = false;
  /** What is drawn: the present items, with each collapsed cluster as one node. */
  nodes: SceneNode[] = [];
  links: SceneLink[] = [];
  /** What was drawn, and what was present, when the items were last marked as shown. */
  connected = { ...this.all, present: this.all };
  /** The nodes that have a container, each after it. One that is filtered out keeps its room there. */
  nested: SceneNode[] = [];
  readonly clusters = new ClusterStates();
  readonly states = new ItemStates();
  /** Adds a button or a count to the group in which a node is drawn. */
  decorate?: (node: SceneNode, group: Drawing, zoom: number, label?: LabelSide) => void;
  /** Shapes grow around their labels and are quiet, and links are stronger. */
  isDiagram = false;
  /** Whether any node has a group, and the index of each group's colour. */
  hasGroups = false;
  groups = this.newGroupIndices();
  /** The positions are those that the data gave, and no layout has moved them. */
  isAsGiven = false;
  /** A pass or a layout has begun since everything was last at rest. */
  isSettling = false;
  /** The positions that `toJSON()` returned during a layout. Setting them as `data` does not count as moving the nodes. */
  exported?: Map<SceneNode, Placement>;

  /** Counts changes of positions, sizes and styles, so that whatever was worked out from them can tell it is stale. */
  geometryVersion = 0;
  /** Counts changes that touch only the labels. */
  labelVersion = 0;
  /** False while an update is under way, when the scene must not be drawn. Only the update queue sets it. */
  ready = true;
  /** How much items are scaled in graph units at the present zoom. */
  itemScale = 1;
  /** Graph units to a pixel of the items. It is 1 unless the data gives positions on another scale. */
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

  /** Gives each group the index of the next colour, and lets it keep that. */
  newGroupIndices(): Memo<number> {
    let count = 0;
    return new Memo(
      () => count++,
      () => this.cacheSize,
    );
  }

  /** Carries the positions of containers to what is inside them, and those of members to collapsed clusters. */
  propagate(): void {
    for (const node of this.nested) node.followParent();
    this.features.clusters?.followMembers();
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
    const layout = this.storedLayout(stored.layout);
    return { ...stored, clusters: this.clusters.withState(stored.clusters), ...(layout && { layout }) };
  }

  /** Called with what `toJSON()` is about to return. */
  markExported(isUnsettled: boolean): void {
    this.exported = isUnsettled
      ? new Map(this.all.nodes.map((node) => [node, this.placementOf(node.id) ?? {}]))
      : undefined;
  }

  /** On screen, items grow with their zoom to the power `density`. Returns that zoom. */
  setZoom(zoom: number, density: number): number {
    const ofItems = itemZoom(zoom, this.unit);
    const pathUnit = ofItems / zoom;
    const itemScale = pathUnit * ofItems ** (density - 1);
    if (itemScale !== this.itemScale || pathUnit !== this.pathUnit) this.geometryVersion++;
    this.pathUnit = pathUnit;
    this.itemScale = itemScale;
    return ofItems;
  }

  /** `given` is a copy of the data's own. */
  private storedLayout(given: StoredLayout | undefined): StoredLayout | undefined {
    const { layout: name = 'force' } = this.settings;
    const { nodes } = this.all;
    const drawing = this.features.routing?.store();
    let layout = given;
    if (layout && this.features.routing) for (const key of DRAWN_KEYS) delete layout[key];
    if (drawing || (given && !this.isAsGiven)) {
      // The data's own name has made it a diagram, which it stays.
      const staysDiagram = hasLayers(given?.name) && !hasLayers(name);
      layout = { ...layout, name, ...(staysDiagram && { diagram: true }), ...drawing };
    }
    if (nodes.every((node) => node.folded === undefined)) return layout;
    const folded = nodes.filter((node) => node.folded).map(({ id }) => id);
    // The keys keep one order, whether or not the data had the list.
    const first = { name, folded };
    return { ...first, ...layout, folded };
  }
}
