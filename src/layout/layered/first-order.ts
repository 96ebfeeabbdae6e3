/** Values to sort the layers by at the start of a search. */
import { bucket } from './buckets.js';
import { Kind, type Layers } from './layers.js';

/** For each vertex, the node that a link from above leads on to. Its number is its place in the data. */
export function destinations({ kind, lower, chains }: Layers): Int32Array {
  const nodes = Int32Array.from(kind, (_, vertex) => vertex);
  for (const { first, count, link } of chains)
    for (let segment = first; segment < first + count - 1 && !link.flat; segment++)
      nodes[lower[segment]] = lower[first + count - 1];
  return nodes;
}

/**
 * Numbers the vertices as a search finds them, which gives a tree no crossings. Without `random` it goes down from
 * the top in the order of the data, and with it every way from anywhere.
 */
export function bySearch(layers: Layers, values: Float64Array, random?: () => number): void {
  const { above, below, upper, lower, kind, layer, diagram } = layers;
  const priority = random ? Float64Array.from(kind, random) : destinations(layers);
  const roots = [...diagram.nodes.keys()].sort((a, b) =>
    random ? priority[a] - priority[b] : layer[a] - layer[b],
  );
  const isBreadthFirst = !!random && random() < 0.5;
  values.fill(NaN);
  let next = 0;
  for (const root of roots) {
    for (let waiting = [root], head = 0; head < waiting.length;) {
      const vertex = isBreadthFirst ? waiting[head++] : waiting.pop()!;
      if (!Number.isNaN(values[vertex])) continue;
      values[vertex] = next++;
      const near: number[] = [];
      for (let i = below.starts[vertex]; i < below.starts[vertex + 1]; i++) near.push(lower[below.items[i]]);
      if (random || kind[vertex] === Kind.Turn)
        for (let i = above.starts[vertex]; i < above.starts[vertex + 1]; i++)
          near.push(upper[above.items[i]]);
      for (const other of near.sort((a, b) => priority[b] - priority[a] || b - a)) waiting.push(other);
    }
  }
}

/** Where the nodes and groups that were there before lay along their layers. NaN for all else. */
export function oldPlaces({ diagram: { nodes, groups }, kind, group }: Layers): Float64Array {
  const [sums, counts] = [0, 0].map(() => new Float64Array(groups.length));
  for (const { oldX, group: innermost } of nodes) {
    for (let id = innermost; id > 0 && !Number.isNaN(oldX); id = groups[id].parent) {
      sums[id] += oldX;
      counts[id]++;
    }
  }
  return Float64Array.from(kind, (type, vertex) =>
    type >= Kind.Left ? sums[group[vertex]] / counts[group[vertex]] : (nodes[vertex]?.oldX ?? NaN),
  );
}

/** The picture as it was. What is new goes beside a neighbour, and after its siblings. */
export function byOldPlaces(layers: Layers, values: Float64Array, old: Float64Array): void {
  const { chains, order, above, below, upper, lower } = layers;
  values.set(old);
  for (const {
    first,
    count,
    link: { oldXs, reversed, flat },
  } of chains) {
    for (let i = 1; i < count && oldXs && !flat; i++)
      values[upper[first + i]] =
        oldXs[Math.round((reversed ? 1 - i / count : i / count) * (oldXs.length - 1))];
  }
  for (const downward of [true, false]) {
    for (const row of downward ? order : order.toReversed()) {
      for (const vertex of row.filter((each) => Number.isNaN(values[each]))) {
        const [segment] = bucket(downward ? above : below, vertex);
        if (segment === undefined) continue;
        const parent = (downward ? upper : lower)[segment];
        const siblings = Array.from(
          bucket(downward ? below : above, parent),
          (each) => values[(downward ? lower : upper)[each]],
        );
        const last = siblings.reduce((most, value) => (value > most ? value : most), -Infinity);
        values[vertex] = last > -Infinity ? last + 1e-3 : values[parent];
      }
    }
  }
}

/**
 * For the vertices whose order a file has fixed, values that keep it. They are the children of `ordered` nodes, and the
 * ends of links within a layer, which run from left to right. NaN for all else, and undefined where there are none.
 */
export function fixedOrder({ diagram: { nodes }, chains, kind, lower }: Layers): Float64Array | undefined {
  const values = new Float64Array(kind.length).fill(NaN);
  const after = new Map<number, number[]>();
  const follows = new Set<number>();
  const chain = (left: number, right: number): void => {
    if (!after.get(left)?.push(right)) after.set(left, [right]);
    follows.add(right);
  };
  const lastChild = new Map<number, number>();
  for (const { link, first } of chains) {
    const [from, to] = (link.reversed ? [link.lower, link.upper] : [link.upper, link.lower]).map(
      ({ node }) => node,
    );
    if (link.flat && !link.isFree && nodes[from].ranked && nodes[to].ranked) chain(from, to);
    if (link.flat || link.reversed || !nodes[from]?.ordered) continue;
    if (lastChild.has(from)) chain(lastChild.get(from)!, lower[first]);
    lastChild.set(from, lower[first]);
  }
  if (after.size === 0) return undefined;
  // The reverse of the order in which a search finishes with them agrees with all that can be agreed with.
  let next = 0;
  const seen = new Set<number>();
  for (const root of [...after.keys()].sort(
    (a, b) => Number(follows.has(a)) - Number(follows.has(b)) || b - a,
  )) {
    for (const path = seen.has(root) ? [] : [root]; path.length > 0;) {
      const vertex = path[path.length - 1];
      seen.add(vertex);
      const child = after.get(vertex)?.pop();
      if (child === undefined) values[path.pop()!] = next--;
      else if (!seen.has(child)) path.push(child);
    }
  }
  return values;
}
