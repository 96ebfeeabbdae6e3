/** Routes of horizontal and vertical pieces, after Wybrow, Marriott and Stuckey 2009: search, order, nudge. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { clamp, type Point } from '../box.js';
import { lineCurve } from '../curve.js';
import { splineThrough, type Spline } from '../spline.js';
import { distance, heading, step } from '../vector.js';
import { isSame } from './axes.js';
import type { Batch } from './batch.js';
import { endsOf } from './ends.js';
import { ATTEMPTS, OrthogonalPaths } from './orthogonal-path.js';
import { addSteps } from './overlaps.js';
import { Pieces, type Polyline } from './pieces.js';
import { ARROW_ROOM } from './runs.js';
import { assignTracks } from './tracks.js';
import type { RouteRequest } from './types.js';

const RADIUS = 8;

/** Adds a point to a list of corners, in place of the last if that then lies on a straight line. */
function extend(corners: Point[], x: number, y: number): void {
  const last = corners[corners.length - 1];
  const before = corners.length > 1 && corners[corners.length - 2];
  if (
    before &&
    ((isSame(before.x, last.x) && isSame(last.x, x)) || (isSame(before.y, last.y) && isSame(last.y, y)))
  )
    corners.pop();
  corners.push({ x, y });
}

function withoutStraights(points: Point[]): Point[] {
  const corners: Point[] = [];
  for (const { x, y } of points) extend(corners, x, y);
  return corners;
}

/** The corners that a spline was rounded from. */
function cornersOfSpline(spline: Spline): Point[] {
  const corners = [spline[0]];
  for (let i = 3; i < spline.length; i += 3) {
    const from = spline[i - 3];
    const to = spline[i];
    if (isSame(from.y, spline[i - 2].y)) extend(corners, to.x, from.y);
    else if (isSame(from.x, spline[i - 2].x)) extend(corners, from.x, to.y);
    extend(corners, to.x, to.y);
  }
  return corners;
}

/** Rounds the corners, the first and the last by less where the arrowhead needs the room. */
function rounded(points: Point[]): Spline {
  if (points.length < 3) return splineThrough(points);
  const [first, last] = [points[0], points.at(-1)!];
  // A corner is rounded from at most half path along a piece, so a shorter piece gives a smaller radius.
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

export function* routeOrthogonal({ index, requests, kept, budget }: Batch): Steps<(Spline | undefined)[]> {
  const fixed = new Pieces();
  yield* eachInSteps(kept, (spline) => fixed.add({ points: cornersOfSpline(spline) }));
  const pieces = new Pieces(fixed);
  const finder = new OrthogonalPaths(index, pieces, budget);
  const paths: Polyline[] = [];

  function* find(link: RouteRequest): Steps<Polyline | undefined> {
    const ends = endsOf(index, link);
    if (!ends || budget.isSpent) return undefined;
    for (const bounds of index.boundsOf(link))
      for (const attempt of ATTEMPTS) {
        yield;
        const found = finder.find(link, ends, attempt, bounds);
        if (!found) continue;
        const path = { points: withoutStraights(found), link, ends };
        pieces.add(path);
        paths.push(path);
        return path;
      }
    return undefined;
  }
  const found: (Polyline | undefined)[] = [];
  for (const link of requests) found.push(yield* find(link));

  for (const axis of ['x', 'y', 'x'] as const) yield* assignTracks(paths, fixed, axis, index);
  const stepped = new Set(yield* addSteps(paths, fixed));
  if (stepped.size) {
    const settled = new Pieces(fixed);
    yield* eachInSteps(paths, (path) => stepped.has(path) || settled.add({ points: path.points }));
    for (const axis of ['y', 'x', 'y'] as const) yield* assignTracks([...stepped], settled, axis, index);
  }

  const splines: (Spline | undefined)[] = [];
  for (const path of found)
    if (splines.push(path && rounded(withoutStraights(path.points))) % 128 === 0) yield;
  return splines;
}
