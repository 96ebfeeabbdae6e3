/** Puts the nodes of a directed graph in an order in which few links point back. */
import { isBreak, type Steps } from '../../support/slices.js';
import { bucket, bucketsOf, bucketSize, type Buckets } from './buckets.js';

const MAX_ROUNDS = 8;

interface Digraph {
  count: number;
  from: number[];
  to: number[];
  leaving: Buckets;
  arriving: Buckets;
}

/** As a user follows the links from the first node: only one that closes a cycle points back. */
function depthFirst({ count, to, leaving, arriving }: Digraph): number[] {
  const nodes = Array.from({ length: count }, (_, node) => node);
  const next = leaving.starts.slice();
  const seen = new Uint8Array(count);
  const finished: number[] = [];
  for (const root of nodes.filter((node) => bucketSize(arriving, node) === 0).concat(nodes)) {
    for (const path = seen[root] ? [] : [root]; path.length > 0;) {
      const node = path[path.length - 1];
      seen[node] = 1;
      if (next[node] === leaving.starts[node + 1]) finished.push(path.pop()!);
      else {
        const child = to[leaving.items[next[node]++]];
        if (!seen[child]) path.push(child);
      }
    }
  }
  return finished.reverse();
}

/** Eades, Lin and Smyth (1993): sinks go last and sources first, and else the node with most more links out than in. */
function* greedy({ count, from, to, leaving, arriving }: Digraph): Steps<number[]> {
  const [outs, ins] = [leaving, arriving].map((links) =>
    Int32Array.from({ length: count }, (_, node) => bucketSize(links, node)),
  );
  const taken = new Uint8Array(count);
  const [first, last, ready]: number[][] = [[], [], []];
  // A node is filed again each time that its score changes, and its old entries are passed over.
  const byScore = new Map<number, number[]>();
  let top = 0;
  const file = (node: number): void => {
    const score = outs[node] - ins[node];
    if (outs[node] === 0 || ins[node] === 0) ready.push(node);
    else if (!byScore.get(score)?.push(node)) byScore.set(score, [node]);
    top = Math.max(top, score);
  };
  for (let node = count - 1; node >= 0; node--) file(node);
  while (first.length + last.length < count) {
    const isReady = ready.length > 0;
    const node = isReady ? ready.pop() : byScore.get(top)?.pop();
    if (node === undefined) top--;
    if (node === undefined || taken[node] || (!isReady && outs[node] - ins[node] !== top)) continue;
    taken[node] = 1;
    if (isBreak((outs[node] === 0 ? last : first).push(node))) yield;
    for (const link of bucket(leaving, node)) if (!taken[to[link]] && ins[to[link]]--) file(to[link]);
    for (const link of bucket(arriving, node)) if (!taken[from[link]] && outs[from[link]]--) file(from[link]);
  }
  return first.concat(last.reverse());
}

/** Moves each node but the `fixed` ones to where fewest of its links point back. Gives each node's place. */
function* improve(graph: Digraph, order: number[], fixed: number): Steps<Float64Array> {
  const { from, to, leaving, arriving } = graph;
  let next = 0;
  order = order.map((node) => (node < fixed ? next++ : node));
  const place = new Float64Array(graph.count);
  for (let round = 0, moved = true; ; round++) {
    order.forEach((node, index) => (place[node] = index));
    if (!moved || round === MAX_ROUNDS || backLinks(graph, place) === 0) return place;
    moved = false;
    for (const [index, node] of order.entries()) {
      if (isBreak(index)) yield;
      if (node < fixed) continue;
      // Passing a target turns a link back, and passing a source puts one right.
      const events = [
        ...Array.from(bucket(leaving, node), (link) => [place[to[link]], 1]),
        ...Array.from(bucket(arriving, node), (link) => [place[from[link]], -1]),
      ].sort((a, b) => a[0] - b[0] || b[1] - a[1]);
      let least = events.reduce((sum, [at, change]) => (at < place[node] ? sum + change : sum), 0);
      let cost = 0;
      for (let i = 0; i <= events.length; cost += events[i++]?.[1]) {
        if (cost >= least) continue;
        const [before, after] = [
          events[i - 1]?.[0] ?? events[0][0] - 1,
          events[i]?.[0] ?? events[i - 1][0] + 1,
        ];
        [least, place[node], moved] = [cost, (before + after) / 2, true];
      }
    }
    order.sort((a, b) => place[a] - place[b]);
  }
}

function backLinks({ from, to }: Digraph, place: Float64Array): number {
  return from.reduce((sum, node, link) => sum + Number(place[node] > place[to[link]]), 0);
}

/** Gives each node's place in the order. The first `fixed` nodes keep theirs among each other. */
export function* acyclicOrder(
  count: number,
  from: number[],
  to: number[],
  fixed: number,
): Steps<Float64Array> {
  const graph = { count, from, to, leaving: bucketsOf(count, from), arriving: bucketsOf(count, to) };
  yield;
  const natural = yield* improve(graph, depthFirst(graph), fixed);
  if (backLinks(graph, natural) === 0) return natural;
  const other = yield* improve(graph, yield* greedy(graph), fixed);
  return backLinks(graph, other) < backLinks(graph, natural) ? other : natural;
}
