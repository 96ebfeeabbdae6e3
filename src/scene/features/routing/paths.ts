/** The ways that links have been given, and how they are drawn. */
import { boxAround, round, sizeOf, type Point } from '../../../geometry/box.js';
import { advance, lineCurve, pointAt, samplesOf, slice, type Curve } from '../../../geometry/curve.js';
import { distanceTo } from '../../../geometry/outline.js';
import { ARROW_SETBACK, arrowhead, type Route, type RouteEnd } from '../../../geometry/route.js';
import { segmentAt, type Spline } from '../../../geometry/spline.js';
import { between, distance, heading, step } from '../../../geometry/vector.js';
import type { LinkRoute } from '../../../layout/common/route-list.js';
import type { LinkPath, SceneLink } from '../../items.js';
import { targetOf } from './groups.js';

/** Pixels within which an end is at an anchor. */
export const AT_ANCHOR = 1.5;

/** For a link whose nodes are at their targets. It is rounded as it will be stored, so that it reopens the same. */
export function pathOf({ spline, label }: LinkRoute, link: SceneLink): LinkPath {
  const rounded = ({ x, y }: Point): Point => ({ x: round(x) + 0, y: round(y) + 0 });
  return {
    spline: spline.map(rounded),
    label: label && rounded(label),
    box: boxAround(spline),
    from: targetOf(link.source),
    to: targetOf(link.target),
  };
}

/** The path with its nodes at other places. Each point follows the two ends, the nearer one the more. */
export function stretched(path: LinkPath, from: Point, to: Point): LinkPath {
  const [start, end] = [step(from, path.from, -1), step(to, path.to, -1)];
  if (Math.hypot(start.x, start.y, end.x, end.y) < 1e-3) return path;
  const lengths = [0];
  path.spline.forEach(
    (point, i) => i > 0 && lengths.push(lengths[i - 1] + distance(point, path.spline[i - 1])),
  );
  const moved = (point: Point, share: number): Point => step(point, between(start, end, share), 1);
  const spline = path.spline.map((point, i) => moved(point, lengths[i] / lengths[lengths.length - 1] || 0));
  return { spline, label: path.label && moved(path.label, 0.5), box: boxAround(spline), from, to };
}

/** Leaves off the start of a spline, up to where `room` is last used up. */
function trimStart(spline: Spline, room: (point: Point) => number): Spline {
  let index = 0;
  while (3 * index + 4 < spline.length && room(spline[3 * index + 3]) <= 0) index++;
  const segment = segmentAt(spline, index);
  return [...slice(segment, advance(segment, 1, 0, room), 1), ...spline.slice(3 * index + 4)];
}

/** Makes a spline start at its padding from a body. A path ends on the box, of which a shape may fill only a part. */
function startAt(spline: Spline, end: RouteEnd, isOnGroup: boolean): Spline {
  const [first] = spline;
  const local = (point: Point): Point => ({
    x: (point.x - end.x) / end.scale,
    y: (point.y - end.y) / end.scale,
  });
  if (isOnGroup || end.anchors.some((anchor) => distance(anchor, local(first)) * end.scale < AT_ANCHOR))
    return trimStart(spline, (point) => distance(point, first) - end.padding);
  const room = (point: Point): number => distanceTo(end.outline, local(point)) * end.scale - end.padding;
  if (room(first) <= 0.05) return trimStart(spline, room);
  const { width, height } = sizeOf(end.outline.box);
  const onward = step(
    first,
    heading(spline.find((point) => distance(point, first) > 0.1) ?? end, first),
    (width + height) * end.scale,
  );
  const ahead = lineCurve(first, onward);
  const ray: Curve =
    advance(ahead, 0, 1, room) < 1 ? ahead : lineCurve(first, step(end, end.outline.core, end.scale));
  return [...lineCurve(pointAt(ray, advance(ray, 0, 1, room)), first), ...spline.slice(1)];
}

/** The point half way along, or the one nearest to `near`, and the direction there in degrees. */
function middleOf(spline: Spline, near?: Point): Pick<Route, 'middle' | 'angle'> {
  const points = samplesOf(spline, 6);
  const pieces = points.slice(1).map((to, i) => ({ from: points[i], to, length: distance(points[i], to) }));
  let left = pieces.reduce((sum, { length }) => sum + length, 0) / 2;
  const away = ({ from, to }: (typeof pieces)[number]): number => distance(between(from, to, 0.5), near!);
  const { from, to, length } = near
    ? pieces.reduce((best, piece) => (away(piece) < away(best) ? piece : best))
    : (pieces.find((piece) => (left -= piece.length) <= 0) ?? pieces[0]);
  const angle = (Math.atan((to.y - from.y) / (to.x - from.x)) * 180) / Math.PI || 0;
  return { middle: near ?? between(to, from, -left / length || 0), angle };
}

/** The route along a link's path, between its nodes as they are drawn now. */
export function follow(link: SceneLink, source: RouteEnd, target: RouteEnd): Route {
  const { spline, label } = stretched(link.path!, source, target);
  const endsOnBox = (end: 'source' | 'target'): boolean => !!(link[end].size ?? link.ends?.[end].cluster);
  const curve = startAt(
    startAt(spline, source, endsOnBox('source')).reverse(),
    target,
    endsOnBox('target'),
  ).reverse();
  const arrows: Point[][] = [];
  let line = curve;
  for (const { arrow } of [source, target]) {
    const [tip] = line;
    const after = (length: number): Spline => trimStart(line, (point) => distance(point, tip) - length);
    if (arrow > 0) {
      arrows.push(arrowhead(tip, heading(tip, after(arrow)[0]), arrow));
      line = after(arrow * ARROW_SETBACK);
    }
    line = line.toReversed();
  }
  return { curve, line, arrows, straight: false, ...middleOf(curve, label) };
}
