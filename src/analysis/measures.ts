/** Works out the measures that are read, puts them on the nodes, and remembers them from one graph to the next. */
import { nameOf } from '../model/accessor.js';
import type { Graph, GraphLink, Metric } from '../model/graph.js';
import { quote, warning, type Report } from '../support/problems.js';
import { eachInSteps, type Steps } from '../support/slices.js';
import { isUnset, NUMBER, SIZE } from '../support/value-checks.js';
import { betweenness } from './betweenness.js';
import { communities, components } from './groups.js';
import { networkOf, type Network } from './network.js';
import { pagerank } from './pagerank.js';

type Column = Int32Array | Float64Array;

export interface Tuning {
  /** Each node's last number, or -1. */
  before?: Int32Array;
  seed?: number;
  samples?: number;
}

/** A loop counts twice, as it does for `degree`. */
function* weightedDegree({ count, source, target, weight }: Network): Steps<Float64Array> {
  const sums = new Float64Array(count);
  for (const ends of [source, target]) yield ends.forEach((node, i) => (sums[node] += weight[i]));
  return sums;
}

export const METHODS: Record<Metric, (network: Network, tuning: Tuning) => Steps<Column>> = {
  community: (network, { before, seed }) => communities(network, before, seed),
  component: (network, { before }) => components(network, before),
  betweenness: (network, { seed, samples }) => betweenness(network, seed, samples),
  pagerank,
  weightedDegree,
};

function isSame(a: Network, b: Network): boolean {
  return (
    a.count === b.count &&
    (['source', 'target', 'weight', 'oneWay'] as const).every(
      (key) => a[key].length === b[key].length && a[key].every((value, i) => value === b[key][i]),
    )
  );
}

interface Input {
  graph: Graph;
  directed: boolean;
  network: Network;
  /** The first link whose weight is not a number of 0 or more. */
  odd?: GraphLink;
}

export class Measures {
  private input?: Input;
  /** The last values of each measure, and what they were worked out for. */
  private readonly results = new Map<Metric, { input: Input; column: Column }>();

  /** Forgets the other measures, and takes them off the nodes. */
  keepOnly(names: Metric[], { nodes }: Graph): void {
    for (const name of this.results.keys()) {
      if (names.includes(name)) continue;
      this.results.delete(name);
      for (const node of nodes) node[name] = undefined;
    }
  }

  /** It may be abandoned at any yield. With `reset`, the graph has nothing to do with the one before. */
  *apply(graph: Graph, names: Metric[], directed: boolean, reset: boolean, report: Report): Steps {
    const { results } = this;
    this.keepOnly(reset && this.input?.graph !== graph ? [] : names, graph);
    const input = yield* this.read(graph, directed);
    const { odd } = input;
    if (odd && names.some((name) => name !== 'component')) {
      const message = `The weight of ${nameOf(odd)} is ${quote(odd.data.weight)}. Measures count a weight that is not a number as 1, and ignore links with a negative weight.`;
      report(warning('invalid-weight', message, nameOf(odd)));
    }
    for (const name of names) {
      const last = results.get(name);
      if (last?.input === input) continue;
      const places = new Int32Array(graph.nodes.length);
      let old = 0;
      places.fill(-1);
      // An edit renumbers the nodes, so only the list of the last graph says where they were.
      yield* eachInSteps(last?.input.graph.nodes ?? [], ({ id }) => {
        const node = graph.nodeById.get(id);
        if (node) places[node.index] = old;
        old++;
      });
      const isCurrent =
        last && places.every((place, i) => place === i) && isSame(last.input.network, input.network);
      const before = last && places.map((place) => last.column[place] ?? -1);
      const column = isCurrent ? last.column : yield* METHODS[name](input.network, { before });
      yield* eachInSteps(graph.nodes, (node) => (node[name] = column[node.index]));
      results.set(name, { input, column });
    }
  }

  private *read(graph: Graph, directed: boolean): Steps<Input> {
    if (this.input?.graph === graph && this.input.directed === directed) return this.input;
    let odd: GraphLink | undefined;
    const network = yield* networkOf(graph, directed, (link) => {
      const { weight } = link.data;
      if (!isUnset(weight) && SIZE.read(weight) === undefined) odd ??= link;
      return NUMBER.read(weight) ?? 1;
    });
    return (this.input = { graph, directed, network, odd });
  }
}
