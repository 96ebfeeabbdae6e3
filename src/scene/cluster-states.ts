/** The clusters of a scene, and which of them are collapsed. */
import type { StoredCluster } from '../model/data.js';
import { readCluster } from '../model/fields.js';
import type { Graph } from '../model/graph.js';
import { LIMITS } from '../support/limits.js';
import { SceneCluster, type SceneNode } from './items.js';

const ignore = (): void => {};

export class ClusterStates {
  /** The clusters that have present members, outer ones first. */
  list: SceneCluster[] = [];
  /** Those of them that are drawn as a hull. */
  open: SceneCluster[] = [];
  /** Members on their way into a cluster that has just collapsed. */
  leaving: SceneNode[] = [];
  /** Also those that have no members now, so that they keep their state. */
  readonly known = new Map<string, SceneCluster>();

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

  ensure(id: string): SceneCluster {
    if (!this.known.has(id)) this.known.set(id, new SceneCluster(readCluster({ id }, ignore)));
    return this.known.get(id)!;
  }
}
