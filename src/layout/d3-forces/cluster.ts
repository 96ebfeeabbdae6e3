import type { SimulationNodeDatum } from 'd3-force';
import { forceCollide } from './collide.js';
import { defineForce, evaluate, type SimNode, type Chained, type Getter } from './define.js';

export interface ClusterParams<N> {
  /** Nodes that give the same value belong together. Null and undefined are no cluster. */
  cluster: Getter<N, unknown>;
  /** The pull toward the middle of the cluster. */
  strength: Getter<N>;
  /** The room that a node takes. */
  radius: Getter<N>;
  /** The room around a cluster. */
  padding: number;
  /** A number for each node. Only clusters and nodes with the same one keep apart. */
  group: Getter<N>;
}

/** A cluster, or a node outside all clusters, as one circle. */
interface Disc extends SimNode {
  members: number[];
  radius: number;
}

/** A straggler counts as no further out than this many times the root mean square distance. */
const FARTHEST = 1.7;
/** The share of their overlap by which two discs part in a tick at alpha 1. */
const PARTING = 0.7;
/** A disc is at most this many times as wide as its nodes packed tight. Links could stretch it without end. */
const LOOSEST = 10;

/** Pulls each cluster's nodes together, and keeps other clusters and nodes out of the circle around them. */
export function forceCluster<N extends SimulationNodeDatum>(
  cluster: Getter<N, unknown> = (node) => (node as { cluster?: unknown }).cluster,
): Chained<N, ClusterParams<N>> {
  const defaults = { cluster, strength: () => 0.1, radius: () => 5, padding: 10, group: () => 0 };
  return defineForce<N, ClusterParams<N>>(defaults, (nodes, params, random) => {
    const [strength, radius, group] = [params.strength, params.radius, params.group].map((getter) =>
      evaluate<N>(nodes, getter),
    );
    const byKey = new Map<unknown, Disc>();
    const padding = nodes.map((node, i) => {
      const key = params.cluster(node, i, nodes) ?? node;
      if (!byKey.has(key)) byKey.set(key, { index: 0, x: 0, y: 0, vx: 0, vy: 0, members: [], radius: 0 });
      byKey.get(key)!.members.push(i);
      return key === node ? 0 : params.padding;
    });
    const discs = [...byKey.values()];
    const collide = forceCollide<Disc>((disc) => disc.radius)
      .group((disc) => group[disc.members[0]])
      .strength(PARTING);

    const measureAndPull = (disc: Disc, alpha: number): void => {
      const { members } = disc;
      disc.x = members.reduce((sum, i) => sum + nodes[i].x, 0) / members.length;
      disc.y = members.reduce((sum, i) => sum + nodes[i].y, 0) / members.length;
      let [farthest, squares, area] = [0, 0, 0];
      for (const i of members) {
        const dx = disc.x - nodes[i].x;
        const dy = disc.y - nodes[i].y;
        const reach = Math.sqrt(dx * dx + dy * dy) + radius[i];
        farthest = Math.max(farthest, reach);
        squares += reach * reach;
        area += radius[i] ** 2;
        nodes[i].vx += dx * strength[i] * alpha;
        nodes[i].vy += dy * strength[i] * alpha;
      }
      const usual = FARTHEST * Math.sqrt(squares / members.length);
      disc.radius = Math.min(farthest, usual, LOOSEST * Math.sqrt(area)) + padding[members[0]];
      disc.vx = disc.vy = 0;
    };

    return function* (alpha) {
      for (const disc of discs) measureAndPull(disc, alpha);
      yield;
      collide.initialize(discs, random);
      yield* collide.steps(alpha);
      for (const { members, vx, vy } of discs) {
        for (const i of members) {
          nodes[i].vx += vx * alpha;
          nodes[i].vy += vy * alpha;
        }
      }
    };
  });
}
