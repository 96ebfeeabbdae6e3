/** The straight runs of orthogonal routes: how far each can slide sideways, and where it is best. */
import { boxAround, clamp, grow } from '../box.js';
import { HIGH, isSame, LOW, OTHER, SAME, type Axis } from './axes.js';
import { homeOf, spanOf, type End } from './ends.js';
import type { ObstacleIndex } from './obstacle-index.js';
import type { Polyline } from './pieces.js';

/** The straight run at each end of a route, for the arrowhead. */
export const ARROW_ROOM = 14;
/** How far a run looks for the sides of its channel, and how far it strays from its best place. */
const SIGHT = 200;
export const STRAY = 60;
/** Pixels between tracks, and from a wall, where there is room. */
export const GAP = 8;
export const CLEARANCE = 10;
/** The distance that a run keeps from what it turns round. */
const BERTH = 16;

/** Two limits on one axis. */
type Range = [number, number];

/** The piece of a path from point `at` to the next. `from` and `to` are along it, and the rest is across. */
export interface Run {
  path: Polyline;
  at: number;
  from: number;
  to: number;
  best: number;
  /** What it cannot pass, the walls that it keeps clear of, and the ends that it leaves arrow room before. */
  limits: Range;
  walls: Range;
  tips: Range;
  isEnd: boolean;
}

function narrow(range: Range, place: number, limit: number): void {
  if (limit < place) range[0] = Math.max(range[0], limit);
  else range[1] = Math.min(range[1], limit);
}

/** The run from a point of a path to the next, if it is one that slides along an axis. */
export function runAt(path: Polyline, at: number, axis: Axis, index: ObstacleIndex): Run | undefined {
  const { points } = path;
  const place = points[at][axis];
  const start = points[at][OTHER[axis]];
  const stop = points[at + 1][OTHER[axis]];
  if (!isSame(place, points[at + 1][axis]) || isSame(start, stop)) return undefined;
  const run: Run = {
    path,
    at,
    from: Math.min(start, stop),
    to: Math.max(start, stop),
    best: place,
    limits: [place, place],
    walls: [-Infinity, Infinity],
    tips: [-Infinity, Infinity],
    isEnd: at === 0 || at === points.length - 2,
  };
  const ends = path.ends?.filter((_, i) => at === (i ? points.length - 2 : 0));
  if (ends && !ends.some((end) => end.ports)) loosen(run, ends, axis, index);
  return run;
}

export function isFixed({ limits }: Run): boolean {
  return limits[0] === limits[1];
}

/** Works out the room of a run that may move. `ends` are the free ends that it touches. */
function loosen(run: Run, ends: End[], axis: Axis, index: ObstacleIndex): void {
  const { path, at, best: place, walls, tips } = run;
  const { points } = path;
  const limits: Range = [place - SIGHT, place + SIGHT];
  for (const end of ends) {
    const [low, high] = spanOf(end, axis);
    limits[0] = Math.max(limits[0], low);
    limits[1] = Math.min(limits[1], high);
  }
  const middle = (limits[0] + limits[1]) / 2;
  // Sides that barely face each other need room for more than one straight link.
  if (ends.length > 1 && limits[1] - limits[0] < GAP) {
    limits[0] = Math.max(middle - GAP / 2, ...ends.map(({ box }) => box[LOW[axis]]));
    limits[1] = Math.min(middle + GAP / 2, ...ends.map(({ box }) => box[HIGH[axis]]));
  }

  if (at === 1) narrow(tips, place, points[0][axis]);
  if (at === points.length - 3) narrow(tips, place, points.at(-1)![axis]);

  const view = grow(boxAround([points[at], points[at + 1]]), 6);
  view[LOW[axis]] = limits[0] - BERTH;
  view[HIGH[axis]] = limits[1] + BERTH;
  for (const obstacle of index.within(view)) {
    if (ends.some((end) => end.index === obstacle)) continue;
    const { box } = index.obstacles[obstacle];
    const [low, high] = [box[LOW[axis]], box[HIGH[axis]]];
    const isWall = index.isWall(obstacle, path.link!);
    if (isWall && low < place && place < high) continue;
    const mayCross =
      !isWall && !path.ends!.every((end) => end.index === obstacle || index.isIn(end.index, obstacle));
    for (const side of [low, high]) {
      // A border that leaves no room for an arrowhead is crossed before the route turns.
      const tip = mayCross ? tips.findIndex((tip) => Math.abs(tip - side) < ARROW_ROOM + CLEARANCE) : -1;
      narrow(walls, [Infinity, -Infinity][tip] ?? place, side);
    }
  }

  // The channel also ends where the pieces before and after the run do.
  const channel: Range = [...walls];
  let pull = 0;
  for (const [next, beyond] of [
    [at - 1, at - 2],
    [at + 2, at + 3],
  ]) {
    const far = points[next]?.[axis];
    if (far === undefined || isSame(far, place)) continue;
    pull += Math.sign(far - place);
    narrow(channel, place, far);
    const travel = points[at + 1][OTHER[axis]] - points[at][OTHER[axis]];
    // Two runs that go opposite paths must not slide past each other.
    if (
      points[beyond] &&
      (points[beyond][OTHER[axis]] - points[next][OTHER[axis]]) * (beyond - next) * travel < 0
    )
      narrow(limits, place, (far + place) / 2 + Math.sign(place - far) * SAME);
  }

  const width = channel[1] - channel[0];
  let best = place;
  if (ends.length > 1) best = middle;
  else if (ends.length) best = ends[0].isGroup && !ends[0].loop ? place : homeOf(ends[0], axis);
  else if (Math.abs(pull) > 1) best = channel[+(pull > 0)] - Math.sign(pull) * Math.min(BERTH, width / 2);
  else if (width < Infinity) best = channel[0] + width / 2;

  const low = Math.min(place, Math.max(limits[0], walls[0] + 1, tips[0] + 3));
  const high = Math.max(place, Math.min(limits[1], walls[1] - 1, tips[1] - 3));
  run.best = best = clamp(best, low, high);
  run.limits = [Math.max(low, best - STRAY), Math.min(high, best + STRAY)];
}
