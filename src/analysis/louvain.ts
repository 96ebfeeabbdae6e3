/**
 * Raises modularity by the Louvain method, with nodes moved again on the way back down through the levels. A link that
 * goes both ways counts as two arcs, so the directed modularity of Leicht and Newman (2008) serves for all graphs.
 */
import { isBreak, type Steps } from '../support/slices.js';
import { arcsOf, shuffled, upTo, type Arcs, type Network } from './network.js';

/** Nodes, or groups of them. All weights are shares of the whole, and an arc's is that of both ways together. */
export interface Level extends Omit<Arcs, 'link'> {
  leaving: Float64Array;
  arriving: Float64Array;
}

/** A smaller gain, as a share of the node's weight, may be a rounding error, and nodes would move for ever. */
const LEAST_GAIN = 1e-10;

export function* firstLevel(network: Network): Steps<Level> {
  const { count, source, target, oneWay } = network;
  const [leaving, arriving] = [new Float64Array(count), new Float64Array(count)];
  const both = network.weight.map((weight, i) => Math.max(0, weight) * (2 - oneWay[i]));
  const total = both.reduce((sum, weight) => sum + weight, 0) || 1;
  yield;
  for (let i = 0; i < both.length; i++) {
    const share = (both[i] /= total);
    const back = oneWay[i] ? 0 : share / 2;
    leaving[source[i]] += share - back;
    arriving[target[i]] += share - back;
    leaving[target[i]] += back;
    arriving[source[i]] += back;
    // A loop is inside its community wherever that is.
    if (source[i] === target[i]) both[i] = 0;
  }
  return { ...(yield* arcsOf({ ...network, weight: both }, true)), leaving, arriving };
}

function sumsBy(values: Float64Array, groups: Int32Array, count = groups.length): Float64Array {
  const sums = new Float64Array(count);
  for (let node = 0; node < groups.length; node++) sums[groups[node]] += values[node];
  return sums;
}

/** Modularity, less the share of the loops, which is the same for all groupings. */
export function quality({ first, to, weight, leaving, arriving }: Level, groups: Int32Array): number {
  const [groupLeaving, groupArriving] = [sumsBy(leaving, groups), sumsBy(arriving, groups)];
  let sum = 0;
  for (let node = 0; node < groups.length; node++) {
    sum -= groupLeaving[node] * groupArriving[node];
    for (let k = first[node]; k < first[node + 1]; k++)
      if (groups[to[k]] === groups[node]) sum += weight[k] / 2;
  }
  return sum;
}

/** Moves each node to the neighbouring group where it adds most. A move gives the node's neighbours another turn. */
function* moveNodes(level: Level, groups: Int32Array, seed: number): Steps {
  const { first, to, weight, leaving, arriving } = level;
  const count = groups.length;
  const [groupLeaving, groupArriving] = [sumsBy(leaving, groups), sumsBy(arriving, groups)];
  const queue = shuffled(count, seed);
  const isQueued = new Uint8Array(count).fill(1);
  const [ties, near] = [new Float64Array(count), new Int32Array(count)];
  let end = count;
  const visit = (node: number): void => {
    const own = groups[node];
    const [out, into] = [leaving[node], arriving[node]];
    let found = 0;
    for (let k = first[node]; k < first[node + 1]; k++) {
      const group = groups[to[k]];
      if (ties[group] === 0) near[found++] = group;
      ties[group] += weight[k];
    }
    groupLeaving[own] -= out;
    groupArriving[own] -= into;
    let best = own;
    let most = ties[own] - out * groupArriving[own] - into * groupLeaving[own] + LEAST_GAIN * (out + into);
    for (let i = 0; i < found; i++) {
      const group = near[i];
      const gain = ties[group] - out * groupArriving[group] - into * groupLeaving[group];
      if (gain > most) [best, most] = [group, gain];
      ties[group] = 0;
    }
    groups[node] = best;
    groupLeaving[best] += out;
    groupArriving[best] += into;
    for (let k = first[node]; best !== own && k < first[node + 1]; k++) {
      if (isQueued[to[k]] || groups[to[k]] === best) continue;
      isQueued[(queue[end++ % count] = to[k])] = 1;
    }
    isQueued[node] = 0;
  };
  for (let turn = 0; turn < end; turn++) {
    if (isBreak(turn)) yield;
    visit(queue[turn % count]);
  }
}

/** Gives each connected piece of a group a number of its own, from 0. The nodes come piece by piece in `order`. */
export function piecesOf(
  { first, to }: Pick<Arcs, 'first' | 'to'>,
  groups: Int32Array,
): { pieces: Int32Array; order: Int32Array; count: number } {
  const [pieces, order] = [new Int32Array(groups.length).fill(-1), new Int32Array(groups.length)];
  let [count, head, end] = [0, 0, 0];
  for (let start = 0; start < groups.length; start++) {
    if (pieces[start] >= 0) continue;
    for (pieces[(order[end++] = start)] = count; head < end; head++) {
      for (let k = first[order[head]]; k < first[order[head] + 1]; k++)
        if (pieces[to[k]] < 0 && groups[to[k]] === groups[start]) pieces[(order[end++] = to[k])] = count;
    }
    count++;
  }
  return { pieces, order, count };
}

/** The level whose nodes are the pieces. */
function* merge(level: Level, { pieces, order, count }: ReturnType<typeof piecesOf>): Steps<Level> {
  const first = new Int32Array(count + 1);
  const [to, weight] = [new Int32Array(level.to.length), new Float64Array(level.to.length)];
  /** Where the last arc to each piece is. */
  const place = new Int32Array(count).fill(-1);
  let end = 0;
  for (let i = 0; i < order.length; i++) {
    if (isBreak(i)) yield;
    const [node, piece] = [order[i], pieces[order[i]]];
    for (let k = level.first[node]; k < level.first[node + 1]; k++) {
      const other = pieces[level.to[k]];
      if (other === piece) continue;
      if (place[other] < first[piece]) to[(place[other] = end++)] = other;
      weight[place[other]] += level.weight[k];
    }
    first[piece + 1] = end;
  }
  const [leaving, arriving] = [level.leaving, level.arriving].map((values) => sumsBy(values, pieces, count));
  return { first, to: to.subarray(0, end), weight, leaving, arriving };
}

/** Improves `groups`, whose numbers are below the count of nodes. Each group that it gives is connected. */
export function* louvain(level: Level, seed: number, groups = upTo(level.leaving.length)): Steps<Int32Array> {
  yield* moveNodes(level, groups, seed);
  const split = piecesOf(level, groups);
  if (split.count === groups.length) return split.pieces;
  const above = yield* louvain(yield* merge(level, split), seed);
  const merged = split.pieces.map((piece) => above[piece]);
  yield* moveNodes(level, merged, seed);
  return piecesOf(level, merged).pieces;
}
