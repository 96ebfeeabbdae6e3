/** Which nodes share a layer, by `node-layer` and by a file's ranks. */
import type { LayeredGraph } from './graph.js';

export interface SharedLayers {
  /** For each node, a number that it shares with the others of its layer, and how many such numbers there are. */
  variable: number[];
  count: number;
  /** The first so many are the layers of `node-layer`, in their order. */
  chain: number;
  /** Those that are to be the first or the last layer, each with the least distance to any other. */
  rises: Map<number, number>;
  sinks: Map<number, number>;
}

/** `node-layer` wins where the two disagree. */
export function sharedLayers({ nodes, ranks }: LayeredGraph): SharedLayers {
  const given = [...new Set(nodes.map(({ givenLayer }) => givenLayer))]
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const places = new Map(given.map((layer, index) => [layer, index]));
  const own = nodes.map(({ givenLayer }, node) => places.get(givenLayer) ?? given.length + node);
  const merged = Array.from({ length: given.length + nodes.length }, (_, index) => index);
  const find = (index: number): number => {
    while (merged[index] !== index) index = merged[index] = merged[merged[index]];
    return index;
  };
  const ofKinds = (...kinds: string[]): number[] =>
    ranks.flatMap(({ kind, nodes: members }) => (kinds.includes(kind) ? members : []));
  const [first, last] = [ofKinds('min', 'source'), ofKinds('max', 'sink')];
  for (const members of [...ranks.map((rank) => rank.nodes), first, last]) {
    for (const member of members) {
      const [a, b] = [find(own[members[0]]), find(own[member])];
      if (Math.max(a, b) >= given.length) merged[Math.max(a, b)] = Math.min(a, b);
    }
  }
  const numbers = new Map(given.map((_, index) => [index, index]));
  const variable = own.map(find).map((root) => numbers.get(root) ?? numbers.set(root, numbers.size).size - 1);
  const ends = (members: number[], alone: string): Map<number, number> =>
    new Map(
      members.slice(0, 1).map((node) => [variable[node], Number(ranks.some(({ kind }) => kind === alone))]),
    );
  return {
    variable,
    count: numbers.size,
    chain: given.length,
    rises: ends(first, 'source'),
    sinks: ends(last, 'sink'),
  };
}
