/** Shortest paths from one node to all others: breadth first where all arcs weigh the same, and else by Dijkstra. */
import { Heap } from '../support/heap.js';
import type { Steps } from '../support/slices.js';
import type { Arcs } from './network.js';

/** How many nodes are settled between two yields. */
const STRIDE = 4096;

/** Its arrays serve one search after another. */
export interface PathSearch {
  distance: Float64Array;
  /** How many shortest paths lead to each node, and the link by which the first of them arrives. */
  paths: Float64Array;
  via: Int32Array;
  /** Gives the nodes that it has found, nearest first. */
  from(start: number): Steps<Int32Array>;
}

export function pathSearch({ first, to, weight, link }: Arcs): PathSearch {
  const count = first.length - 1;
  const [distance, paths] = [new Float64Array(count).fill(Infinity), new Float64Array(count)];
  const [via, order, isSettled] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  const heap = weight.some((each) => each !== weight[0]) ? new Heap<number>() : undefined;
  let [head, end] = [0, 0];

  const enqueue = (node: number): unknown => (heap ? heap.push(node, distance[node]) : (order[end++] = node));
  /** Returns whether there may be more to do. */
  const advance = (): boolean => {
    for (let turn = 0; turn < STRIDE; turn++) {
      const node = heap ? heap.pop() : head < end ? order[head++] : undefined;
      if (node === undefined) return false;
      // A node is in the heap once for each time that a shorter path to it was found.
      if (isSettled[node]) continue;
      if (heap) isSettled[(order[end++] = node)] = 1;
      for (let k = first[node]; k < first[node + 1]; k++) {
        const other = to[k];
        const length = distance[node] + weight[k];
        if (length < distance[other]) {
          distance[other] = length;
          paths[other] = paths[node];
          via[other] = link[k];
          enqueue(other);
        } else if (length === distance[other] && length > distance[node]) paths[other] += paths[node];
      }
    }
    return true;
  };
  function* from(start: number): Steps<Int32Array> {
    for (let i = 0; i < end; i++) {
      distance[order[i]] = Infinity;
      isSettled[order[i]] = 0;
    }
    distance[start] = head = end = 0;
    paths[start] = 1;
    enqueue(start);
    while (advance()) yield;
    return order.subarray(0, end);
  }
  return { distance, paths, via, from };
}
