/**
 * The diagram as vertices in layers, with segments only from one layer to the next. A link has a vertex in each layer
 * that it passes, and a group has two, for its sides.
 */
import { centredBox, type Box } from '../../geometry/box.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import { bucketsOf, type Buckets } from './buckets.js';
import { commonGroup, type LayeredGraph, type DiagramLink, type LinkEnd } from './graph.js';

export const enum Kind {
  Node,
  /** A link passes here, with or without its label. */
  Bend,
  /** A link ends here, on the border of the vertex's group. */
  Gate,
  /** A link within one layer turns back here. */
  Turn,
  Left,
  Right,
}

/** A link's part of the layers. Its segments follow each other from `first` on. */
export interface Chain {
  link: DiagramLink;
  first: number;
  count: number;
  /** The vertex that has its label, or -1. */
  labelAt: number;
  /** Its ends are neighbours in one layer, so it runs straight across. */
  across?: boolean;
}

export interface Layers {
  diagram: LayeredGraph;
  /** The vertices of each layer from left to right, and each vertex's index there. */
  order: Int32Array[];
  position: Int32Array;
  /** Whether a layer has nodes. Others have only labels, gates and turns. */
  hasNodes: boolean[];
  /** By vertex. The nodes come first, with the numbers that they have in the diagram. */
  kind: Uint8Array;
  layer: Int32Array;
  group: Int32Array;
  extent: Box[];
  above: Buckets;
  below: Buckets;
  /** By segment: its vertices, how far right of them a port puts it, and its chain, or -1 on the side of a group. */
  upper: Int32Array;
  lower: Int32Array;
  upperOffset: Float64Array;
  lowerOffset: Float64Array;
  chainOf: Int32Array;
  chains: Chain[];
  /** By group: its first and last layer. */
  spans: [number, number][];
}

/** Each rank has room after it for three more layers: gates out of groups, labels, and gates into groups. */
const SLOTS = 4;
/** Past this many bends, the longest links get no route. */
const MAX_BENDS = 400_000;
const POINT = centredBox(0, 0);
const LABEL_MARGIN = 4;
const TURN_WIDTH = 16;
/** On a node this narrow, parallel links cannot keep apart without a bend between. */
const NARROW = 16;

/** The first and last slot of each group and link, and the slot of a label or a turn. */
function slotsOf({ nodes, groups, links }: LayeredGraph, ranks: Int32Array) {
  const spans = groups.map((): [number, number] => [Infinity, -Infinity]);
  const include = (group: number, slot: number): void => {
    for (; group >= 0 && (slot < spans[group][0] || slot > spans[group][1]); group = groups[group].parent)
      spans[group] = [Math.min(spans[group][0], slot), Math.max(spans[group][1], slot)];
  };
  nodes.forEach(({ group }, node) => include(group, SLOTS * ranks[node]));
  const ofNodes = spans.slice();
  const pairs = new Set<string>();
  const isCramped = ({ upper, lower }: DiagramLink): boolean =>
    [upper, lower].some(({ node, lead }) => lead || nodes[node]?.halfWidth < NARROW) &&
    pairs.size ===
      pairs.add(
        `${upper.node} ${upper.lead?.[0].x} ${upper.lead?.[0].y} ${lower.node} ${lower.lead?.[0].x} ${lower.lead?.[0].y}`,
      ).size;
  const slots = links.map((link) => {
    const { upper, lower, flat, label } = link;
    const start = upper.node < 0 ? ofNodes[upper.group][1] + 1 : SLOTS * ranks[upper.node];
    const end = flat ? start + 2 : lower.node < 0 ? ofNodes[lower.group][0] - 1 : SLOTS * ranks[lower.node];
    const isMarked = label || (end - start === SLOTS && isCramped(link));
    const middle = flat ? end : isMarked ? 2 * Math.round((start + end) / 4) : -1;
    include(upper.group, start);
    include(flat ? commonGroup(groups, upper.group, lower.group) : lower.group, end);
    return { start, end, middle };
  });
  return { spans, slots };
}

export function* buildLayers(diagram: LayeredGraph, ranks: Int32Array): Steps<Layers> {
  const { nodes, groups, links } = diagram;
  const { spans: slotSpans, slots } = slotsOf(diagram, ranks);
  yield;
  const used = new Set(Array.from(ranks, (rank) => SLOTS * rank));
  // A link that was asked to be long keeps the layers that it spans, also those with no node.
  links.forEach(({ minLength = 1 }, link) => {
    const first = Math.floor(slots[link].start / SLOTS);
    for (let rank = first + 1; rank < first + minLength && SLOTS * rank < slots[link].end; rank++)
      used.add(SLOTS * rank);
  });
  const hasNodes = new Set(used);
  for (const { start, end, middle } of slots)
    used
      .add(start)
      .add(end)
      .add(middle < 0 ? end : middle);
  const sorted = Int32Array.from(used).sort();
  const layerAt = new Map(Array.from(sorted, (slot, layer) => [slot, layer]));
  const spans = slotSpans.map((span) => span.map((slot) => layerAt.get(slot)!) as [number, number]);

  const [kind, layer, group, upper, lower, upperOffset, lowerOffset, chainOf]: number[][] = Array.from(
    { length: 8 },
    () => [],
  );
  const extent: Box[] = [];
  const addVertex = (type: Kind, at: number, inside: number, box = POINT): number => {
    kind.push(type);
    layer.push(at);
    group.push(inside);
    return extent.push(box) - 1;
  };
  const addSegment = (from: number, to: number, chain: number, start?: LinkEnd, end?: LinkEnd): void => {
    upper.push(from);
    lower.push(to);
    upperOffset.push(start?.lead?.at(-1)!.x ?? 0);
    lowerOffset.push(end?.lead?.at(-1)!.x ?? 0);
    chainOf.push(chain);
  };
  nodes.forEach((node, index) =>
    addVertex(Kind.Node, layerAt.get(SLOTS * ranks[index])!, node.group, node.extent),
  );

  const lengths = Int32Array.from(slots, ({ start, end }) => layerAt.get(end)! - layerAt.get(start)!);
  let bends = 0;
  const tooLong = lengths.toSorted().find((length) => (bends += length - 1) > MAX_BENDS) ?? Infinity;
  const chains: Chain[] = [];
  yield* eachInSteps([...links.entries()], ([index, link]) => {
    if (lengths[index] >= tooLong) return;
    const [start, end, middle] = [slots[index].start, slots[index].end, slots[index].middle].map((slot) =>
      layerAt.get(slot)!,
    );
    const around = commonGroup(groups, link.upper.group, link.lower.group);
    const box = link.label && centredBox(link.label.width + LABEL_MARGIN, link.label.height + LABEL_MARGIN);
    const chain: Chain = { link, first: upper.length, count: 0, labelAt: -1 };
    const id = chains.push(chain) - 1;
    // A link stays in the groups of its ends for as long as they last, so that it seldom has to cross a side.
    const holder = ({ node, group: inner }: LinkEnd, at: number): number => {
      if (node < 0) inner = groups[inner].parent;
      while (inner > around && (at < spans[inner][0] || at > spans[inner][1])) inner = groups[inner].parent;
      return inner;
    };
    const vertexOf = (tip: LinkEnd, at: number): number =>
      tip.node < 0 ? addVertex(Kind.Gate, at, tip.group) : tip.node;
    const run = (tip: LinkEnd, to: number, far?: LinkEnd): void => {
      let from = vertexOf(tip, start);
      for (let at = start + 1; at <= end; at++) {
        const isLabel = at === middle && at < end && box;
        const inside = holder(tip, at) !== around || !far ? holder(tip, at) : holder(far, at);
        const next = at === end ? to : addVertex(Kind.Bend, at, inside, isLabel ? box : POINT);
        if (isLabel) chain.labelAt = next;
        addSegment(from, next, id, at === start + 1 ? tip : undefined, at === end ? far : undefined);
        from = next;
      }
    };
    if (link.flat) {
      const turn = addVertex(
        Kind.Turn,
        end,
        around,
        centredBox(2 * (box?.right ?? 0) + TURN_WIDTH, 2 * (box?.bottom ?? 0)),
      );
      if (box) chain.labelAt = turn;
      run(link.upper, turn);
      run(link.lower, turn);
    } else run(link.upper, vertexOf(link.lower, end), link.lower);
    chain.count = upper.length - chain.first;
  });

  for (let inside = 1; inside < groups.length; inside++) {
    yield;
    for (const side of [Kind.Left, Kind.Right]) {
      for (let at = spans[inside][0]; at <= spans[inside][1]; at++) {
        const vertex = addVertex(side, at, inside);
        if (at > spans[inside][0]) addSegment(vertex - 1, vertex, -1);
      }
    }
  }
  yield;
  const { starts, items } = bucketsOf(sorted.length, layer);
  return {
    ...{ diagram, extent, chains, spans },
    order: Array.from(sorted, (_, at) => items.subarray(starts[at], starts[at + 1])),
    position: new Int32Array(kind.length),
    hasNodes: Array.from(sorted, (slot) => hasNodes.has(slot)),
    kind: Uint8Array.from(kind),
    layer: Int32Array.from(layer),
    group: Int32Array.from(group),
    above: bucketsOf(kind.length, lower),
    below: bucketsOf(kind.length, upper),
    upper: Int32Array.from(upper),
    lower: Int32Array.from(lower),
    upperOffset: Float64Array.from(upperOffset),
    lowerOffset: Float64Array.from(lowerOffset),
    chainOf: Int32Array.from(chainOf),
  };
}
