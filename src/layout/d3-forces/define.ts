/** What our forces share: d3's plug-in interface, and its chained setters. */
import type { SimulationNodeDatum } from 'd3-force';
import { runAtOnce, type Steps } from '../../support/slices.js';

/** A node as a running simulation holds it. */
export interface SimNode extends SimulationNodeDatum {
  index: number;
  x: number;
  y: number;
  vx: number;
  vy: number;
}

export type Random = () => number;
export type Getter<Item, T = number> = (item: Item, index: number, items: Item[]) => T;

export interface SlicedForce<N> {
  (alpha: number): void;
  initialize(nodes: N[], random?: Random): void;
  /** One application, as work that can be put down. */
  steps(alpha: number): Steps;
}

/** A force whose every parameter is a method: with a value it sets and chains, without one it reads. */
export type Chained<N, Params> = SlicedForce<N> & {
  [Name in keyof Params]: {
    (): Params[Name];
    (
      value: Params[Name] | (Params[Name] extends (...args: never[]) => infer T ? T : never),
    ): Chained<N, Params>;
  };
};

/**
 * Makes a force from its default parameters. One whose default is a function takes a constant too. `build` runs
 * whenever the nodes or a parameter change, and gives the work of one tick.
 */
export function defineForce<N, Params extends object>(
  params: Params,
  build: (nodes: (N & SimNode)[], params: Params, random: Random) => (alpha: number) => Steps,
): Chained<N, Params> {
  let refresh: (() => void) | undefined;
  let apply: ((alpha: number) => Steps) | undefined;
  const force = ((alpha) => runAtOnce(force.steps(alpha))) as SlicedForce<N>;
  force.steps = function* (alpha) {
    if (apply) yield* apply(alpha);
  };
  force.initialize = (nodes, random = Math.random) => {
    refresh = () => (apply = build(nodes as (N & SimNode)[], params, random));
    refresh();
  };
  for (const name of Object.keys(params) as (keyof Params)[]) {
    const isAccessor = typeof params[name] === 'function';
    const method = (...given: unknown[]): unknown => {
      if (given.length === 0) return params[name];
      const [value] = given;
      params[name] = (
        isAccessor && typeof value !== 'function' ? () => value : value
      ) as Params[keyof Params];
      refresh?.();
      return force;
    };
    Object.assign(force, { [name]: method });
  }
  return force as Chained<N, Params>;
}

export function evaluate<Item>(items: Item[], getter: Getter<Item>): Float64Array {
  const values = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) values[i] = +getter(items[i], i, items);
  return values;
}

/** A tiny offset, which gives two points in one place a direction. */
export function nudge(random: Random): number {
  return (random() - 0.5) * 1e-6 || 1e-7;
}

/** The nearest value within the range, or the middle of a range that is inside out. */
export function clamp(value: number, low: number, high: number): number {
  return low > high ? (low + high) / 2 : Math.max(low, Math.min(high, value));
}
