/** Which nodes are in which cluster, and what stands for those that are collapsed. */
import { readNode } from '../../../model/fields.js';
import type { GraphNode } from '../../../model/graph.js';
import { groupBy } from '../../../support/group-by.js';
import { SceneLink, SceneNode, type ItemSet, type SceneCluster } from '../../items.js';
import { mergedLink } from '../../merged-link.js';
import type { ClusterStates } from '../../cluster-states.js';

export class Members {
  /** By the two things that each joins. */
  private merged = new Map<string, { link: SceneLink; parts: SceneLink[] }>();

  constructor(private readonly clusters: ClusterStates) {}

  /** Sorts all nodes into clusters, and returns what is to be drawn of the `present` ones. */
  gather(
    all: readonly SceneNode[],
    present: ItemSet,
    clusterOf: (node: GraphNode) => string | undefined,
  ): ItemSet {
    for (const cluster of this.clusters.known.values())
      Object.assign(cluster, { members: [], drawn: [], labels: new Map(), height: 0, shown: false });
    const passing = present.nodes === all ? undefined : new Set(present.nodes);
    const inner = all.filter((node) => node.parent).sort((a, b) => a.depth - b.depth);
    const wasHidden = new Map<SceneNode, SceneNode>();
    for (const node of [...all.filter((each) => !each.parent), ...inner]) {
      // What is in a container is collapsed with it, and else in its cluster unless it has one of its own.
      const id = node.parent?.collapsedInto ? undefined : clusterOf(node.item);
      node.cluster = id === undefined ? node.parent?.cluster : this.clusters.ensure(id);
      if (passing && !passing.has(node)) continue;
      if (node.collapsedInto) wasHidden.set(node, node.collapsedInto);
      node.collapsedInto = undefined;
      if (node.cluster) this.enter(node, this.clusters.chainOf(node.cluster));
    }
    this.clusters.list = [...this.clusters.known.values()]
      .filter(({ members }) => members.length > 0)
      .sort((a, b) => b.height - a.height);
    this.clusters.open = this.clusters.list.filter((cluster) => (cluster.shown = cluster.drawn.length > 0));
    const collapsedNodes = new Set(present.nodes.flatMap((node) => node.collapsedInto ?? []));
    for (const node of collapsedNodes) node.item = this.collapsedItem(node.collapsedCluster!);

    // Members ease out of where their cluster stood, and into where it comes to stand.
    for (const [node, from] of wasHidden)
      if (!node.collapsedInto && node.placed && from.placed) [node.x, node.y] = [from.x, from.y];
    const stillLeaving = new Set(this.clusters.leaving);
    this.clusters.leaving = present.nodes.filter(
      (node) =>
        node.collapsedInto && node.placed && node.style && (!wasHidden.has(node) || stillLeaving.has(node)),
    );
    if (collapsedNodes.size === 0) {
      this.merged.clear();
      return present;
    }
    this.followMembers(true);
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
  followMembers(atOnce = false): void {
    for (const { collapsedNode, members, collapsed } of this.clusters.list) {
      const placed = collapsed ? members.filter((node) => node.placed) : [];
      if (!collapsedNode || placed.length === 0) continue;
      const mean = (axis: 'targetX' | 'targetY'): number =>
        placed.reduce((sum, node) => sum + node[axis], 0) / placed.length;
      if (collapsedNode.shown && !atOnce) collapsedNode.setTarget(mean('targetX'), mean('targetY'));
      else collapsedNode.moveTo(mean('targetX'), mean('targetY'));
    }
  }

  /** Each cluster with all its nodes, also those that are filtered out. Outer ones come first. */
  membersAmong(all: readonly SceneNode[]): [SceneCluster, SceneNode[]][] {
    const found = new Map<SceneCluster, { nodes: SceneNode[]; height: number }>();
    for (const node of all)
      (node.cluster ? this.clusters.chainOf(node.cluster) : []).forEach((cluster, level) => {
        const entry = found.get(cluster) ?? { nodes: [], height: 0 };
        entry.nodes.push(node);
        entry.height = Math.max(entry.height, level);
        found.set(cluster, entry);
      });
    return [...this.clusters.known.values()]
      .filter((cluster) => found.has(cluster))
      .sort((a, b) => found.get(b)!.height - found.get(a)!.height)
      .map((cluster) => [cluster, found.get(cluster)!.nodes]);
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
      () => {},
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
