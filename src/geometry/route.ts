/** The path of a link, from the outline of one body to that of another. */
import type { Point } from './box.js';
import { advance, lineCurve, pointAt, slice, type Curve, type Spline } from './curve.js';
import { distanceTo, normalAt, type Outline } from './outline.js';
import { between, distance, dot, heading, leftOf, pair, step } from './vector.js';

export interface Anchor extends Point {
  name: string;
  /** Links reach it from inside the body. */
  inward?: boolean;
}

/** A body at its place in the graph. Outline and anchors are around its own origin, before `scale`. */
export interface RouteEnd extends Point {
  outline: Outline;
  anchors: readonly Anchor[];
  scale: number;
  /** The anchor to use. Without one, the nearest is taken. */
  anchor?: string;
  padding: number;
  /** The length of the arrowhead, or 0. */
  arrow: number;
}

export interface Bend {
  /** How far the middle lies to the left of the straight line. */
  offset: number;
  /** The same as a share of the length, measured at the control point. It adds to `offset`. */
  curvature?: number;
  /** The link leaves its source and meets its target along this direction, or along their anchors' normals. */
  flow?: Point;
  /** For a link from a node to itself: the direction in which the loop stands out, and how far. */
  loop?: { direction: Point; reach: number };
}

export interface Route {
  /** From tip to tip. */
  curve: Spline;
  straight: boolean;
  /** The line, which stops inside each arrowhead so that a wide one does not blunt the tip. */
  line: Spline;
  /** Triangles, tip first. */
  arrows: Point[][];
  middle: Point;
  /** Of the curve at its middle, in degrees from -90 to 90, so that text along it is never upside down. */
  angle: number;
}

/** Where a curve is tied, and how far a point is from having arrived there. */
interface Tie {
  point: Point;
  /** Set at an anchor: the way out of the body. */
  normal?: Point;
  room(point: Point): number;
}

const ARROW_HALF_WIDTH = 0.38;
/** The share of an arrowhead's length that the line stops short by. */
export const ARROW_SETBACK = 0.85;
const MIN_ANCHOR_REACH = 60;
/** How deep inside the body the ends of a loop meet. */
const LOOP_DEPTH = 7;

function toGraph(end: RouteEnd, local: Point): Point {
  return step(end, local, end.scale);
}

function toLocal(end: RouteEnd, point: Point): Point {
  return { x: (point.x - end.x) / end.scale, y: (point.y - end.y) / end.scale };
}

function bodyTie(end: RouteEnd): Tie {
  return {
    point: toGraph(end, end.outline.core),
    room: (point) => distanceTo(end.outline, toLocal(end, point)) * end.scale - end.padding,
  };
}

function namedAnchor(end: RouteEnd): Anchor | undefined {
  return end.anchors.find(({ name }) => name === end.anchor);
}

function tiesOf(end: RouteEnd): Tie[] {
  if (end.anchors.length === 0) return [bodyTie(end)];
  const named = namedAnchor(end);
  return (named ? [named] : end.anchors).map((anchor) => {
    const point = toGraph(end, anchor);
    return {
      point,
      normal: anchor.inward ? undefined : normalAt(end.outline, anchor),
      room: (other) => distance(other, point) - end.padding,
    };
  });
}

function nearestTies(source: RouteEnd, target: RouteEnd, apart: boolean): [Tie, Tie] {
  const [starts, ends] = [tiesOf(source), tiesOf(target)];
  let best: [Tie, Tie] = [starts[0], ends[0]];
  let least = Infinity;
  for (const start of starts) {
    for (const end of ends) {
      const length = distance(start.point, end.point);
      if (length < least && (length > 0 || !apart)) [best, least] = [[start, end], length];
    }
  }
  return best;
}

/** Where a ray from the body's core last leaves it. */
function exitOf(end: RouteEnd, direction: Point): Point {
  const { point, room } = bodyTie({ ...end, padding: 0 });
  const { box } = end.outline;
  const ray = lineCurve(
    point,
    step(point, direction, (box.right - box.left + box.bottom - box.top) * end.scale),
  );
  return pointAt(ray, advance(ray, 1, 0, room));
}

function loopCurve(end: RouteEnd, { direction, reach }: NonNullable<Bend['loop']>): Curve {
  const body = bodyTie({ ...end, padding: 0 });
  const edge = exitOf(end, direction);
  const out = distance(edge, body.point) > 0 ? normalAt(end.outline, toLocal(end, edge)) : direction;
  const inward = step(edge, out, -Math.min(LOOP_DEPTH * end.scale, distance(edge, body.point)));
  // A thin body may be left behind on the way in.
  const root = body.room(inward) <= 0 ? inward : body.point;
  // A cubic comes three quarters of the way to its control points.
  const far = step(root, out, ((distance(root, edge) + end.padding + reach) * 4) / 3);
  return [root, step(far, leftOf(out), reach * 1.15), step(far, leftOf(out), -reach * 1.15), root];
}

/** The whole curve between two ties, or undefined where it is a straight line. */
function bentCurve(start: Tie, end: Tie, bend: Bend): Curve | undefined {
  const along = heading(start.point, end.point);
  const length = distance(start.point, end.point);
  const offset = bend.offset + ((bend.curvature ?? 0) * length) / 2;
  // An anchor that faces away would send a straight line through its own body.
  const facesAway =
    (start.normal && dot(start.normal, along) < -0.1) || (end.normal && dot(end.normal, along) > 0.1);
  if (!facesAway && !bend.loop && !bend.flow && offset === 0) return undefined;
  const curve = lineCurve(start.point, end.point);
  if (bend.flow && !facesAway) {
    const [out, back] = [start.normal ?? bend.flow, end.normal ?? step({ x: 0, y: 0 }, bend.flow, -1)];
    curve[1] = step(start.point, out, (dot(along, out) * length) / 2);
    curve[2] = step(end.point, back, (-dot(along, back) * length) / 2);
  }
  if (facesAway || bend.loop) {
    const reach = Math.max(MIN_ANCHOR_REACH, length / 2);
    if (start.normal) curve[1] = step(start.point, start.normal, reach);
    if (end.normal) curve[2] = step(end.point, end.normal, reach);
  }
  for (const control of [1, 2]) curve[control] = step(curve[control], leftOf(along), (offset * 4) / 3);
  return curve;
}

/** `back` is the direction from its tip to its base. */
export function arrowhead(tip: Point, back: Point, size: number): Point[] {
  const base = step(tip, back, size);
  return [tip, ...[1, -1].map((side) => step(base, leftOf(back), side * size * ARROW_HALF_WIDTH))];
}

/** The arrowhead whose tip is at `tip` on the curve, and the place at which the line stops for it. */
function arrowAt(
  curve: Curve,
  tip: number,
  toward: number,
  size: number,
): { triangle: Point[]; stop: number } {
  const point = pointAt(curve, tip);
  const base = advance(curve, tip, toward, (other) => size - distance(other, point));
  const triangle = arrowhead(point, heading(point, pointAt(curve, base)), size);
  return { triangle, stop: tip + (base - tip) * ARROW_SETBACK };
}

/** An end without anchors gets one, in the middle of the side that faces along `direction`. */
function withPort(end: RouteEnd, direction: Point): RouteEnd {
  return end.anchors.length > 0
    ? end
    : { ...end, anchors: [{ name: '', ...toLocal(end, exitOf(end, direction)) }] };
}

function routeAlong(curve: Curve, line: Curve, arrows: Point[][], straight: boolean): Route {
  const tangent = heading(between(curve[0], curve[1], 0.5), between(curve[2], curve[3], 0.5));
  const angle = (Math.atan(tangent.y / tangent.x) * 180) / Math.PI;
  return { curve, straight, line, arrows, middle: pointAt(curve, 0.5), angle };
}

/**
 * Smooth links meet at one point of a node, where arrows from several sides would make a blot. So their arrows stand
 * square to the node, and the bend is done before them. Undefined where the bodies are too close for that.
 */
function squareRoute(ends: RouteEnd[], ties: Tie[], bend: Bend): Route | undefined {
  const hasRoom = ({ point, normal }: Tie, i: number): boolean =>
    !!normal &&
    dot(normal, step(ties[1 - i].point, point, -1)) > 2 * (ends[0].arrow + ends[1].arrow + ends[i].padding);
  if (!ends.some(({ arrow }) => arrow > 0) || !ties.every(hasRoom)) return undefined;
  const tips = ties.map(({ point, normal }, i) => step(point, normal!, ends[i].padding));
  const [start, end] = ties.map((tie, i) => ({
    ...tie,
    point: step(tips[i], tie.normal!, ends[i].arrow * ARROW_SETBACK),
  }));
  const line = bentCurve(start, end, bend)!;
  const arrows = ends.flatMap(({ arrow }, i) =>
    arrow > 0 ? [arrowhead(tips[i], ties[i].normal!, arrow)] : [],
  );
  return routeAlong([tips[0], line[1], line[2], tips[1]], line, arrows, false);
}

export function routeLink(sourceEnd: RouteEnd, targetEnd: RouteEnd, bend: Bend): Route {
  const { flow } = bend;
  const [source, target] = flow
    ? [withPort(sourceEnd, flow), withPort(targetEnd, { x: -flow.x, y: -flow.y })]
    : [sourceEnd, targetEnd];
  const named = namedAnchor(source) ?? namedAnchor(target);
  const freeLoop = bend.loop && (!named || source.anchor === target.anchor || source.anchors.length < 2);
  const [start, end] = freeLoop
    ? [bodyTie(source), bodyTie(target)]
    : nearestTies(source, target, !!bend.loop);
  const square = flow && squareRoute([source, target], [start, end], bend);
  if (square) return square;
  const bent = freeLoop
    ? loopCurve(source, {
        ...bend.loop!,
        direction: named ? normalAt(source.outline, named) : bend.loop!.direction,
      })
    : bentCurve(start, end, bend);
  const whole = bent ?? lineCurve(start.point, end.point);

  let from = advance(whole, bend.loop ? 0.5 : 1, 0, start.room);
  let to = advance(whole, bend.loop ? 0.5 : 0, 1, end.room);
  // Bodies that overlap leave nothing between them to draw.
  if (from > to) from = to = (from + to) / 2;

  const tail = source.arrow > 0 && from < to ? arrowAt(whole, from, to, source.arrow) : undefined;
  const head = target.arrow > 0 && from < to ? arrowAt(whole, to, from, target.arrow) : undefined;
  const curve = slice(whole, from, to);
  const lineStart = tail?.stop ?? from;
  const line = head || tail ? slice(whole, lineStart, Math.max(lineStart, head?.stop ?? to)) : curve;
  return routeAlong(
    curve,
    line,
    [tail, head].flatMap((arrow) => (arrow ? [arrow.triangle] : [])),
    !bent,
  );
}

export function curvePath(spline: Spline, straight: boolean): string {
  if (straight) return `M${pair(spline[0])}L${pair(spline[3])}`;
  return spline.map((point, i) => (i === 0 ? 'M' : i % 3 === 1 ? 'C' : ' ') + pair(point)).join('');
}
