/**
 * Finds whole-number positions that keep given distances and minimise a weighted sum of others. Both the layers and
 * the places along them are such a problem. Its dual is a minimum-cost circulation, which the network simplex method
 * solves on a strongly feasible spanning tree (Cunningham 1976), whose potentials are the positions.
 */
import type { Steps } from '../../support/slices.js';
import { bucketsOf } from './buckets.js';

/** Arcs and tree nodes visited between two yields. */
const WORK_PER_STEP = 100_000;

export class Constraints {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly length: number[] = [];
  readonly push: number[] = [];
  readonly pull: number[] = [];

  /** Wants `to` to lie `length` after `from`. Each unit less costs `push`, and each unit more costs `pull`. */
  add(from: number, to: number, length: number, push: number, pull: number): void {
    if (from === to) return;
    this.from.push(from);
    this.to.push(to);
    this.length.push(Math.round(length));
    this.push.push(push);
    this.pull.push(pull);
  }

  atLeast(from: number, to: number, length: number, pull = 0): void {
    this.add(from, to, Math.ceil(length - 1e-6), Infinity, pull);
  }
}

class SpanningTree {
  readonly parent: Int32Array;
  /** The arc to the parent. A child of the root has -1: an arc that can carry flow only toward the root. */
  readonly arc: Int32Array;
  readonly depth: Int32Array;
  private readonly child: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** The root is an extra node after the others. */
  constructor(count: number) {
    const unset = (): Int32Array => new Int32Array(count + 1).fill(-1);
    [this.parent, this.arc, this.child, this.next, this.previous] = [0, 0, 0, 0, 0].map(unset);
    this.depth = new Int32Array(count + 1);
  }

  attach(node: number, parent: number, arc: number): void {
    const { child, next, previous } = this;
    if (previous[node] >= 0) next[previous[node]] = next[node];
    else if (this.parent[node] >= 0) child[this.parent[node]] = next[node];
    if (next[node] >= 0) previous[next[node]] = previous[node];
    next[node] = child[parent];
    previous[node] = -1;
    if (child[parent] >= 0) previous[child[parent]] = node;
    child[parent] = node;
    this.parent[node] = parent;
    this.arc[node] = arc;
    this.depth[node] = this.depth[parent] + 1;
  }

  /** Cuts the tree above `cut`, and hangs that part from `parent` by its member `node`. */
  rehang(cut: number, node: number, parent: number, arc: number): void {
    while (parent !== cut) {
      const above = this.parent[node];
      const oldArc = this.arc[node];
      this.attach(node, parent, arc);
      parent = node;
      node = above;
      arc = oldArc;
    }
  }

  /** Moves a subtree, and renews its depths. Returns its size. */
  shift(top: number, positions: Float64Array, by: number): number {
    const { child, next, parent, depth } = this;
    for (let node = top, size = 1; ; size++) {
      positions[node] += by;
      depth[node] = depth[parent[node]] + 1;
      if (child[node] >= 0) node = child[node];
      else {
        while (node !== top && next[node] < 0) node = parent[node];
        if (node === top) return size;
        node = next[node];
      }
    }
  }
}

/** Starts from the arcs that have their length already, which saves a pivot for each. */
function tightTree({ from, to, length, push, pull }: Constraints, x: Float64Array): SpanningTree {
  const tree = new SpanningTree(x.length);
  const { starts, items } = bucketsOf(x.length, from.concat(to));
  for (let first = 0; first < x.length; first++) {
    if (tree.parent[first] >= 0) continue;
    tree.attach(first, x.length, -1);
    const found = [first];
    for (const node of found) {
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const arc = items[i] % from.length;
        const other = from[arc] + to[arc] - node;
        const leadsUp = (other === from[arc] ? push : pull)[arc] > 0;
        if (tree.parent[other] >= 0 || !leadsUp || x[to[arc]] - x[from[arc]] !== length[arc]) continue;
        tree.attach(other, node, arc);
        found.push(other);
      }
    }
  }
  return tree;
}

/** Improves `x` in place. It may start from any whole numbers, and is the quicker the better those are. */
export function* solve(constraints: Constraints, x: Float64Array): Steps {
  const tree = tightTree(constraints, x);
  const { parent, arc: arcOf, depth } = tree;
  const [from, to, length] = [constraints.from, constraints.to, constraints.length].map((list) =>
    Int32Array.from(list),
  );
  /** How much more flow each arc can take, along it and against it. */
  const [along, against] = [constraints.push, constraints.pull].map((list) => Float64Array.from(list));
  const count = from.length;
  const block = Math.max(10, Math.ceil(Math.sqrt(count) / 2));
  let cursor = 0;
  let work = 0;

  /** The arc that is furthest from its length, in the next block that has any to improve. */
  const entering = (): number => {
    let best = -1;
    let most = 0;
    for (let seen = 1; seen <= count; seen++) {
      const slack = x[to[cursor]] - x[from[cursor]] - length[cursor];
      if (slack > most ? against[cursor] > 0 : -slack > most && along[cursor] > 0) {
        best = cursor;
        most = Math.abs(slack);
      }
      if (++cursor === count) cursor = 0;
      if (best >= 0 && seen >= block) break;
    }
    return best;
  };
  const room = (node: number, upward: boolean): number => {
    const arc = arcOf[node];
    if (arc < 0) return upward ? Infinity : 0;
    return (from[arc] === node) === upward ? along[arc] : against[arc];
  };
  const send = (arc: number, start: number, amount: number): void => {
    const signed = from[arc] === start ? amount : -amount;
    along[arc] -= signed;
    against[arc] += signed;
  };

  const pivot = (arc: number): void => {
    const slack = x[to[arc]] - x[from[arc]] - length[arc];
    const start = slack < 0 ? from[arc] : to[arc];
    const end = from[arc] + to[arc] - start;
    // Flow goes from `start` to `end`, up to where their paths join, and down again. Of the arcs that fill up first,
    // the last one after the join leaves the tree, which keeps the method from cycling.
    let downRoom = slack < 0 ? along[arc] : against[arc];
    let upRoom = Infinity;
    let downCut = -1;
    let upCut = -1;
    let a = start;
    for (let b = end; a !== b; work++) {
      if (depth[a] >= depth[b]) {
        if (room(a, false) < downRoom) downRoom = room((downCut = a), false);
        a = parent[a];
      } else {
        if (room(b, true) <= upRoom) upRoom = room((upCut = b), true);
        b = parent[b];
      }
    }
    const amount = Math.min(downRoom, upRoom);
    if (amount === Infinity) throw new Error('Its distances contradict each other.');
    if (amount > 0) {
      send(arc, start, amount);
      for (let node = start; node !== a; node = parent[node]) send(arcOf[node], parent[node], amount);
      for (let node = end; node !== a; node = parent[node]) send(arcOf[node], node, amount);
    }
    const cut = upRoom <= downRoom ? upCut : downCut;
    if (cut < 0) return;
    const moved = cut === upCut ? end : start;
    tree.rehang(cut, moved, start + end - moved, arc);
    work += block + tree.shift(moved, x, moved === from[arc] ? slack : -slack);
  };

  for (let arc = entering(); arc >= 0; arc = entering()) {
    pivot(arc);
    if (work < WORK_PER_STEP) continue;
    work = 0;
    yield;
  }
}
