import type { Steps } from '../support/slices.js';
import { arcsOf, type Network } from './network.js';

const DAMPING = 0.85;
/** Summed over all nodes. Each round shrinks the change by the damping at least, so it ends within 120 rounds. */
const TOLERANCE = 1e-8;

/** The share of its time that a random walk spends at each node. The shares add up to 1. */
export function* pagerank(network: Network): Steps<Float64Array> {
  const { count } = network;
  const { first, to, weight } = yield* arcsOf(network);
  for (let node = 0; node < count; node++) {
    let sum = 0;
    for (let k = first[node]; k < first[node + 1]; k++) sum += weight[k];
    for (let k = first[node]; k < first[node + 1]; k++) weight[k] = DAMPING * (weight[k] / sum);
  }
  /** Fills `next`, and gives how far that is from `rank`. */
  const walk = (rank: Float64Array, next: Float64Array): number => {
    let jumping = 1 - DAMPING;
    next.fill(0);
    for (let node = 0; node < count; node++) {
      if (first[node] === first[node + 1]) jumping += DAMPING * rank[node];
      for (let k = first[node]; k < first[node + 1]; k++) next[to[k]] += rank[node] * weight[k];
    }
    let change = 0;
    for (let node = 0; node < count; node++) change += Math.abs((next[node] += jumping / count) - rank[node]);
    return change;
  };
  let [rank, next] = [new Float64Array(count).fill(1 / count), new Float64Array(count)];
  for (; walk(rank, next) > TOLERANCE; [rank, next] = [next, rank]) yield;
  return next;
}
