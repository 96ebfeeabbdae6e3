/** The clusters of a scene: who is in them, which are collapsed, and what stands for those. */
import { cornersOf, grow, placeBox, type Point } from '../geometry/box.js';
import { hullAround, type Hull } from '../geometry/hull.js';
import { isCircle } from '../geometry/outline.js';
import type { StoredCluster, StoredLink } from '../model/data.js';
import { readCluster, readLink, readNode } from '../model/fields.js';
import type { Graph, GraphLink, GraphNode } from '../model/graph.js';
import { groupBy } from '../support/group-by.js';
import { LIMITS } from '../support/limits.js';
import type { SceneDiagram } from './diagram-hooks.js';
import { SceneCluster, SceneLink, SceneNode, type ItemSet } from './items.js';

const HULL_PADDING = 18;
/** More padding for each level of clusters inside, with room for their labels. */
const NESTING_PADDING = 22;
/** A label needs this much less padding than a body. */
const LABEL_INSET = 7;
const OCTAGON = Array.from({ length: 8 }, (_, i) => ({
  x: Math.cos((i * Math.PI) / 4),
  y: Math.sin((i * Math.PI) / 4),
}));
const ignore = (): void => {};

/** The hull around where a cluster's nodes and their labels are, or with `final`, where the nodes are heading. */
export function hullOf(
  { diagram }: { diagram?: SceneDiagram },
  cluster: SceneCluster,
  markScale: number,
  final = false,
): Hull {
  const points = cluster.drawn.flatMap((node): Point[] => {
    const [x, y] = final ? [node.targetX, node.targetY] : [node.x, node.y];
    const { outline } = node.shape;
    const scale = node.style.scale * markScale;
    if (!node.placed) return [];
    if (!isCircle(outline)) return cornersOf(placeBox(outline.box, x, y, scale));
    const radius = Math.max(markScale, outline.box.right * scale);
    return OCTAGON.map((unit) => ({ x: x + unit.x * radius, y: y + unit.y * radius }));
  });
  for (const [{ x, y }, box] of final ? [] : cluster.labels)
    points.push(...cornersOf(grow(placeBox(box, x, y), -LABEL_INSET * markScale)));
  const hull = hullAround(points, (HULL_PADDING + NESTING_PADDING * cluster.height) * markScale);
  return diagram?.hullOf(cluster, hull, final) ?? hull;
}

/** One link for all that run between two things, of which at least one is a collapsed cluster or a folded container. */
export function mergedLink(
  source: SceneNode,
  target: SceneNode,
  links: SceneLink[],
  standIn = (node: SceneNode): SceneNode => node.collapsedInto ?? node,
): GraphLink {
  const [first] = links;
  const towards = (end: SceneNode): boolean =>
    links.some(
      ({ style, target: to }) =>
        style?.arrows === 'both' || style?.arrows === (standIn(to) === end ? 'head' : 'tail'),
    );
  const [head, tail] = [towards(target), towards(source)];
  const data =
    links.length === 1
      ? { ...first.item.data, sourceAnchor: undefined, targetAnchor: undefined }
      : {
          id: `${source.id}->${target.id}`,
          count: links.length,
          links: links.map(({ id }) => id),
          width: Math.min(6, 1 + Math.log2(links.length)),
          directed: head && tail ? 'both' : tail ? 'tail' : head,
        };
  const ends = links.length === 1 ? {} : { source: source.id, target: target.id };
  return readLink({ ...data, ...ends } as StoredLink, -1, source.item, target.item, ignore);
}

export class Clusters {
  /** The clusters that have present members, outer ones first. */
  list: SceneCluster[] = [];
  /** Those of them that are drawn as a hull. */
  open: SceneCluster[] = [];
  /** Members on their way into a cluster that has just collapsed. */
  leaving: SceneNode[] = [];
  /** Also those that have no members now, so that they keep their state. */
  private readonly known = new Map<string, SceneCluster>();
  /** By the two things that each joins. */
  private merged = new Map<string, { link: SceneLink; parts: SceneLink[] }>();

  get(id: string): SceneCluster | undefined {
    return this.known.get(id);
  }

  /** Takes the clusters that the data declares. Their state is the data's where that has changed it, or is stored. */
  declare({ clusters: items, stored }: Graph, fresh: boolean): void {
    if (fresh) this.known.clear();
    const declared = new Map(items.map((item) => [item.id, item]));
    for (const id of new Set([...this.known.keys(), ...declared.keys()])) {
      const cluster = this.ensure(id);
      // One that is open, empty and undeclared has no state to keep.
      if (!declared.has(id) && !cluster.collapsed && cluster.members.length === 0) this.known.delete(id);
      const item = declared.get(id) ?? readCluster({ id }, ignore);
      if (stored || item.collapsed !== cluster.item.collapsed) cluster.collapsed = item.collapsed;
      cluster.item = item;
    }
  }

  /** Sorts all nodes into clusters, and returns what is to be drawn of the `present` ones. */
  gather(
    all: readonly SceneNode[],
    present: ItemSet,
    clusterOf: (node: GraphNode) => string | undefined,
  ): ItemSet {
    for (const cluster of this.known.values())
      Object.assign(cluster, { members: [], drawn: [], labels: new Map(), height: 0, shown: false });
    const passing = present.nodes === all ? undefined : new Set(present.nodes);
    const inner = all.filter((node) => node.parent).sort((a, b) => a.depth - b.depth);
    const wasHidden = new Map<SceneNode, SceneNode>();
    for (const node of [...all.filter((each) => !each.parent), ...inner]) {
      // What is in a container is collapsed with it, and else in its cluster unless it has one of its own.
      const id = node.parent?.collapsedInto ? undefined : clusterOf(node.item);
      node.cluster = id === undefined ? node.parent?.cluster : this.ensure(id);
      if (passing && !passing.has(node)) continue;
      if (node.collapsedInto) wasHidden.set(node, node.collapsedInto);
      node.collapsedInto = undefined;
      if (node.cluster) this.enter(node, this.chainOf(node.cluster));
    }
    this.list = [...this.known.values()]
      .filter(({ members }) => members.length > 0)
      .sort((a, b) => b.height - a.height);
    this.open = this.list.filter((cluster) => (cluster.shown = cluster.drawn.length > 0));
    const collapsedNodes = new Set(present.nodes.flatMap((node) => node.collapsedInto ?? []));
    for (const node of collapsedNodes) node.item = this.collapsedItem(node.collapsedCluster!);

    // Members ease out of where their cluster stood, and into where it comes to stand.
    for (const [node, from] of wasHidden)
      if (!node.collapsedInto && node.placed && from.placed) [node.x, node.y] = [from.x, from.y];
    const stillLeaving = new Set(this.leaving);
    this.leaving = present.nodes.filter(
      (node) =>
        node.collapsedInto && node.placed && node.style && (!wasHidden.has(node) || stillLeaving.has(node)),
    );
    if (collapsedNodes.size === 0) {
      this.merged.clear();
      return present;
    }
    this.followMembers();
    return {
      nodes: [...present.nodes.filter((node) => !node.collapsedInto), ...collapsedNodes],
      links: this.mergeLinks(present.links),
    };
  }

  /** Merged links take their arrows from the styles of their parts, so this follows the styling of those. */
  refreshMergedLinks(): SceneLink[] {
    return [...this.merged.values()].map(({ link, parts }) =>
      Object.assign(link, { item: mergedLink(link.source, link.target, parts) }),
    );
  }

  /** A collapsed cluster stands at the centroid of its members. */
  followMembers(): void {
    for (const { collapsedNode, members, collapsed } of this.list) {
      const placed = collapsed ? members.filter((node) => node.placed) : [];
      if (!collapsedNode || placed.length === 0) continue;
      const mean = (axis: 'targetX' | 'targetY'): number =>
        placed.reduce((sum, node) => sum + node[axis], 0) / placed.length;
      if (collapsedNode.shown) collapsedNode.setTarget(mean('targetX'), mean('targetY'));
      else collapsedNode.moveTo(mean('targetX'), mean('targetY'));
    }
  }

  /** Stored clusters with their present state, and after them the collapsed ones that the data does not declare. */
  withState(stored: StoredCluster[]): StoredCluster[] {
    for (const data of stored) {
      const { collapsed, item } = this.ensure(data.id);
      if (collapsed === item.collapsed) continue;
      data.collapsed = collapsed;
      if ('isCollapsed' in data) data.isCollapsed = collapsed;
    }
    const declared = new Set(stored.map(({ id }) => id));
    const others = [...this.known.values()].filter(({ id, collapsed }) => collapsed && !declared.has(id));
    return [...stored, ...others.map(({ id }) => ({ id, collapsed: true }))];
  }

  /** Each cluster with all its nodes, also those that are filtered out. Outer ones come first. */
  membersAmong(all: readonly SceneNode[]): [SceneCluster, SceneNode[]][] {
    const found = new Map<SceneCluster, { nodes: SceneNode[]; height: number }>();
    for (const node of all)
      (node.cluster ? this.chainOf(node.cluster) : []).forEach((cluster, level) => {
        const entry = found.get(cluster) ?? { nodes: [], height: 0 };
        entry.nodes.push(node);
        entry.height = Math.max(entry.height, level);
        found.set(cluster, entry);
      });
    return [...this.known.values()]
      .filter((cluster) => found.has(cluster))
      .sort((a, b) => found.get(b)!.height - found.get(a)!.height)
      .map((cluster) => [cluster, found.get(cluster)!.nodes]);
  }

  /** A cluster and those around it, innermost first. */
  chainOf(cluster: SceneCluster): SceneCluster[] {
    const chain = [cluster];
    for (let id = cluster.item.parent; id !== undefined && chain.length < LIMITS.depth;) {
      const outer = this.ensure(id);
      if (chain.includes(outer)) break;
      chain.push(outer);
      id = outer.item.parent;
    }
    return chain;
  }

  private ensure(id: string): SceneCluster {
    if (!this.known.has(id)) this.known.set(id, new SceneCluster(readCluster({ id }, ignore)));
    return this.known.get(id)!;
  }

  private enter(node: SceneNode, chain: SceneCluster[]): void {
    const closed = chain.findLastIndex(({ collapsed }) => collapsed);
    if (closed >= 0) {
      const cluster = chain[closed];
      node.collapsedInto = cluster.collapsedNode ??= Object.assign(
        new SceneNode(this.collapsedItem(cluster)),
        {
          collapsedCluster: cluster,
        },
      );
    }
    chain.forEach((cluster, level) => {
      cluster.members.push(node);
      cluster.height = Math.max(cluster.height, level);
      if (level > closed) cluster.drawn.push(node.collapsedInto ?? node);
    });
  }

  private collapsedItem({ id, item, members }: SceneCluster): GraphNode {
    return readNode(
      { ...item.data, parent: undefined, id, label: item.label, count: members.length },
      -1,
      ignore,
    );
  }

  private mergeLinks(links: readonly SceneLink[]): SceneLink[] {
    const keyOf = (node: SceneNode): string =>
      JSON.stringify([!!node.collapsedInto, (node.collapsedInto ?? node).id]);
    const kept = links.filter(({ source, target }) => !source.collapsedInto && !target.collapsedInto);
    const crossing = links.filter(({ source, target }) => source.collapsedInto !== target.collapsedInto);
    const groups = groupBy(crossing, ({ source, target }) => [keyOf(source), keyOf(target)].sort().join());
    const before = this.merged;
    this.merged = new Map();
    for (const [key, parts] of groups) {
      const [source, target] = [parts[0].source, parts[0].target].map((end) => end.collapsedInto ?? end);
      const item = mergedLink(source, target, parts);
      const old = before.get(key)?.link;
      const link =
        old?.id === item.id && old.source === source && old.target === target
          ? old
          : new SceneLink(item, source, target);
      this.merged.set(key, { link, parts });
      kept.push(link);
    }
    return kept;
  }
}
