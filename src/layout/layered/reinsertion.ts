/**
 * Takes a node out with all its links, and puts it back where they cross least. Sifting moves one vertex at a time,
 * and so cannot take a long link round to the other side of anything.
 */
import { bucket, type Buckets } from './buckets.js';
import type { Crossings } from './crossings.js';
import { Kind, type Layers } from './layers.js';

/** One link of the node, followed from its far end. Slot s of a layer is the place before its vertex s. */
interface Way {
  /** From the far end to the node. */
  vertices: number[];
  /** For each vertex after the second: the best slot of the one before, by its own slot. */
  before: Int32Array[];
  /** The crossings on the way to each slot of the node's layer. */
  costs: Float64Array;
}

export class Reinserter {
  /** Slots looked at so far. */
  work = 0;
  private readonly lifted: Uint8Array;
  private readonly values: Float64Array;

  /** Nodes that have a `kept` value stay where they are, and only their links move. */
  constructor(
    private readonly layers: Layers,
    private readonly crossings: Crossings,
    private readonly kept?: Float64Array,
  ) {
    this.lifted = new Uint8Array(layers.upper.length);
    this.values = new Float64Array(layers.kind.length);
  }

  /** About the work of one turn for every node. */
  get workOfRound(): number {
    const { upper, lower, layer, order } = this.layers;
    return upper.reduce(
      (sum, top, i) => sum + 2 * order[layer[top]].length * order[layer[lower[i]]].length,
      0,
    );
  }

  reinsert(node: number): void {
    const { above, below, upper, lower, kind, order, layer, position } = this.layers;
    const { lifted, values } = this;
    const follow = (first: number, onward: Buckets, ends: Int32Array): number[] => {
      const segments = [first];
      while (kind[ends[segments[0]]] === Kind.Bend)
        segments.unshift(onward.items[onward.starts[ends[segments[0]]]]);
      return segments;
    };
    const [ups, downs] = [
      Array.from(bucket(above, node), (segment) => follow(segment, above, upper)),
      Array.from(bucket(below, node), (segment) => follow(segment, below, lower)),
    ];
    const segments = [...ups, ...downs].flat();
    if (segments.length === ups.length + downs.length) return;
    for (const segment of segments) lifted[segment] = 1;
    const ways = [...ups.map((own) => this.wayOf(own, true)), ...downs.map((own) => this.wayOf(own, false))];
    for (const segment of segments) lifted[segment] = 0;

    const totalAt = (slot: number): number => ways.reduce((sum, { costs }) => sum + costs[slot], 0);
    let best = position[node];
    for (
      let slot = 0, least = totalAt(best);
      slot <= order[layer[node]].length && !Number.isFinite(this.kept?.[node]);
      slot++
    )
      if (totalAt(slot) < least) [best, least] = [slot, totalAt(slot)];

    const touched = new Set(ways.flatMap(({ vertices }) => vertices.slice(1).map((vertex) => layer[vertex])));
    for (const at of touched) for (const vertex of order[at]) values[vertex] = position[vertex];
    for (const { vertices, before } of ways) {
      const slots = [best];
      for (const choices of before.toReversed()) slots.unshift(choices[slots[0]]);
      // Links that share a slot keep the order in which they came.
      let value = position[vertices[0]];
      slots.forEach((slot, i) => {
        value = values[vertices[i + 1]] =
          slot - 0.9 + (0.8 * (value + 1)) / (order[layer[vertices[i]]].length + 2);
      });
    }
    for (const at of touched) {
      order[at].sort((a, b) => values[a] - values[b]).forEach((vertex, place) => (position[vertex] = place));
      this.work += 100 * order[at].length;
    }
  }

  /** The least crossings to each slot, layer by layer. */
  private wayOf(segments: number[], downward: boolean): Way {
    const { above, below, upper, lower, order, layer, position, kind, group, chainOf, diagram } = this.layers;
    const [from, to, { starts, items }] = downward ? [upper, lower, above] : [lower, upper, below];
    const vertices = [from[segments[0]], ...segments.map((segment) => to[segment])];
    const before: Int32Array[] = [];
    let costs: Float64Array | undefined;
    for (const own of segments) {
      const row = order[layer[to[own]]];
      const start = position[from[own]];
      // The cost of each start, for an end in the present slot. At the far end there is only one start.
      const sums = costs ?? new Float64Array(1);
      const isFirst = !costs;
      const change = (segment: number, left: number, right: number): void => {
        if (this.lifted[segment]) return;
        const cost = chainOf[segment] < 0 ? this.crossings.costOf(own, segment) : 1;
        const place = position[from[segment]];
        if (isFirst) sums[0] += cost * (start < place ? left : start > place ? right : 0);
        else {
          for (let slot = 0; slot <= place && left; slot++) sums[slot] += left * cost;
          for (let slot = place + 1; slot < sums.length; slot++) sums[slot] += right * cost;
        }
      };
      for (const vertex of row)
        for (let i = starts[vertex]; i < starts[vertex + 1]; i++) change(items[i], 0, 1);

      costs = new Float64Array(row.length + 1).fill(Infinity);
      const choices = new Int32Array(row.length + 1);
      for (let slot = 0, inside = 0; slot <= row.length; slot++) {
        if (inside === group[to[own]]) {
          // Of equal starts, the present one wins.
          let best = isFirst ? 0 : start;
          for (let other = 0; other < sums.length; other++) if (sums[other] < sums[best]) best = other;
          costs[slot] = sums[(choices[slot] = best)];
        }
        const vertex = row[slot];
        if (slot === row.length) break;
        if (kind[vertex] >= Kind.Left)
          inside = kind[vertex] === Kind.Left ? group[vertex] : diagram.groups[inside].parent;
        for (let i = starts[vertex]; i < starts[vertex + 1]; i++) change(items[i], 1, -1);
      }
      if (!isFirst) before.push(choices);
      this.work += row.length * (sums.length + 20);
    }
    return { vertices, before, costs: costs! };
  }
}
