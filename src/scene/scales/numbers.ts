/** What the scales of numbers share. Every list of numbers here is sorted, and has at least one. */

/** A value that the legend shows, and its place along a ramp from 0 to 1, or its size. */
export type Tick = [value: number, at: number];

export function median(sorted: readonly number[]): number {
  return sorted[(sorted.length - 1) >> 1];
}

/** How many values at one end may count as outliers. */
export function mostOutliers({ length }: readonly number[]): number {
  return length < 5 ? 0 : Math.ceil(length / 100);
}

/** A round number that `scale` takes to about `wanted`, where the data has values near there. */
export function tickNear(sorted: readonly number[], scale: (value: number) => number, wanted: number): Tick {
  const miss = (value: number): number => Math.abs(scale(value) - wanted);
  const nearest = sorted.reduce((best, value) => (miss(value) < miss(best) ? value : best));
  const rounded = [1, 2, 3].map((digits) => +nearest.toPrecision(digits));
  const value = rounded.find((each) => Math.abs(scale(each) - scale(nearest)) < wanted / 6) ?? nearest;
  return [value, scale(value)];
}
