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

/** The value that `scale` takes nearest to `wanted`. */
export function valueNear(
  sorted: readonly number[],
  scale: (value: number) => number,
  wanted: number,
): number {
  return sorted.reduce((best, value) => (scale(best) + scale(value) < 2 * wanted ? value : best));
}
