/**
 * Centres parents over their children. The shortest links leave a node anywhere between its neighbours, and the
 * solver then puts it right over one of them.
 */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { bucket, bucketSize } from './buckets.js';
import { Kind, type Layers } from './layers.js';

const MAX_ROUNDS = 12;

export interface Limits {
  gapAfter(left: number, right: number): number;
  /** The least x of each vertex. */
  least: Float64Array;
  /** The two sides of a vertex's group. */
  sidesOf(vertex: number): number[];
}

/** The runs of vertices that lie on one straight line with no fork in it, from the bottom up. Each moves as one. */
function runsOf(
  { order, kind, above, below, upper, lower, upperOffset, lowerOffset }: Layers,
  x: Float64Array,
): number[][] {
  const runs: number[][] = [];
  const runOf: number[][] = new Array(kind.length);
  for (const row of order) {
    for (const vertex of row) {
      if (kind[vertex] >= Kind.Left) continue;
      const segment = bucketSize(above, vertex) === 1 ? above.items[above.starts[vertex]] : -1;
      const isStraight =
        segment >= 0 &&
        bucketSize(below, upper[segment]) === 1 &&
        Math.abs(x[upper[segment]] + upperOffset[segment] - x[lower[segment]] - lowerOffset[segment]) < 1;
      runOf[vertex] = isStraight ? runOf[upper[segment]] : runs[runs.push([]) - 1];
      runOf[vertex].push(vertex);
    }
  }
  return runs.reverse();
}

function median(values: number[]): number {
  values.sort((a, b) => a - b);
  return (values[values.length >> 1] + values[(values.length - 1) >> 1]) / 2;
}

/** Half way between the outermost values, or the median where that is within `slack` of there. */
export function middleOf(values: number[], slack: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted[0] + sorted[sorted.length - 1]) / 2;
  return Math.abs(median(sorted) - middle) < slack ? median(sorted) : middle;
}

/** Whether a vertex is a parent as in a tree: it has several children that are only its own, and reaches them by no port. */
export function isFork(layers: Layers, vertex: number): boolean {
  const { above, below, lower, upperOffset, lowerOffset, chains, chainOf } = layers;
  const isOwn = (segment: number): boolean =>
    bucketSize(above, lower[segment]) === 1 &&
    !upperOffset[segment] &&
    !lowerOffset[segment] &&
    chains[chainOf[segment]].count <= 2 &&
    chains[chainOf[segment]].link.weight === undefined &&
    bucketSize(above, lower[chains[chainOf[segment]].first + chains[chainOf[segment]].count - 1]) === 1;
  return (
    bucketSize(below, vertex) > 1 && bucketSize(above, vertex) <= 1 && bucket(below, vertex).every(isOwn)
  );
}

/** How far a run would like to move. */
function wish(layers: Layers, x: Float64Array, run: number[], { sidesOf }: Limits): number {
  const { kind, above, below, upper, lower, upperOffset, lowerOffset, chains, chainOf } = layers;
  const [top, bottom] = [run[0], run[run.length - 1]];
  const slant = (segment: number): number =>
    x[lower[segment]] + lowerOffset[segment] - x[upper[segment]] - upperOffset[segment];
  const [ins, outs] = [bucket(above, top), bucket(below, bottom)].map((segments) =>
    [...segments].filter((segment) => !chains[chainOf[segment]].across),
  );
  const [ups, downs] = [ins.map((segment) => -slant(segment)), outs.map(slant)];
  const gate = [top, bottom].find((vertex) => kind[vertex] === Kind.Gate);
  // A link that cannot be straight meets a group in the middle.
  if (gate !== undefined && ups.concat(downs).every((way) => Math.abs(way) >= 1))
    return median(sidesOf(gate).map((side) => x[side] - x[gate]));
  // A node that is alone in its group's layer stands in the middle of it.
  const row = layers.order[layers.layer[top]];
  const sides = [row[layers.position[top] - 1], row[layers.position[top] + 1]];
  if (ups.length + downs.length === 0)
    return kind[sides[0]] === Kind.Left && kind[sides[1]] === Kind.Right
      ? (x[sides[0]] + x[sides[1]]) / 2 - x[top]
      : 0;
  // A link that was given weight stays straight.
  if (
    [...ins, ...outs].some(
      (segment) => chains[chainOf[segment]].link.weight! > 1 && Math.abs(slant(segment)) < 1,
    )
  )
    return 0;
  // A link that is straight at one end stays so.
  if (ups.length === 1 && downs.length === 1 && Math.abs(ups[0] * downs[0]) < 1) return 0;
  if (ups.length <= 1 && isFork(layers, bottom)) return middleOf(downs, layers.extent[bottom].right / 4);
  if (downs.length > 1 && ups.length <= 1) return median(downs);
  return median(ups.length > 1 && downs.length <= 1 ? ups : ups.concat(downs));
}

export function* centre(layers: Layers, x: Float64Array, limits: Limits): Steps {
  const { order, layer, position } = layers;
  const runs = runsOf(layers, x);
  for (let round = 0, moved = true; moved && round < MAX_ROUNDS; round++) {
    moved = false;
    yield* eachInSteps(runs, (run) => {
      let [least, most] = [-Infinity, Infinity];
      for (const vertex of run) {
        const row = order[layer[vertex]];
        const [left, right] = [row[position[vertex] - 1], row[position[vertex] + 1]];
        least = Math.max(least, limits.least[vertex] - x[vertex]);
        if (left !== undefined) least = Math.max(least, x[left] + limits.gapAfter(left, vertex) - x[vertex]);
        if (right !== undefined) most = Math.min(most, x[right] - limits.gapAfter(vertex, right) - x[vertex]);
      }
      const shift = least < most ? Math.max(least, Math.min(most, wish(layers, x, run, limits))) : 0;
      if (Math.abs(shift) < 0.25) return;
      for (const vertex of run) x[vertex] += shift;
      moved = true;
    });
  }
}
