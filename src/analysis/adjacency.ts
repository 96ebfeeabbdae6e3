/** Who is next to whom, and which nodes hang together. */
import type { Steps } from '../support/slices.js';

export class Adjacency {
  /** The neighbours of node i are `others` from `offsets[i]` up to `offsets[i + 1]`. */
  private readonly offsets: Int32Array;
  private readonly others: Int32Array;

  /** Links go both ways, and self-links are left out. */
  constructor(count: number, source: ArrayLike<number>, target: ArrayLike<number>) {
    const offsets = (this.offsets = new Int32Array(count + 1));
    for (let i = 0; i < source.length; i++) {
      if (source[i] === target[i]) continue;
      offsets[source[i]]++;
      offsets[target[i]]++;
    }
    for (let i = 0; i < count; i++) offsets[i + 1] += offsets[i];
    const others = (this.others = new Int32Array(offsets[count]));
    for (let i = source.length - 1; i >= 0; i--) {
      if (source[i] === target[i]) continue;
      others[--offsets[source[i]]] = target[i];
      others[--offsets[target[i]]] = source[i];
    }
  }

  degree(node: number): number {
    return this.offsets[node + 1] - this.offsets[node];
  }

  of(node: number): Int32Array {
    return this.others.subarray(this.offsets[node], this.offsets[node + 1]);
  }

  /**
   * Searches breadth first through the nodes whose `hops` are negative, and sets those. Gives the nodes in the
   * order found, the `roots` first, and stops at `most`.
   */
  search(roots: Iterable<number>, hops: Int32Array, most = Infinity): number[] {
    const { offsets, others } = this;
    const found = [...roots];
    for (const root of found) hops[root] = 0;
    for (let head = 0; head < found.length; head++) {
      const node = found[head];
      for (let k = offsets[node]; k < offsets[node + 1] && found.length < most; k++) {
        if (hops[others[k]] >= 0) continue;
        hops[others[k]] = hops[node] + 1;
        found.push(others[k]);
      }
    }
    return found;
  }

  /** The hop counts from one node to all, in a connected graph. `queue` has room for all nodes. */
  hopsFrom(root: number, queue: Int32Array): Float32Array {
    const { offsets, others } = this;
    const hops = new Float32Array(queue.length).fill(-1);
    hops[(queue[0] = root)] = 0;
    for (let head = 0, end = 1; head < end; head++) {
      const node = queue[head];
      for (let k = offsets[node]; k < offsets[node + 1]; k++)
        if (hops[others[k]] < 0) hops[(queue[end++] = others[k])] = hops[node] + 1;
    }
    return hops;
  }

  /** One component by itself, with its nodes numbered in the order of `part`. `hops` is left unvisited. */
  within(part: number[], hops: Int32Array): Adjacency {
    const { offsets, others } = this;
    const [source, target]: number[][] = [[], []];
    part.forEach((node, index) => {
      hops[node] = index;
      for (let k = offsets[node]; k < offsets[node + 1]; k++) {
        if (hops[others[k]] < 0) continue;
        source.push(index);
        target.push(hops[others[k]]);
      }
    });
    for (const node of part) hops[node] = -1;
    return new Adjacency(part.length, source, target);
  }

  /** Hop counts for `search`, with no node found yet. */
  unvisited(): Int32Array {
    return new Int32Array(this.offsets.length - 1).fill(-1);
  }

  /** The connected components, each in breadth-first order. */
  *components(): Steps<number[][]> {
    const hops = this.unvisited();
    const components: number[][] = [];
    for (let node = 0; node < hops.length; node++) {
      if (node % 4096 === 0) yield;
      if (hops[node] < 0) components.push(this.search([node], hops));
    }
    return components;
  }
}
