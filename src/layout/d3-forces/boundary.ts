import type { SimulationNodeDatum } from 'd3-force';
import { clamp, defineForce, evaluate, type Chained, type Getter } from './define.js';

export interface BoundaryParams<N> {
  x0: Getter<N>;
  y0: Getter<N>;
  x1: Getter<N>;
  y1: Getter<N>;
  strength: Getter<N>;
  /** How far inside the edges the push begins. It reaches no further than the middle. */
  border: Getter<N>;
  /** Whether the edges are walls, and not only a push. */
  hardBoundary: boolean;
}

/** Keeps node centres in a box. A wall can only stop what earlier forces did, so add this one last. */
export function forceBoundary<N extends SimulationNodeDatum>(
  x0: number | Getter<N> = -Infinity,
  y0: number | Getter<N> = -Infinity,
  x1: number | Getter<N> = Infinity,
  y1: number | Getter<N> = Infinity,
): Chained<N, BoundaryParams<N>> {
  const unset = (): number => 0;
  const defaults: BoundaryParams<N> = {
    x0: unset,
    y0: unset,
    x1: unset,
    y1: unset,
    strength: () => 0.1,
    border: () => Infinity,
    hardBoundary: true,
  };
  const force = defineForce<N, BoundaryParams<N>>(defaults, (nodes, params) => {
    const [left, top, right, bottom, strength, border] = (
      ['x0', 'y0', 'x1', 'y1', 'strength', 'border'] as const
    ).map((name) => evaluate<N>(nodes, params[name]));
    return function* (alpha) {
      for (const [axis, speed, lows, highs] of [
        ['x', 'vx', left, right],
        ['y', 'vy', top, bottom],
      ] as const) {
        yield;
        nodes.forEach((node, i) => {
          const [low, high] = [lows[i], highs[i]];
          const inset = Math.min(border[i], (high - low) / 2);
          const offset = clamp(node[axis], low + inset, high - inset) - node[axis];
          // A box that is open on one side has no middle.
          if (Number.isFinite(offset)) node[speed] += offset * strength[i] * alpha;
          if (!params.hardBoundary) return;
          node[axis] = clamp(node[axis], low, high);
          node[speed] = clamp(node[speed], low - node[axis], high - node[axis]);
        });
      }
    };
  });
  return force.x0(x0).y0(y0).x1(x1).y1(y1);
}
