/** Spreads the links of a node along its top and its bottom, so that their arrowheads do not pile up. */
import { clamp } from '../../geometry/box.js';
import type { Steps } from '../../support/slices.js';
import { bucket } from './buckets.js';
import type { DiagramOptions } from './graph.js';
import type { Layers } from './layers.js';
import { roomBeside, titleEnd } from './spacing.js';

/** Where each segment leaves its upper vertex, and meets its lower one. */
export interface SegmentEnds {
  top: Float64Array;
  bottom: Float64Array;
}

/** Pixels between two ends where there is room, and the share of a side that they may take. */
const END_GAP = 14;
const SHARE = { few: 0.6, many: 0.88, round: 0.6 };

/** The places nearest to `wishes` that are in order and `gap` apart. Runs that are too close are pooled at their mean. */
function spread(wishes: number[], weights: number[], gap: number, least: number, most: number): number[] {
  const pools: { sum: number; weight: number; count: number }[] = [];
  wishes.forEach((wish, i) => {
    const pool = { sum: (wish - i * gap) * weights[i], weight: weights[i], count: 1 };
    for (let last; (last = pools.at(-1)) && last.sum / last.weight > pool.sum / pool.weight; pools.pop()) {
      pool.sum += last.sum;
      pool.weight += last.weight;
      pool.count += last.count;
    }
    pools.push(pool);
  });
  return pools
    .flatMap(({ sum, weight, count }) =>
      Array<number>(count).fill(clamp(sum / weight, least, most - (wishes.length - 1) * gap)),
    )
    .map((start, i) => start + i * gap);
}

export function* placeLinkEnds(
  layers: Layers,
  x: Float64Array,
  lefts: number[],
  { shape }: DiagramOptions,
): Steps<SegmentEnds> {
  const { upper, lower, above, below, chains, chainOf, kind, extent, diagram } = layers;
  const top = layers.upperOffset.map((offset, segment) => x[upper[segment]] + offset);
  const bottom = layers.lowerOffset.map((offset, segment) => x[lower[segment]] + offset);
  for (const { link, first, count } of chains) {
    if (!link.flat) continue;
    const [a, b] = [first + count / 2 - 1, first + count - 1];
    const turn = lower[b];
    const [left, right] = top[a] <= top[b] ? [a, b] : [b, a];
    // The legs of a turn go straight down where there is room.
    bottom[left] = clamp(top[left], x[turn] - roomBeside(layers, x, turn, -1), x[turn] + extent[turn].left);
    bottom[right] = clamp(top[right], x[turn] + extent[turn].right, x[turn] + roomBeside(layers, x, turn, 1));
  }

  const place = (node: number, isTop: boolean): void => {
    const [own, far] = isTop ? [bottom, top] : [top, bottom];
    const segments = [...bucket(isTop ? above : below, node)].filter((segment) => {
      const { link, across } = chains[chainOf[segment]];
      return link.index >= 0 && !across && !(link.upper.node === node ? link.upper : link.lower).lead;
    });
    if (segments.length === 0) return;
    segments.sort((a, b) => far[a] - far[b] || chainOf[a] - chainOf[b]);
    const { halfWidth, round } = diagram.nodes[node];
    const wanted = ((segments.length - 1) * END_GAP) / 2;
    const reach = round
      ? halfWidth * SHARE.round
      : clamp(wanted, halfWidth * SHARE.few, halfWidth * SHARE.many);
    let least = x[node] - reach;
    titleEnd(layers, node, isTop, (group, width) => (least = clamp(lefts[group] + width, least, x[node])));
    const most = x[node] + reach;
    const isStraight = (segment: number): boolean => far[segment] >= least && far[segment] <= most;
    // An end goes straight across to the other where that spares a small kink, and else toward it.
    const wishes = segments.map((segment) => {
      const way = far[segment] - x[node];
      if (isStraight(segment) && (!round || segments.length > 1)) return far[segment];
      return x[node] + (segments.length > 1 && shape !== 'orthogonal' ? clamp(way / 4, -reach, reach) : 0);
    });
    const weights = segments.map((segment) =>
      isStraight(segment) ? (kind[(isTop ? upper : lower)[segment]] ? 100 : 10) : 1,
    );
    const gap = Math.min(END_GAP, (most - least) / Math.max(1, segments.length - 1));
    spread(wishes, weights, gap, least, most).forEach((at, i) => (own[segments[i]] = at));
  };
  // Each side answers to the other, so the bottoms get a second turn.
  for (const isTop of [false, true, false]) {
    for (let node = 0; node < diagram.nodes.length; node++) {
      if (node % 256 === 0) yield;
      place(node, isTop);
    }
  }
  return { top, bottom };
}
