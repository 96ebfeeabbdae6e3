/** Colours for numbers: a ramp of even lightness, or two that part at zero. */
import { median, mostOutliers, valueNear, type Tick } from './numbers.js';

/** Large values stand out most from the page. No colour is as faint as the page, or grey like a missing value. */
const STOPS = {
  light: [
    ['#c2d63c', '#4bba6b', '#218f8b', '#385a8c', '#45166b'],
    ['#a81529', '#d9583b', '#f29e5c', '#e6d98f', '#7ccbd6', '#3f8ccc', '#1c4596'],
  ],
  dark: [
    ['#5e48a0', '#3577a9', '#22a389', '#74d055', '#fde725'],
    ['#ff9d8c', '#e86450', '#b0552e', '#756a3c', '#25788f', '#479be0', '#9cd4ff'],
  ],
};
/** The share of a ramp that is kept for the outliers at one end. */
const TAIL = 0.25;
/** Values are skewed where half of them lie within this share of their range. */
const SKEWED = 0.15;
/** No eye tells more steps apart, and a canvas draws items of one colour together. */
const STEPS = 128;

export type Mix = (color: string, other: string, share: number) => string;

export interface Ramp {
  /** Where a value lies between the least, at 0, and the greatest, at 1. */
  place(value: number): number;
  colorAt(place: number): string;
  /** The more important ones come first. */
  ticks: Tick[];
}

/** Spreads values from 0 to 1: evenly, or by their logarithm where they are skewed. Outliers get the ends. */
function spread(sorted: readonly number[]): { place(value: number): number; knots: number[] } {
  const cut = mostOutliers(sorted);
  const [min, max] = [sorted[0], sorted.at(-1)!];
  const [low, high] = sorted[cut] < sorted.at(-1 - cut)! ? [sorted[cut], sorted.at(-1 - cut)!] : [min, max];
  const share = (median(sorted) - low) / (high - low);
  let bend = (value: number): number => value;
  if (share < SKEWED || share > 1 - SKEWED) {
    const origin = share < SKEWED ? low : high;
    const gaps = sorted.map((value) => Math.abs(value - origin)).filter(Boolean);
    const unit = gaps.sort((a, b) => a - b)[gaps.length >> 3];
    // This is like a logarithm, but takes zero and negative numbers too.
    bend = (value) => Math.asinh((value - origin) / unit);
  }
  const body = bend(high) - bend(low);
  const [hasLow, hasHigh] = [bend(low) - bend(min) > body, bend(max) - bend(high) > body];
  const [first, last] = [hasLow ? low : min, hasHigh ? high : max];
  const [start, end] = [hasLow ? TAIL : 0, hasHigh ? 1 - TAIL : 1];
  const between = (value: number, from: number, to: number): number =>
    from < to ? (bend(value) - bend(from)) / (bend(to) - bend(from)) : 0.5;
  return {
    knots: [first, last],
    place: (value) =>
      value < first
        ? start * between(value, min, first)
        : value > last
          ? end + (1 - end) * between(value, last, max)
          : start + (end - start) * between(value, first, last),
  };
}

export function rampOf(sorted: readonly number[], theme: 'light' | 'dark', mix: Mix): Ramp {
  const [min, max] = [sorted[0], sorted.at(-1)!];
  const diverges = min < 0 && max > 0;
  // Values as far below zero as others are above it get colours as strong. With two zeros, zero is no outlier.
  const half = spread(diverges ? [0, 0, ...sorted].map(Math.abs).sort((a, b) => a - b) : sorted);
  const along = (value: number): number =>
    diverges ? 0.5 + (Math.sign(value) * half.place(Math.abs(value))) / 2 : half.place(value);
  const [from, span] = [along(min), along(max) - along(min)];
  const place = (value: number): number => (span ? (along(value) - from) / span : 0.5);
  const stops = STOPS[theme][+diverges];
  const colors: Record<number, string> = {};
  const marked = [max, min, ...(diverges ? [0] : []), ...half.knots, valueNear(sorted, place, 0.5)].filter(
    (value) => value <= max,
  );
  return {
    place,
    colorAt(share) {
      const at = (Math.round((from + share * span) * STEPS) / STEPS) * (stops.length - 1);
      return (colors[at] ??= mix(stops[Math.ceil(at)], stops[Math.floor(at)], at % 1));
    },
    ticks: marked.map((value) => [value, place(value)]),
  };
}
