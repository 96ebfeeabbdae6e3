/** Moves each vertex of a layer to the place where its segments cross least (Matuszewski, Schönfeld and Molitor 1999). */
import type { Crossings } from './crossings.js';
import { Kind, type Layers } from './layers.js';

/** A vertex is tried no further than this many places away, or once it has this many more crossings than at its best. */
const MAX_REACH = 200;
const MAX_LOSS = 24;

export class Sifter {
  /** Pairs of segments compared so far. */
  work = 0;
  /** Where the far end of each segment is, in the order of the buckets above and below. */
  private readonly tops: Float64Array;
  private readonly bottoms: Float64Array;

  /** Vertices that have a `kept` value do not pass each other. */
  constructor(
    private readonly layers: Layers,
    private readonly crossings: Crossings,
    private readonly kept?: Float64Array,
  ) {
    this.tops = new Float64Array(layers.upper.length);
    this.bottoms = new Float64Array(layers.upper.length);
  }

  /** With `restless`, a vertex also takes another place that is just as good, which may open the way for others. */
  sift(at: number, restless: boolean): number {
    const { order, position, kind, above, below, upper, lower } = this.layers;
    const { upperPort, lowerPort } = this.crossings;
    const row = order[at];
    for (const vertex of row) {
      for (let i = above.starts[vertex]; i < above.starts[vertex + 1]; i++)
        this.tops[i] = position[upper[above.items[i]]] + upperPort[above.items[i]];
      for (let i = below.starts[vertex]; i < below.starts[vertex + 1]; i++)
        this.bottoms[i] = position[lower[below.items[i]]] + lowerPort[below.items[i]];
    }
    let gain = 0;
    for (const vertex of row.slice()) if (kind[vertex] < Kind.Left) gain += this.move(row, vertex, restless);
    return gain;
  }

  private move(row: Int32Array, vertex: number, restless: boolean): number {
    const { position, kind } = this.layers;
    const { kept } = this;
    const from = position[vertex];
    const isKept = kept && !Number.isNaN(kept[vertex]);
    let best = from;
    let least = 0;
    for (let way = -1; way <= 1; way += 2) {
      let cost = 0;
      // It may pass a whole group, but neither stop in one nor leave its own.
      let depth = 0;
      for (let place = from + way; place >= 0 && place < row.length; place += way) {
        const other = row[place];
        if (kind[other] >= Kind.Left) depth += kind[other] === Kind.Left ? way : -way;
        if (depth < 0 || (isKept && !Number.isNaN(kept[other]))) break;
        cost += way * this.change(vertex, other);
        if (depth > 0) continue;
        if (cost < least || (restless && cost === least)) {
          least = cost;
          best = place;
        } else if (cost > least + MAX_LOSS || Math.abs(place - from) > MAX_REACH) break;
      }
    }
    const way = Math.sign(best - from);
    for (let place = from; place !== best; place += way) position[(row[place] = row[place + way])] = place;
    row[(position[vertex] = best)] = vertex;
    return -least;
  }

  /** How many more crossings there are with `left` after `right` than before it. */
  private change(left: number, right: number): number {
    const { above, below, kind } = this.layers;
    const isSide = kind[right] >= Kind.Left;
    return (
      this.changeIn(above.starts, above.items, this.tops, left, right, isSide) +
      this.changeIn(below.starts, below.items, this.bottoms, left, right, isSide)
    );
  }

  private changeIn(
    starts: Int32Array,
    items: Int32Array,
    ends: Float64Array,
    left: number,
    right: number,
    isSide: boolean,
  ): number {
    let change = 0;
    for (let i = starts[left]; i < starts[left + 1]; i++) {
      for (let j = starts[right]; j < starts[right + 1]; j++) {
        const sign = ends[j] > ends[i] ? 1 : ends[j] < ends[i] ? -1 : 0;
        change += isSide ? sign * this.crossings.costOf(items[i], items[j]) : sign;
      }
    }
    this.work += 1 + (starts[left + 1] - starts[left]) * (starts[right + 1] - starts[right]);
    return change;
  }
}
