/** Draws each link through its vertices. It keeps to their room in a band, and goes sideways only in a channel. */
import { clamp, type Box, type Point } from '../../geometry/box.js';
import { splineThrough, type Spline } from '../../geometry/spline.js';
import { groupBy } from '../../support/group-by.js';
import type { LinkRoute } from '../common/routes.js';
import type { Band } from './bands.js';
import type { LinkShape } from '../types.js';
import type { LinkEnd, Loop } from './diagram.js';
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

/** A link's way through one band: the points in it, and how far it goes sideways for each pixel down. */
interface Passage {
  points: Point[];
  slope: number;
}

const RADIUS = { smooth: 14, orthogonal: 8, straight: 0 };
/** The most slope at which a link meets a box and a circle. */
const MAX_SLOPE = { box: 2.4, round: 2.5 };
/** A smooth link that goes on upright leaves its node at this many times the straight line's slope, in one arc. */
const ARC = 1.7;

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
      // The harmonic mean never overshoots (Fritsch and Butland 1984).
      this.slopes[vertex] = before * after > 0 ? (2 * before * after) / (before + after) : 0;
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
    const passages = [this.atEnd(start, first, 1)];
    for (let segment = first; segment < last; segment++) passages.push(this.atBend(segment));
    const turn = bands[layers.layer[layers.lower[last]]];
    passages.push(
      end
        ? this.atEnd(end, last, -1)
        : { points: [{ x: ends.bottom[last], y: Math.min(turn.top, turn.middle - 6) }], slope: 0 },
    );

    const spline: Spline = [];
    let line = passages[0].points;
    const flush = (): void => {
      for (const point of splineThrough(line, RADIUS[this.shape]).slice(spline.length > 0 ? 1 : 0))
        spline.push(point);
    };
    for (let i = 1; i < passages.length; i++) {
      const [from, to] = [line[line.length - 1], passages[i].points[0]];
      const height = to.y - from.y;
      const [out, into] = [passages[i - 1].slope, passages[i].slope];
      if (this.shape === 'smooth' && Math.abs(to.x - from.x) + Math.abs(out) + Math.abs(into) > 0.01) {
        flush();
        const reach = height * 0.4;
        spline.push(
          { x: from.x + out * reach, y: from.y + reach },
          { x: to.x - into * reach, y: to.y - reach },
          to,
        );
        line = [];
      }
      const at = layers.layer[layers.upper[first + i - 1]];
      for (const run of this.runs.get(first + i - 1) ?? []) {
        const y =
          bands[at].bottom +
          ((bands[at + 1].top - bands[at].bottom) * (run.track + 1)) /
            (this.placement.channels![at].tracks + 1);
        line.push({ x: run.from, y }, { x: run.to, y });
      }
      line.push(...passages[i].points);
    }
    flush();
    return spline;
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

  /** How far a link at `from` may go to one side within the band of a vertex. */
  private room(vertex: number, from: number, side: number): number {
    const { x, layers } = this.placement;
    return Math.max(0, roomBeside(layers, x, vertex, side) - side * (from - x[vertex]));
  }

  private atBend(segment: number): Passage {
    const { x, bands, layers } = this.placement;
    const vertex = layers.lower[segment];
    const { top, middle, bottom } = bands[layers.layer[vertex]];
    const slope = this.slopes[vertex];
    return { points: [top, bottom].map((y) => ({ x: x[vertex] + slope * (y - middle), y })), slope };
  }

  /** `way` is 1 where the link leaves downward, and -1 where it arrives from above. */
  private atEnd({ node, group, lead }: LinkEnd, segment: number, way: number): Passage {
    const { ends, bands, boxes, layers } = this.placement;
    const vertex = (way > 0 ? layers.upper : layers.lower)[segment];
    const x = (way > 0 ? ends.top : ends.bottom)[segment];
    const side = way > 0 ? 'bottom' : 'top';
    const edge = bands[layers.layer[vertex]][side];
    const centre = this.centreOf(vertex);
    let slope = 0;
    let points: Point[];
    if (node < 0) points = [{ x, y: boxes[group][side] }];
    else if (lead) points = lead.map((point) => ({ x: centre.x + point.x, y: centre.y + point.y }));
    else {
      const { halfWidth, halfHeight, round, extent } = layers.diagram.nodes[node];
      const y =
        centre.y + way * (round ? Math.sqrt(Math.max(0, halfWidth ** 2 - (x - centre.x) ** 2)) : halfHeight);
      const far = (way > 0 ? layers.lower : layers.upper)[segment];
      const wanted =
        this.slopeOf(segment) * (this.shape === 'smooth' && layers.kind[far] !== Kind.Node ? ARC : 1);
      const toward = Math.sign(wanted) * way;
      // It must miss a label or a loop that reaches further than the body, and a title.
      const isHemmed =
        extent[side] * way > halfHeight + 4 && (toward > 0 ? extent.right : -extent.left) > halfWidth;
      let passesTitle = false;
      if (toward < 0) titleEnd(layers, vertex, way < 0, () => (passesTitle = true));
      const room = passesTitle
        ? 0
        : isHemmed
          ? Math.max(0, halfWidth - toward * (x - centre.x))
          : this.room(vertex, x, toward || 1);
      const most = Math.min(round ? MAX_SLOPE.round : MAX_SLOPE.box, room / Math.abs(edge - y));
      slope = clamp(wanted, -most, most);
      points = [{ x, y }];
    }
    const last = points[points.length - 1];
    points.push({ x: last.x + slope * (edge - last.y), y: edge });
    return { points: way > 0 ? points : points.reverse(), slope };
  }
}
