/** Draws each link through its vertices. It keeps to their room in a band, and goes sideways only in a channel. */
import { clamp, type Box, type Point } from '../../geometry/box.js';
import { splineThrough, type Spline } from '../../geometry/spline.js';
import { groupBy } from '../../support/group-by.js';
import type { LinkRoute } from '../common/route-list.js';
import type { Band } from './bands.js';
import { bucketSize } from './buckets.js';
import { fitCurve, type Station } from './fit-curve.js';
import type { LinkShape } from '../types.js';
import type { LinkEnd, Loop } from './graph.js';
import { Kind, type Chain, type Layers } from './layers.js';
import type { SegmentEnds } from './link-ends.js';
import { leanBends } from './slopes.js';
import { roomBeside, titleEnd } from './spacing.js';
import type { Channel, Run } from './tracks.js';

export interface Placement {
  layers: Layers;
  x: Float64Array;
  ends: SegmentEnds;
  bands: Band[];
  boxes: Box[];
  channels?: Channel[];
}

/** A link's way through the band of one of its ends, from that end outward. */
interface Exit {
  /** The straight pieces that lead to the first station, if any. */
  lead: Point[];
  stations: Station[];
}

const RADIUS = { smooth: 14, orthogonal: 8, straight: 0 };
/** The most slope at which a link meets a box and a circle. */
const MAX_SLOPE = { box: 2.4, round: 2.5 };

/** Ends that lean come nearer to each other, and must leave room for their arrowheads. */
function slopeForEnds(halfWidth: number, count: number): number {
  return count <= 2 ? MAX_SLOPE.box : clamp(halfWidth / (count - 1) / 5 - 0.5, 0.4, 1.4);
}

export class RouteDrawer {
  private readonly runs: Map<number, Run[]>;
  private readonly slopes: Float64Array;

  constructor(
    private readonly placement: Placement,
    private readonly shape: LinkShape,
  ) {
    this.slopes = new Float64Array(placement.x.length);
    this.runs = groupBy(placement.channels?.flatMap(({ runs }) => runs) ?? [], ({ segment }) => segment);
  }

  /** Must be done for every layer before any link is drawn. */
  leanLayer(at: number): void {
    const { layers, x, bands } = this.placement;
    for (const vertex of layers.order[at].filter((each) => layers.kind[each] === Kind.Bend)) {
      const segment = layers.above.items[layers.above.starts[vertex]];
      const [before, after] = [this.slopeOf(segment), this.slopeOf(segment + 1)];
      // The gentler of the two never overshoots.
      this.slopes[vertex] =
        before * after > 0 ? Math.sign(before) * Math.min(Math.abs(before), Math.abs(after)) : 0;
    }
    leanBends(layers, at, x, bands[at], this.slopes);
  }

  centreOf(vertex: number): Point {
    const { x, bands, layers } = this.placement;
    return { x: x[vertex], y: bands[layers.layer[vertex]].middle };
  }

  loop({ link, points, label }: Loop): LinkRoute {
    const centre = this.centreOf(link.upper.node);
    const moved = ({ x, y }: Point): Point => ({ x: centre.x + x, y: centre.y + y });
    return { spline: splineThrough(points.map(moved), RADIUS[this.shape]), label: label && moved(label) };
  }

  /** From the link's source to its target. */
  link(chain: Chain): LinkRoute {
    const { link, first, count, labelAt } = chain;
    if (chain.across) return this.across(chain);
    let spline = this.descend(
      link.upper,
      first,
      link.flat ? count / 2 : count,
      link.flat ? undefined : link.lower,
    );
    if (link.flat) {
      const back = this.descend(link.lower, first + count / 2, count / 2).reverse();
      // The two legs end side by side, and a half circle or two corners join them.
      const [a, b] = [spline.at(-1)!, back[0]];
      const y = this.centreOf(this.placement.layers.lower[first + count - 1]).y;
      spline = spline.concat(
        splineThrough([a, { x: a.x, y }, { x: b.x, y }, b], RADIUS[this.shape]).slice(1),
        back.slice(1),
      );
    }
    return {
      spline: link.reversed ? spline.reverse() : spline,
      label: labelAt < 0 ? undefined : this.centreOf(labelAt),
    };
  }

  private across({ link }: Chain): LinkRoute {
    const { nodes } = this.placement.layers.diagram;
    const [a, b] = [link.upper.node, link.lower.node].map((node) => this.centreOf(node));
    const way = Math.sign(b.x - a.x);
    a.x += way * nodes[link.upper.node].halfWidth;
    b.x -= way * nodes[link.lower.node].halfWidth;
    return { spline: splineThrough([a, b]), label: link.label && { x: (a.x + b.x) / 2, y: a.y } };
  }

  /** Follows segments down from one end, to the other or to a turn. */
  private descend(start: LinkEnd, first: number, count: number, end?: LinkEnd): Spline {
    const { ends, bands, layers } = this.placement;
    const last = first + count - 1;
    const turn = bands[layers.layer[layers.lower[last]]];
    const from = this.exit(start, first, 1);
    const to: Exit = end
      ? this.exit(end, last, -1)
      : { lead: [], stations: [{ x: ends.bottom[last], y: Math.min(turn.top, turn.middle - 6), slope: 0 }] };
    const radius = RADIUS[this.shape];
    if (this.shape === 'orthogonal') {
      const corners = Array.from({ length: count }, (_, i) => this.cornersOf(first + i)).flat();
      return splineThrough(
        [...from.lead, ...from.stations, ...corners, ...to.stations.reverse(), ...to.lead.reverse()],
        radius,
      );
    }
    const stations: Station[] = from.stations.map((station, i) => ({ ...station, inBand: i > 0 }));
    for (let segment = first; segment < last; segment++) stations.push(...this.passage(segment));
    to.stations.reverse().forEach((station, i) => stations.push({ ...station, inBand: i > 0 }));
    const [head, tail] = [
      [...from.lead, stations[0]],
      [stations.at(-1)!, ...to.lead.reverse()],
    ].map((points) => splineThrough(points, radius));
    return head.concat(
      fitCurve(withoutStraightRuns(stations), this.shape === 'smooth').slice(1),
      tail.slice(1),
    );
  }

  /** Where an orthogonal segment turns. */
  private cornersOf(segment: number): Point[] {
    const { bands, layers, channels } = this.placement;
    const at = layers.layer[layers.upper[segment]];
    const spacing = (bands[at + 1].top - bands[at].bottom) / (channels![at].tracks + 1);
    return (this.runs.get(segment) ?? []).flatMap(({ from, to, track }) =>
      [from, to].map((x) => ({ x, y: bands[at].bottom + spacing * (track + 1) })),
    );
  }

  /** The slope of the straight line along a segment. */
  private slopeOf(segment: number): number {
    const { ends, bands, layers } = this.placement;
    const at = layers.layer[layers.upper[segment]];
    const inner = (vertex: number, side: 'top' | 'bottom'): number =>
      layers.kind[vertex] === Kind.Node ? layers.extent[vertex][side] : 0;
    const height =
      bands[at + 1].middle +
      inner(layers.lower[segment], 'top') -
      bands[at].middle -
      inner(layers.upper[segment], 'bottom');
    return this.shape === 'orthogonal' ? 0 : (ends.bottom[segment] - ends.top[segment]) / height;
  }

  private roomOf(vertex: number): NonNullable<Station['room']> {
    const { x, layers } = this.placement;
    return {
      left: x[vertex] - roomBeside(layers, x, vertex, -1),
      right: x[vertex] + roomBeside(layers, x, vertex, 1),
    };
  }

  private passesTitle(vertex: number, isTop: boolean): boolean {
    let passes = false;
    titleEnd(this.placement.layers, vertex, isTop, () => (passes = true));
    return passes;
  }

  /** Through the band of the bend at the lower end of a segment. A link keeps to the middle of its label. */
  private passage(segment: number): Station[] {
    const { x, bands, layers } = this.placement;
    const vertex = layers.lower[segment];
    const { top, middle, bottom } = bands[layers.layer[vertex]];
    const slope = this.slopes[vertex];
    const room = this.roomOf(vertex);
    if (this.passesTitle(vertex, true) || this.passesTitle(vertex, false))
      room.left = Math.min(
        x[vertex],
        x[vertex] + slope * (top - middle),
        x[vertex] + slope * (bottom - middle),
      );
    const at = (y: number, inBand: boolean, room?: Station['room']): Station => ({
      x: x[vertex] + slope * (y - middle),
      y,
      slope,
      room,
      inBand,
    });
    const label = layers.extent[vertex].bottom > 0 ? [at(middle, true)] : [];
    return [at(top, false, room), ...label, at(bottom, true, room)];
  }

  /** `way` is 1 where the link leaves downward, and -1 where it arrives from above. */
  private exit({ node, group, lead }: LinkEnd, segment: number, way: number): Exit {
    const { ends, bands, boxes, layers } = this.placement;
    const vertex = (way > 0 ? layers.upper : layers.lower)[segment];
    const x = (way > 0 ? ends.top : ends.bottom)[segment];
    const side = way > 0 ? 'bottom' : 'top';
    const edge = bands[layers.layer[vertex]][side];
    const centre = this.centreOf(vertex);
    const upright = [{ x, y: edge, slope: 0 }];
    if (node < 0) return { lead: [{ x, y: boxes[group][side] }], stations: upright };
    if (lead)
      return {
        lead: lead.map((point) => ({ x: centre.x + point.x, y: centre.y + point.y })),
        stations: upright,
      };

    const { halfWidth, halfHeight, round, extent } = layers.diagram.nodes[node];
    const y =
      centre.y + way * (round ? Math.sqrt(Math.max(0, halfWidth ** 2 - (x - centre.x) ** 2)) : halfHeight);
    // It must miss a label or a loop that reaches further than the body, and a title.
    const room = this.roomOf(vertex);
    if (extent[side] * way > halfHeight + 4) {
      if (extent.left < -halfWidth) room.left = centre.x - halfWidth;
      if (extent.right > halfWidth) room.right = centre.x + halfWidth;
    }
    if (this.passesTitle(vertex, way < 0)) room.left = x;
    const maxSlope = round
      ? MAX_SLOPE.round
      : slopeForEnds(halfWidth, bucketSize(way > 0 ? layers.below : layers.above, vertex));
    const far = clamp(
      x + clamp(this.slopeOf(segment), -maxSlope, maxSlope) * (edge - y),
      room.left,
      room.right,
    );
    const slope = (far - x) / (edge - y);
    return {
      lead: [],
      stations: [
        { x, y, slope, maxSlope },
        { x: far, y: edge, slope, room },
      ],
    };
  }
}

/** Where a link runs upright through several bands it stays so, in one piece, and only its two ends are rounded off. */
function withoutStraightRuns(stations: Station[]): Station[] {
  const isUpright = (i: number): boolean =>
    [i - 1, i, i + 1].every((near) => stations[near]?.slope === 0 && stations[near].x === stations[i].x);
  const isInside = stations.map((_, i) => isUpright(i) && (isUpright(i - 1) || isUpright(i + 1)));
  return stations.flatMap((station, i) =>
    !isInside[i] ? station : isInside[i - 1] && isInside[i + 1] ? [] : { ...station, room: undefined },
  );
}
