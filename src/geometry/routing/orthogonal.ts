/** Routes of horizontal and vertical pieces, after Wybrow, Marriott and Stuckey 2009: search, order, nudge. */
import type { Steps } from '../../support/slices.js';
import { clamp, type Point } from '../box.js';
import { lineCurve } from '../curve.js';
import { splineThrough, type Spline } from '../spline.js';
import { distance, heading, step } from '../vector.js';
import { isSame } from './axes.js';
import { endsOf } from './ends.js';
import type { ObstacleIndex } from './obstacle-index.js';
import { ATTEMPTS, OrthogonalWays } from './orthogonal-way.js';
import { addSteps } from './overlaps.js';
import { ARROW_ROOM, type Way } from './runs.js';
import { assignTracks } from './tracks.js';
import type { RouteRequest } from './types.js';

const RADIUS = 8;

/** Copies of the points, without those that lie straight between their neighbours. */
function withoutStraights(points: Point[]): Point[] {
  const corners: Point[] = [];
  points.forEach(({ x, y }, i) => {
    const [last, next] = [corners.at(-1), points[i + 1]];
    const isStraight =
      last && next && ((isSame(last.x, x) && isSame(x, next.x)) || (isSame(last.y, y) && isSame(y, next.y)));
    if (!isStraight) corners.push({ x, y });
  });
  return corners;
}

/** The corners that a spline was rounded from. */
function cornersOfSpline(spline: Spline): Point[] {
  const points = [spline[0]];
  for (let i = 3; i < spline.length; i += 3) {
    const [from, handle, to] = [spline[i - 3], spline[i - 2], spline[i]];
    if (isSame(from.y, handle.y)) points.push({ x: to.x, y: from.y });
    else if (isSame(from.x, handle.x)) points.push({ x: from.x, y: to.y });
    points.push(to);
  }
  return withoutStraights(points);
}

/** Rounds the corners, the first and the last by less where the arrowhead needs the room. */
function rounded(points: Point[]): Spline {
  if (points.length < 3) return splineThrough(points);
  const [first, last] = [points[0], points.at(-1)!];
  // A corner is rounded from at most half way along a piece, so a shorter piece gives a smaller radius.
  const shortened = (tip: Point, corner: Point): Point => {
    const length = distance(tip, corner);
    const cut = 2 * ARROW_ROOM - length;
    return cut > 0.1 && length >= ARROW_ROOM
      ? step(tip, heading(tip, corner), clamp(cut, 0, length - 0.1))
      : tip;
  };
  const inner = [shortened(first, points[1]), ...points.slice(1, -1), shortened(last, points.at(-2)!)];
  const spline = splineThrough(inner, RADIUS);
  spline.splice(0, 4, ...lineCurve(first, spline[3]));
  spline.splice(-4, 4, ...lineCurve(spline.at(-4)!, last));
  return spline;
}

export function* routeOrthogonal(
  index: ObstacleIndex,
  requests: RouteRequest[],
  kept: Spline[],
): Steps<(Spline | undefined)[]> {
  const finder = new OrthogonalWays(index);
  const ways: Way[] = [];
  for (const spline of kept) {
    const points = cornersOfSpline(spline);
    finder.add(points);
    if (ways.push({ points }) % 512 === 0) yield;
  }

  function* find(link: RouteRequest): Steps<Way | undefined> {
    const ends = endsOf(index, link);
    for (const bounds of index.boundsOf(link))
      for (const attempt of ATTEMPTS) {
        yield;
        const found = finder.find(link, ends, attempt, bounds);
        if (!found) continue;
        const way = { points: withoutStraights(found), link, ends };
        finder.add(way.points);
        ways.push(way);
        return way;
      }
    return undefined;
  }
  const found: (Way | undefined)[] = [];
  for (const link of requests) found.push(yield* find(link));

  for (const axis of ['x', 'y', 'x'] as const) yield* assignTracks(ways, axis, index);
  if (yield* addSteps(ways))
    for (const axis of ['y', 'x', 'y'] as const) yield* assignTracks(ways, axis, index);

  const splines: (Spline | undefined)[] = [];
  for (const way of found) if (splines.push(way && rounded(withoutStraights(way.points))) % 128 === 0) yield;
  return splines;
}
