import type { SimulationNodeDatum } from 'd3-force';
import { ChargeField, type FieldOptions } from './charge-field.js';
import { defineForce, evaluate, type SimNode, type Chained, type Getter } from './define.js';

export interface ManyBodyParams<N> extends FieldOptions {
  /** Negative repels. */
  strength: Getter<N>;
  /** A number for each node. Only nodes with the same one act on each other. */
  group: Getter<N>;
}

/** Nodes handled between pauses. */
const BATCH = 4096;

function load(nodes: SimNode[], { tree: { x, y, order } }: ChargeField): void {
  for (let i = 0; i < order.length; i++) {
    x[i] = nodes[order[i]].x;
    y[i] = nodes[order[i]].y;
  }
}

function push(nodes: SimNode[], { fieldX, fieldY, tree: { order } }: ChargeField, alpha: number): void {
  for (let i = 0; i < order.length; i++) {
    nodes[order[i]].vx += fieldX[i] * alpha;
    nodes[order[i]].vy += fieldY[i] * alpha;
  }
}

/** The force of `d3.forceManyBody`, with its parameters and defaults, in time linear in the number of nodes. */
export function forceManyBody<N extends SimulationNodeDatum>(): Chained<N, ManyBodyParams<N>> {
  return manyBodyKept(() => false);
}

/** The same, where the last field serves again in each tick for which `keeps` says so. */
export function manyBodyKept<N extends SimulationNodeDatum>(
  keeps: (alpha: number) => boolean,
): Chained<N, ManyBodyParams<N>> {
  const defaults = { strength: () => -30, theta: 0.9, distanceMin: 1, distanceMax: Infinity, group: () => 0 };
  return defineForce<N, ManyBodyParams<N>>(defaults, (nodes, params, random) => {
    const field = new ChargeField(evaluate<N>(nodes, params.strength), params, random);
    const ranges = field.tree.group(evaluate<N>(nodes, params.group));
    return function* (alpha) {
      if (keeps(alpha)) return push(nodes, field, alpha);
      load(nodes, field);
      let paused = 0;
      for (const [start, end] of ranges) {
        yield* field.solve(start, end);
        if (end - paused < BATCH) continue;
        paused = end;
        yield;
      }
      push(nodes, field, alpha);
    };
  });
}
