/** Communities and components: a number for each node, from 0 for the largest group. */
import type { Steps } from '../support/slices.js';
import { firstLevel, louvain, piecesOf, quality } from './louvain.js';
import { arcsOf, upTo, type Network } from './network.js';

/** The method depends on the order of the nodes, so it starts again as often as fits in this many nodes and arcs. */
const WORK = 400_000;
const MOST_STARTS = 16;
/** How much modularity is given up to keep the communities that the reader has seen. */
const LOYALTY = 0.005;

/**
 * Numbers groups by size. `before` has each node's last number, or -1. A group takes over the number that it shares the
 * most nodes with, and the rest take the lowest that are free.
 */
function numbered(groups: Int32Array, before?: Int32Array): Int32Array {
  const count = groups.length;
  const sizes = new Int32Array(count);
  for (const group of groups) sizes[group]++;
  const shared = new Map<number, number>();
  before?.forEach((old, node) => {
    const pair = old * count + groups[node];
    if (old >= 0) shared.set(pair, (shared.get(pair) ?? 0) + 1);
  });
  const numbers = new Int32Array(count).fill(-1);
  const taken = new Set<number>();
  for (const [pair] of [...shared].sort((a, b) => b[1] - a[1])) {
    const old = Math.floor(pair / count);
    if (numbers[pair % count] < 0 && !taken.has(old)) taken.add((numbers[pair % count] = old));
  }
  let free = 0;
  const rest = upTo(count).filter((group) => sizes[group] > 0 && numbers[group] < 0);
  for (const group of rest.sort((a, b) => sizes[b] - sizes[a] || a - b)) {
    while (taken.has(free)) free++;
    numbers[group] = free++;
  }
  return groups.map((group) => numbers[group]);
}

/** The parts of the graph that hang together, whichever way the links lead. */
export function* components(network: Network, before?: Int32Array): Steps<Int32Array> {
  const arcs = yield* arcsOf(network, true, -Infinity);
  return numbered(piecesOf(arcs, new Int32Array(network.count)).pieces, before);
}

/** Groups with more weight inside them than chance would give. Those `before` stay while they are nearly the best. */
export function* communities(network: Network, before?: Int32Array, seed = 1): Steps<Int32Array> {
  const level = yield* firstLevel(network);
  let [best, most]: [Int32Array, number] = [upTo(network.count), -Infinity];
  const consider = (groups: Int32Array, bonus = 0): void => {
    const value = quality(level, groups) + bonus;
    if (value > most) [best, most] = [groups, value];
  };
  const starts = Math.min(MOST_STARTS, Math.ceil(WORK / (network.count + level.to.length)));
  for (let start = 0; start < starts; start++) consider(yield* louvain(level, seed * MOST_STARTS + start));
  if (before) {
    const firstOf = new Map<number, number>();
    const known = before.map((old, node) =>
      old < 0 ? node : (firstOf.get(old) ?? (firstOf.set(old, node), node)),
    );
    consider(yield* louvain(level, seed, known), LOYALTY);
  }
  yield;
  return numbered(best, before);
}
