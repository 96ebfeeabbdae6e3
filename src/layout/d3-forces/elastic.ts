import type { SimulationLinkDatum, SimulationNodeDatum } from 'd3-force';
import { defineForce, evaluate, nudge, type SimNode, type Chained, type Getter } from './define.js';

export interface ElasticParams<N, L> {
  links: L[];
  /** What links name their ends by. */
  id: Getter<N, string | number | undefined>;
  /** The length at rest. */
  distance: Getter<L>;
  elasticity: Getter<L>;
  /** How hard a link that is too short pushes, as a share of how hard it would pull. */
  compressionFactor: Getter<L>;
}

/** Links as rubber bands: each shortens by alpha × elasticity × extension. The links are not changed. */
export function forceElastic<N extends SimulationNodeDatum, L extends SimulationLinkDatum<N>>(
  links: L[] = [],
): Chained<N, ElasticParams<N, L>> {
  const defaults: ElasticParams<N, L> = {
    links,
    id: (node) => node.index,
    distance: () => 30,
    elasticity: () => 0.8,
    compressionFactor: () => 0,
  };
  return defineForce<N, ElasticParams<N, L>>(defaults, (nodes, params, random) => {
    const { links } = params;
    const distance = evaluate(links, params.distance);
    const elasticity = evaluate(links, params.elasticity);
    const compression = evaluate(links, params.compressionFactor);
    let byId: Map<unknown, SimNode> | undefined;
    const find = (end: unknown): SimNode => {
      if (typeof end === 'object') return end as SimNode;
      byId ??= new Map(nodes.map((node, i) => [params.id(node, i, nodes), node]));
      const node = byId.get(end);
      if (!node) throw new Error(`An elastic link ends on "${end}", which is not a node.`);
      return node;
    };
    // Ends are looked up at the first tick, so that `links` and `id` can be set in either order.
    let ends: SimNode[][] | undefined;
    return function* (alpha) {
      ends ??= links.map((link) => [find(link.source), find(link.target)]);
      for (let i = 0; i < ends.length; i++) {
        if (i % 8192 === 0) yield;
        const [source, target] = ends[i];
        if (source === target) continue;
        const dy = target.y - source.y;
        const dx = target.x - source.x || (dy ? 0 : nudge(random));
        const length = Math.sqrt(dx * dx + dy * dy);
        const extension = length - distance[i];
        const pull = (alpha * elasticity[i] * extension * (extension < 0 ? compression[i] : 1)) / length;
        // A pinned end cannot give, so the other makes the whole move.
        const share = source.fx != null ? 0 : target.fx != null ? 1 : 0.5;
        source.vx += dx * pull * share;
        source.vy += dy * pull * share;
        target.vx -= dx * pull * (1 - share);
        target.vy -= dy * pull * (1 - share);
      }
    };
  });
}
