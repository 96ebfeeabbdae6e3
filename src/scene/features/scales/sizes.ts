/** Sizes for numbers: the area of a node, or the width of a link, is in proportion to its value. */
import { median, mostOutliers, valueNear, type Tick } from './numbers.js';

/** In pixels. The median gets the `usual` size unless the largest would then pass `most`. */
const RANGES = {
  node: { power: 0.5, least: 3, usual: 11, most: 28 },
  link: { power: 1, least: 0.6, usual: 2.2, most: 8 },
};
/** The median is at least this many times the least size. */
const LEAST_MEDIAN = 1.5;
/** A value this many times the one before it is an outlier, and is at most so many times as large as `most`. */
const OUTLIER_GAP = 6;
const OUTLIER_SIZE = 1.3;
/** A graph of more nodes is seen from further away, so its largest items may be larger. */
const LARGE_GRAPH = 1000;
/** In screen pixels: the radii of the largest node and of the median one, from afar. */
const MOST_AFAR = 7;
const USUAL_AFAR = 1.3;

export interface Sizes {
  /** A missing value gets the least size. */
  sizeOf(value: number | undefined): number;
  /** From the smallest to the largest. */
  ticks: Tick[];
  /** In a large graph, nodes shrink no further than this as the user zooms out, so that their sizes still show. */
  leastScale: number;
}

export function sizesOf(sorted: readonly number[], kind: 'node' | 'link', nodeCount: number): Sizes {
  const { least, usual, ...range } = RANGES[kind];
  const most = range.most * Math.max(1, nodeCount / LARGE_GRAPH) ** 0.5;
  const [min, max] = [sorted[0], sorted.at(-1)!];
  // No size is negative, so sizes then count from the lowest value.
  const zero = Math.min(0, min);
  const amounts = sorted.map((value) => value - zero).filter(Boolean);
  const lastUsual = amounts.length - 1 - mostOutliers(amounts);
  const top =
    amounts.find((amount, index) => index >= lastUsual && !(amounts[index + 1] <= OUTLIER_GAP * amount)) ?? 1;
  const ratio = top / (median(amounts) ?? 1);
  // Where proportion would leave most items at the least size, the scale is flatter.
  const power = Math.min(range.power, Math.log(most / (LEAST_MEDIAN * least)) / Math.log(ratio));
  const largest = Math.min(most, usual * ratio ** power);
  const sizeOf = (value = zero): number =>
    +Math.max(least, Math.min(OUTLIER_SIZE * most, largest * ((value - zero) / top) ** power)).toPrecision(3);
  const middle = top < max - zero ? top + zero : valueNear(sorted, sizeOf, (sizeOf(min) + largest) / 2);
  const leastScale =
    kind === 'node' ? Math.min(MOST_AFAR / sizeOf(max), USUAL_AFAR / sizeOf(median(sorted))) : 0;
  return {
    sizeOf,
    leastScale,
    ticks: [...new Set([min, middle, max])].map((value) => [value, sizeOf(value)]),
  };
}
