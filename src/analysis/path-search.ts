/** Shortest paths from one node to all others: breadth first where all arcs weigh the same, and else by Dijkstra. */
import { Heap } from '../support/heap.js';
import type { Steps } from '../support/slices.js';
import type { Arcs } from './network.js';

/** How many nodes are settled between two yields. */
const STRIDE = 4096;

export class PathSearch {
  readonly distance: Float64Array;
  /** How many shortest paths lead to each node, and the link by which the first of them arrives. */
  readonly paths: Float64Array;
  readonly via: Int32Array;
  /** The first `reached` of these are the nodes that were found, nearest first. */
  readonly order: Int32Array;
  reached = 0;
  private readonly heap?: Heap<number>;
  private readonly isSettled: Uint8Array;
  private head = 0;

  constructor(private readonly arcs: Arcs) {
    const count = arcs.first.length - 1;
    this.distance = new Float64Array(count).fill(Infinity);
    this.paths = new Float64Array(count);
    this.via = new Int32Array(count);
    this.order = new Int32Array(count);
    this.isSettled = new Uint8Array(count);
    if (arcs.weight.some((weight) => weight !== arcs.weight[0])) this.heap = new Heap();
  }

  *from(start: number): Steps {
    const { distance, order } = this;
    for (let i = 0; i < this.reached; i++) {
      distance[order[i]] = Infinity;
      this.isSettled[order[i]] = 0;
    }
    distance[start] = this.reached = this.head = 0;
    this.paths[start] = 1;
    this.enqueue(start);
    while (this.advance()) yield;
  }

  private enqueue(node: number): void {
    if (this.heap) this.heap.push(node, this.distance[node]);
    else this.order[this.reached++] = node;
  }

  /** The nearest node that has not had its turn, or -1. */
  private dequeue(): number {
    const { heap, order } = this;
    if (!heap) return this.head < this.reached ? order[this.head++] : -1;
    for (let node; (node = heap.pop()) !== undefined;) {
      // A node is in the heap once for each time that a shorter path to it was found.
      if (this.isSettled[node]) continue;
      this.isSettled[node] = 1;
      return (order[this.reached++] = node);
    }
    return -1;
  }

  /** Returns whether there may be more to do. */
  private advance(): boolean {
    const { distance, paths, via } = this;
    const { first, to, weight, link } = this.arcs;
    for (let turn = 0; turn < STRIDE; turn++) {
      const node = this.dequeue();
      if (node < 0) return false;
      for (let k = first[node]; k < first[node + 1]; k++) {
        const other = to[k];
        const length = distance[node] + weight[k];
        if (length < distance[other]) {
          distance[other] = length;
          paths[other] = paths[node];
          via[other] = link[k];
          this.enqueue(other);
        } else if (length === distance[other] && length > distance[node]) paths[other] += paths[node];
      }
    }
    return true;
  }
}
