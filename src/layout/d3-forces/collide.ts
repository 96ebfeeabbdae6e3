import type { SimulationNodeDatum } from 'd3-force';
import {
  defineForce,
  evaluate,
  nudge,
  type SimNode,
  type Chained,
  type Getter,
  type Random,
} from './define.js';
import { Tree } from './tree.js';

/** A node's shape is a box of `width` × `height`, grown on all sides by `radius`. Without the box it is a circle. */
export interface CollideParams<N> {
  radius: Getter<N>;
  width: Getter<N>;
  height: Getter<N>;
  strength: number;
  iterations: number;
  /** A number for each node. Only nodes with the same one collide. */
  group: Getter<N>;
}

const LEAF_SIZE = 8;
/** Tests of a cell or a node between pauses. */
const TESTS_A_STEP = 30_000;
/** A node in a heap is pushed by no more than this many others in one pass, which keeps the pass linear. */
const MAX_CONTACTS = 64;

class Collider {
  readonly tree: Tree;
  /** Where each node will be after this tick. */
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  /** The highest node index in each cell. */
  private readonly latest: Int32Array;

  constructor(
    private readonly nodes: SimNode[],
    private readonly radius: Float64Array,
    private readonly halfWidth: Float64Array,
    private readonly halfHeight: Float64Array,
    private readonly strength: number,
    private readonly random: Random,
  ) {
    this.tree = new Tree(nodes.length, LEAF_SIZE);
    this.x = radius.slice();
    this.y = radius.slice();
    this.latest = new Int32Array(2 * nodes.length);
  }

  load(): void {
    const { nodes, tree } = this;
    for (let at = 0; at < nodes.length; at++) {
      const i = tree.order[at];
      tree.x[at] = this.x[i] = nodes[i].x + nodes[i].vx;
      tree.y[at] = this.y[i] = nodes[i].y + nodes[i].vy;
    }
  }

  /** Grows the cells from around the centres to around the shapes. */
  inflate(): void {
    const { radius, halfWidth, halfHeight, latest } = this;
    const { x, y, order, start, end, next, box, cells } = this.tree;
    for (let cell = cells - 1; cell >= 0; cell--) {
      const at = 4 * cell;
      if (next[cell] > cell + 1) {
        const second = next[cell + 1];
        for (let side = 0; side < 2; side++) {
          box[at + side] = Math.min(box[at + 4 + side], box[4 * second + side]);
          box[at + 2 + side] = Math.max(box[at + 6 + side], box[4 * second + 2 + side]);
        }
        latest[cell] = Math.max(latest[cell + 1], latest[second]);
        continue;
      }
      latest[cell] = 0;
      for (let k = start[cell]; k < end[cell]; k++) {
        const i = order[k];
        box[at] = Math.min(box[at], x[k] - radius[i] - halfWidth[i]);
        box[at + 1] = Math.min(box[at + 1], y[k] - radius[i] - halfHeight[i]);
        box[at + 2] = Math.max(box[at + 2], x[k] + radius[i] + halfWidth[i]);
        box[at + 3] = Math.max(box[at + 3], y[k] + radius[i] + halfHeight[i]);
        latest[cell] = Math.max(latest[cell], i);
      }
    }
  }

  /** Pushes a node and the later nodes that it overlaps apart, in d3's order. Gives the number of tests. */
  resolve(i: number): number {
    const { x, y, radius, halfWidth, halfHeight, latest } = this;
    const { order, start, end, next, box, cells } = this.tree;
    const ownX = x[i];
    const ownY = y[i];
    const reachX = radius[i] + halfWidth[i];
    const reachY = radius[i] + halfHeight[i];
    let tests = 0;
    let contacts = 0;
    for (let cell = 0; cell < cells && contacts < MAX_CONTACTS; tests++) {
      const at = 4 * cell;
      const near =
        box[at] < ownX + reachX &&
        box[at + 2] > ownX - reachX &&
        box[at + 1] < ownY + reachY &&
        box[at + 3] > ownY - reachY &&
        latest[cell] > i;
      if (near && next[cell] === cell + 1) {
        for (let k = start[cell]; k < end[cell]; k++, tests++) {
          const j = order[k];
          if (j <= i || !(Math.abs(ownX - x[j]) < reachX + radius[j] + halfWidth[j])) continue;
          if (Math.abs(ownY - y[j]) < reachY + radius[j] + halfHeight[j]) {
            this.part(i, j, ownX - x[j], ownY - y[j]);
            contacts++;
          }
        }
      }
      cell = near ? cell + 1 : next[cell];
    }
    return tests;
  }

  private part(i: number, j: number, dx: number, dy: number): void {
    const { x, y, radius, halfWidth, halfHeight, nodes } = this;
    dx ||= nudge(this.random);
    dy ||= nudge(this.random);
    const gapX = Math.abs(dx) - halfWidth[i] - halfWidth[j];
    const gapY = Math.abs(dy) - halfHeight[i] - halfHeight[j];
    const wanted = radius[i] + radius[j];
    let pushX = 0;
    let pushY = 0;
    if (gapX > 0 && gapY > 0) {
      const gap = Math.sqrt(gapX * gapX + gapY * gapY);
      if (gap >= wanted) return;
      pushX = (gapX * (wanted - gap)) / gap;
      pushY = (gapY * (wanted - gap)) / gap;
    } else {
      // Always taking the shorter way out would stack wide boxes into tall columns.
      const aspect = (wanted + halfWidth[i] + halfWidth[j]) / (wanted + halfHeight[i] + halfHeight[j]);
      if (wanted - gapX < (wanted - gapY) * aspect ** 0.75) pushX = wanted - gapX;
      else pushY = wanted - gapY;
    }
    pushX *= Math.sign(dx) * this.strength;
    pushY *= Math.sign(dy) * this.strength;
    // The larger shape gives way less.
    const area = (radius[i] + halfWidth[i]) * (radius[i] + halfHeight[i]);
    const otherArea = (radius[j] + halfWidth[j]) * (radius[j] + halfHeight[j]);
    const share = area + otherArea > 0 ? otherArea / (area + otherArea) : 0.5;
    x[i] += pushX * share;
    y[i] += pushY * share;
    x[j] -= pushX * (1 - share);
    y[j] -= pushY * (1 - share);
    nodes[i].vx += pushX * share;
    nodes[i].vy += pushY * share;
    nodes[j].vx -= pushX * (1 - share);
    nodes[j].vy -= pushY * (1 - share);
  }
}

/** The force of `d3.forceCollide`, with its parameters and defaults, for boxes as well as circles. */
export function forceCollide<N extends SimulationNodeDatum>(
  radius: number | Getter<N> = 1,
): Chained<N, CollideParams<N>> {
  const none = (): number => 0;
  const defaults = { radius: none, width: none, height: none, strength: 1, iterations: 1, group: none };
  return defineForce<N, CollideParams<N>>(defaults, (nodes, params, random) => {
    const half = (size: Getter<N>): Float64Array => evaluate<N>(nodes, size).map((value) => value / 2);
    const radii = evaluate<N>(nodes, params.radius);
    const collider = new Collider(
      nodes,
      radii,
      half(params.width),
      half(params.height),
      params.strength,
      random,
    );
    const ranges = collider.tree.group(evaluate<N>(nodes, params.group));
    const byIndex = collider.tree.order.slice();
    return function* () {
      let tests = 0;
      for (let pass = 0; pass < params.iterations; pass++) {
        collider.load();
        for (const [start, end] of ranges) {
          yield* collider.tree.build(start, end);
          collider.inflate();
          for (let at = start; at < end; at++) {
            tests += collider.resolve(byIndex[at]);
            if (tests < TESTS_A_STEP) continue;
            tests = 0;
            yield;
          }
        }
      }
    };
  }).radius(radius);
}
