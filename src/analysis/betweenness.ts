/** Betweenness by the algorithm of Brandes (2001). A link's weight is its length. */
import type { Steps } from '../support/slices.js';
import { arcsOf, shuffled, type Network } from './network.js';
import { pathSearch } from './path-search.js';

/** In nodes × (nodes + links): up to where it is exact, and how much work a sample takes. */
const EXACT_WORK = 2e8;
const SAMPLE_WORK = 5e7;
const LEAST_SAMPLES = 64;

function samplesFor({ count, source }: Network): number {
  const size = count + source.length;
  return count * size <= EXACT_WORK ? count : Math.max(LEAST_SAMPLES, Math.round(SAMPLE_WORK / size));
}

/** The share of the shortest paths between other nodes that pass each node, from paths that start at `samples` nodes. */
export function* betweenness(network: Network, seed = 1, samples = samplesFor(network)): Steps<Float64Array> {
  const { count } = network;
  const arcs = yield* arcsOf(network);
  const { first, to, weight } = arcs;
  const { distance, paths, from } = pathSearch(arcs);
  const [sums, onward] = [new Float64Array(count), new Float64Array(count)];
  /** Adds to each node the share that it has in the paths of one search. */
  const accumulate = (order: Int32Array): void => {
    for (let i = order.length - 1; i > 0; i--) {
      const node = order[i];
      let sum = 0;
      for (let k = first[node]; k < first[node + 1]; k++) {
        const length = distance[to[k]];
        if (length === distance[node] + weight[k] && length > distance[node]) sum += onward[to[k]];
      }
      onward[node] = sum + 1 / paths[node];
      // A large grid has more shortest paths than a number can count.
      if (paths[node] < Infinity) sums[node] += sum * paths[node];
    }
  };
  const starts = shuffled(count, seed).subarray(0, samples);
  for (const start of starts) yield accumulate(yield* from(start));
  const scale = count > 2 ? count / starts.length / (count - 1) / (count - 2) : 0;
  return sums.map((sum) => Math.min(1, sum * scale));
}
