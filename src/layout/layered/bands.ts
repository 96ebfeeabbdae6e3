/**
 * Places the layers from the top down. A layer's band holds its nodes and the edges of the groups that begin or end
 * there. Links turn only in the channels between the bands, which hold nothing else.
 */
import type { Box } from '../../geometry/box.js';
import type { Steps } from '../../support/slices.js';
import { bucket } from './buckets.js';
import type { DiagramOptions } from './graph.js';
import { Kind, type Layers } from './layers.js';
import type { SegmentEnds } from './link-ends.js';
import { STEEP, type Band } from './slopes.js';
import type { Channel } from './tracks.js';

export type { Band };

/** Pixels that a link runs straight from a node, for its arrowhead. */
const STUB = 9;
const TRACK_GAP = 8;
const MIN_CHANNEL = 14;
/** A channel grows by this share of the way that its links go sideways and by pixels for each steep one, up to so many times the layer gap. */
const STRETCH = { share: 0.1, perLink: 3, most: 3 };

/** How high a channel must be for its slanted links to be told apart. */
function heightForSlant(
  { order, below, chainOf }: Layers,
  { top, bottom }: SegmentEnds,
  at: number,
  layerGap: number,
): number {
  const slants: number[] = [];
  for (const vertex of order[at])
    for (const segment of bucket(below, vertex))
      if (chainOf[segment] >= 0) slants.push(Math.abs(top[segment] - bottom[segment]));
  const usual = slants.sort((a, b) => b - a)[Math.min(2, slants.length - 1)] ?? 0;
  const steep = slants.filter((slant) => slant > STEEP * layerGap).length;
  return Math.min(STRETCH.share * usual + STRETCH.perLink * steep, STRETCH.most * layerGap);
}

/** Also sets the top and the bottom of each group's box. */
export function* placeBands(
  layers: Layers,
  ends: SegmentEnds,
  channels: Channel[] | undefined,
  boxes: Box[],
  { layerGap, stretches }: DiagramOptions,
): Steps<Band[]> {
  const { order, hasNodes, kind, group, extent, diagram, spans } = layers;
  const { groups } = diagram;
  const bands: Band[] = [];
  /** The lowest edge of the layer before, without the stubs. */
  let floor = 0;
  for (const [at, row] of order.entries()) {
    if (row.length > 16 || at % 64 === 0) yield;
    // What each group holds in this layer, above and below the layer's middle. Inner groups come first.
    const ids = [...new Set(Array.from(row, (vertex) => group[vertex])).add(0)].sort((a, b) => b - a);
    const [tops, bottoms] = [0, 0].map(() => new Map(ids.map((id) => [id, 0])));
    const raise = (map: Map<number, number>, id: number, value: number): unknown =>
      map.set(id, Math.max(map.get(id)!, value));
    let [nodesAbove, nodesBelow] = [0, 0];
    for (const vertex of row) {
      raise(tops, group[vertex], -extent[vertex].top);
      raise(bottoms, group[vertex], extent[vertex].bottom);
      if (kind[vertex] !== Kind.Node) continue;
      nodesAbove = Math.max(nodesAbove, STUB - extent[vertex].top);
      nodesBelow = Math.max(nodesBelow, STUB + extent[vertex].bottom);
    }
    const inner = ids.slice(0, -1);
    for (const id of inner) {
      if (spans[id][0] === at) raise(tops, id, tops.get(id)! + groups[id].padding.top);
      raise(tops, groups[id].parent, tops.get(id)!);
    }

    // A layer of labels or gates parts the gap between two layers of nodes.
    const isPart = !hasNodes[at] || !hasNodes[at - 1];
    const gap = layerGap * (isPart ? 0.5 : 1);
    const above = Math.max(nodesAbove, tops.get(0)! + (inner.length > 0 ? STUB / 2 : 0));
    const tracks = channels?.[at - 1]?.tracks ?? 0;
    const slant = stretches && !channels && at > 0 ? heightForSlant(layers, ends, at - 1, layerGap) : 0;
    const channel = Math.max(stretches ? 20 : MIN_CHANNEL, slant, (tracks + 1) * TRACK_GAP);
    const middle =
      at === 0 ? 0 : Math.ceil(Math.max(floor + gap + tops.get(0)!, bands[at - 1].bottom + channel + above));

    for (const id of inner) {
      const { padding, minSize, parent } = groups[id];
      if (spans[id][0] === at) boxes[id].top = middle - tops.get(id)!;
      if (spans[id][1] === at) {
        boxes[id].bottom = Math.max(
          middle + bottoms.get(id)! + padding.bottom,
          boxes[id].top + minSize.height,
        );
        raise(bottoms, id, boxes[id].bottom - middle);
      }
      raise(bottoms, parent, bottoms.get(id)!);
    }
    floor = middle + bottoms.get(0)!;
    const bottom = Math.max(middle + nodesBelow, floor + (inner.length > 0 ? STUB / 2 : 0));
    bands.push({ top: middle - above, middle, bottom });
  }
  return bands;
}
