/** What an order of the layers costs. */
import { isWithin } from './graph.js';
import type { Layers } from './layers.js';

/** In crossings: a link that passes the side of a group that holds neither of its ends. */
export const TRESPASS = 16;

export class Crossings {
  /** For each segment's ends: a fraction that orders the ports of one vertex, and is 0 in its middle. */
  readonly upperPort: Float64Array;
  readonly lowerPort: Float64Array;
  readonly hasGroups: boolean;
  /** The same as a whole number from 0, and how many of those each vertex has on its top and on its bottom. */
  private readonly slots: { of: Int32Array; counts: Int32Array; order: Int32Array }[];
  private readonly firstSlot: Int32Array;
  private readonly tree: Int32Array;

  constructor(private readonly layers: Layers) {
    const { above, below, upperOffset, lowerOffset, kind, upper } = layers;
    [this.upperPort, this.lowerPort] = [upperOffset, lowerOffset].map((offsets) =>
      offsets.map((offset) => (0.45 * offset) / (Math.abs(offset) + 100)),
    );
    this.hasGroups = layers.diagram.groups.length > 1;
    this.slots = [[below, upperOffset] as const, [above, lowerOffset] as const].map(
      ([{ starts, items }, offsets]) => {
        const [of, counts, order] = [
          new Int32Array(upper.length),
          new Int32Array(kind.length).fill(1),
          items.slice(),
        ];
        for (let vertex = 0; vertex < layers.diagram.nodes.length; vertex++) {
          const own = order
            .subarray(starts[vertex], starts[vertex + 1])
            .sort((a, b) => offsets[a] - offsets[b]);
          for (let i = 1; i < own.length; i++)
            of[own[i]] = offsets[own[i]] > offsets[own[i - 1]] ? counts[vertex]++ : counts[vertex] - 1;
        }
        return { of, counts, order };
      },
    );
    this.firstSlot = new Int32Array(kind.length);
    this.tree = new Int32Array(kind.length + upper.length + 1);
  }

  /** What it costs for two segments to cross. */
  costOf(a: number, b: number): number {
    const { chainOf, chains, group, upper, diagram } = this.layers;
    if (chainOf[a] >= 0 === chainOf[b] >= 0) return 1;
    const { link } = chains[Math.max(chainOf[a], chainOf[b])];
    const crossed = group[upper[chainOf[a] < 0 ? a : b]];
    const holds = (end: typeof link.upper): boolean =>
      isWithin(diagram.groups, end.node < 0 ? diagram.groups[end.group].parent : end.group, crossed);
    return holds(link.upper) !== holds(link.lower) ? 1 : TRESPASS;
  }

  total(): number {
    let sum = 0;
    for (let at = 0; at + 1 < this.layers.order.length; at++) sum += this.count(at);
    if (this.hasGroups) this.eachTrespass(() => (sum += TRESPASS - 1));
    return sum;
  }

  /** Visits each segment once for each side of a group that it must not pass, and does. */
  eachTrespass(visit: (segment: number) => void): void {
    const { order, below, upper, lower, position, chainOf } = this.layers;
    for (const row of order) {
      const [sides, others]: number[][] = [[], []];
      for (const vertex of row)
        for (let i = below.starts[vertex]; i < below.starts[vertex + 1]; i++)
          (chainOf[below.items[i]] < 0 ? sides : others).push(below.items[i]);
      for (const side of sides) {
        const top = position[upper[side]];
        const bottom = position[lower[side]];
        for (const segment of others) {
          const crosses = position[upper[segment]] < top !== position[lower[segment]] < bottom;
          if (crosses && this.costOf(side, segment) > 1) visit(segment);
        }
      }
    }
  }

  /** The crossings below one layer, by an accumulator tree (Barth, Jünger and Mutzel 2002). */
  private count(at: number): number {
    const { order, below, lower } = this.layers;
    const {
      slots: [tops, bottoms],
      firstSlot,
      tree,
    } = this;
    let size = 0;
    for (const vertex of order[at + 1]) {
      firstSlot[vertex] = size + 1;
      size += bottoms.counts[vertex];
    }
    tree.fill(0, 0, size + 1);
    let crossings = 0;
    let added = 0;
    for (const vertex of order[at]) {
      const end = below.starts[vertex + 1];
      // Segments that leave by one port do not cross, so all are counted before any is added.
      for (let start = below.starts[vertex], i = start; start < end; start = i) {
        for (; i < end && tops.of[tops.order[i]] === tops.of[tops.order[start]]; i++) {
          crossings += added;
          for (let k = firstSlot[lower[tops.order[i]]] + bottoms.of[tops.order[i]]; k > 0; k -= k & -k)
            crossings -= tree[k];
        }
        for (let j = start; j < i; j++, added++)
          for (let k = firstSlot[lower[tops.order[j]]] + bottoms.of[tops.order[j]]; k <= size; k += k & -k)
            tree[k]++;
      }
    }
    return crossings;
  }
}
