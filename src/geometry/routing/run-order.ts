/** Decides which of two runs in one channel lies on which side, so that their routes need not cross. */
import type { Point } from '../box.js';
import { distance, dot, heading, leftOf } from '../vector.js';
import { isSame, OTHER, type Axis } from './axes.js';
import { ARROW_ROOM, CLEARANCE, GAP, isFixed, STRAY, type Run } from './runs.js';

/**
 * Follows two routes from the points `i` and `j`, by steps of `di` and `dj`, until they part. Positive if the
 * first leaves to the left. It counts double where they leave to opposite sides on one line, because the
 * wrong order would then lay one on the other.
 */
function parting(a: Point[], i: number, di: number, b: Point[], j: number, dj: number): number {
  for (let weight = 2; a[i + di] && b[j + dj]; weight = 1) {
    const forward = heading(a[i], a[(i += di)]);
    j += dj;
    const turnOf = (corner: Point, next?: Point): number =>
      next && distance(corner, next) ? Math.round(dot(heading(corner, next), leftOf(forward))) : 0;
    const [turnA, turnB] = [turnOf(a[i], a[i + di]), turnOf(b[j], b[j + dj])];
    const lead = dot(a[i], forward) - dot(b[j], forward);
    if (turnA * turnB < 0 && Math.abs(lead) < 4) return weight * turnA;
    if (!isSame(lead, 0)) return lead < 0 ? turnA : -turnB;
    if (turnA !== turnB || !turnA) return turnA - turnB;
  }
  return 0;
}

/** Whether `a` should have the lower coordinate. It must be of the earlier route, for ties to agree all along. */
function crossesLess(a: Run, b: Run, axis: Axis): boolean {
  const apart = b.best - a.best;
  if (a.limits[1] <= b.limits[0] || b.limits[1] <= a.limits[0] || Math.abs(apart) > STRAY) return apart > 0;
  const [p, q] = [a.path.points, b.path.points];
  const forward = heading(p[a.at], p[a.at + 1]);
  const path = Math.sign(forward[OTHER[axis]] * (q[b.at + 1][OTHER[axis]] - q[b.at][OTHER[axis]]));
  const ahead = parting(p, a.at, 1, q, b.at + +(path < 0), path);
  const behind = -parting(p, a.at + 1, -1, q, b.at + +(path > 0), -path);
  if (!(ahead + behind) && Math.abs(apart) > 1) return apart > 0;
  return (ahead + behind || ahead || 1) * leftOf(forward)[axis] < 0;
}

/** Whether `a` gets the lower coordinate. Beside a run that cannot move, having room counts for more than a crossing. */
export function comesFirst(a: Run, b: Run, axis: Axis): boolean {
  const first = crossesLess(a, b, axis);
  const [fixed, { limits, walls, tips }] = isFixed(a) ? [a, b] : [b, a];
  if (!isFixed(fixed)) return first;
  for (const clearance of [CLEARANCE, 1]) {
    const below = fixed.best - Math.max(limits[0], walls[0] + clearance, tips[0] + ARROW_ROOM);
    const above = Math.min(limits[1], walls[1] - clearance, tips[1] - ARROW_ROOM) - fixed.best;
    const [room, otherRoom] = first === (fixed === b) ? [below, above] : [above, below];
    if (room >= GAP - 1) break;
    if (otherRoom > Math.max(room + GAP / 2, 0)) return !first;
  }
  return first;
}
