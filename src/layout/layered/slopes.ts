/** Lets links that have far to go sideways run at a slant through the open, and not along one channel. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import type { DiagramOptions } from './graph.js';
import { Kind, type Layers } from './layers.js';
import { LINK_GAP, separation } from './spacing.js';

/** A link is eased where one segment goes this many layer gaps sideways. */
export const STEEP = 3;

/** The heights that a layer takes up. */
export interface Band {
  top: number;
  middle: number;
  bottom: number;
}
const MAX_SLOPE = 3;
/** The most layers that a slant is spread over. */
const MAX_SPREAD = 8;

/** About where each layer will be, and how far its band reaches from there. */
function estimateBands(
  { order, extent, hasNodes }: Layers,
  layerGap: number,
): { y: number; reach: number }[] {
  let floor = 0;
  return order.map((row, at) => {
    const reach = row.reduce((most, vertex) => Math.max(most, extent[vertex].bottom), 0);
    const y = floor + layerGap * (hasNodes[at] && hasNodes[at - 1] ? 1 : 0.6) + reach;
    floor = y + reach;
    return { y, reach: reach + LINK_GAP };
  });
}

/** Spreads a steep segment over the longest stretch of its link that can be one straight line. Part of the way would look shaky. */
export function* easeSteepLinks(
  layers: Layers,
  x: Float64Array,
  least: Float64Array,
  options: DiagramOptions,
): Steps {
  const { chains, upper, lower, order, layer, position, kind } = layers;
  const bands = estimateBands(layers, options.layerGap);
  const straighten = (first: number, last: number): boolean => {
    const [from, to] = [upper[first], lower[last]];
    const slope = (x[to] - x[from]) / (bands[layer[to]].y - bands[layer[from]].y);
    const xOf = (vertex: number): number => x[from] + slope * (bands[layer[vertex]].y - bands[layer[from]].y);
    const bends = [...lower.subarray(first, last)];
    const isFree = (vertex: number, side: number): boolean => {
      const other = order[layer[vertex]][position[vertex] + side];
      if (other === undefined) return true;
      const needed =
        side > 0 ? separation(layers, options, vertex, other) : separation(layers, options, other, vertex);
      return (
        side * (x[other] - xOf(vertex)) >=
        needed + (kind[other] === Kind.Bend ? 0 : 1.5 * Math.abs(slope) * bands[layer[vertex]].reach)
      );
    };
    if (
      Math.abs(slope) > MAX_SLOPE ||
      !bends.every((vertex) => xOf(vertex) >= least[vertex] && isFree(vertex, -1) && isFree(vertex, 1))
    )
      return false;
    for (const vertex of bends) x[vertex] = xOf(vertex);
    return true;
  };
  // A link may have room only once its neighbour has moved.
  for (let round = 0; round < 3; round++) {
    yield* eachInSteps(chains, ({ first, count, link }) => {
      const last = first + count - 1;
      for (let segment = first; segment <= last && !link.flat; segment++) {
        if (Math.abs(x[upper[segment]] - x[lower[segment]]) <= STEEP * options.layerGap) continue;
        for (let more = Math.min(count, MAX_SPREAD) - 1; more > 0; more--) {
          const start = Math.max(first, segment - more);
          const starts = [start, Math.min(segment, last - more)].filter(
            (each) => each >= first && each + more <= last,
          );
          if (starts.some((each) => straighten(each, each + more))) break;
        }
      }
    });
  }
}

/**
 * How far each bend of a layer goes sideways for each pixel down its band. It is the wanted slope, less what would
 * take it into a neighbour. Links side by side may lean together.
 */
export function leanBends(
  { order, kind, extent }: Layers,
  at: number,
  x: Float64Array,
  band: Band,
  slopes: Float64Array,
): void {
  const row = order[at];
  const height = Math.max(1, band.middle - band.top, band.bottom - band.middle);
  const give = (i: number): number => {
    const [left, right] = [row[i - 1], row[i]];
    const gap = x[right] + extent[right].left - x[left] - extent[left].right;
    return Math.max(0, gap / 2 - LINK_GAP / 4) / height;
  };
  const [rightward, leftward] = [1, -1].map((side) => {
    const most = Float64Array.from(row, (vertex) =>
      kind[vertex] === Kind.Bend ? Math.max(0, Math.min(MAX_SLOPE, side * slopes[vertex])) : 0,
    );
    // A label stays upright however its link leans, so its neighbours cannot lean with it.
    const passed = (i: number): number => (extent[row[i]].right > 0 ? 0 : most[i]);
    for (let i = 1; i < row.length; i++)
      most[i] = Math.min(most[i], passed(i - 1) + give(i) + extent[row[i]].right / height);
    for (let i = row.length - 2; i >= 0; i--)
      most[i] = Math.min(most[i], passed(i + 1) + give(i + 1) + extent[row[i]].right / height);
    return most;
  });
  row.forEach((vertex, i) => (slopes[vertex] = rightward[i] - leftward[i]));
}
