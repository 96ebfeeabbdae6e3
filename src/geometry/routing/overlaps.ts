/** Frees orthogonal routes that still lie on another after their tracks are assigned. */
import type { Steps } from '../../support/slices.js';
import { boxAround, grow, type Point } from '../box.js';
import { Grid } from '../grid.js';
import { distance, heading, step } from '../vector.js';
import { CELL, MOST_CELLS } from './lines.js';
import type { Way } from './runs.js';

/** The distance from an end at which a route may step aside. */
const STEP_AT = 20;

/**
 * A run at a port cannot slide. Where one lies on a run of another route that is not from the same port, it
 * gets a step of no length, beyond which it can. Returns whether any did.
 */
export function* addSteps(ways: Way[]): Steps<boolean> {
  const pieces = new Grid<[Way, Point, Point]>(CELL, MOST_CELLS);
  for (const [i, way] of ways.entries()) {
    if (i % 256 === 255) yield;
    way.points.forEach(
      (b, at) => at && pieces.add([way, way.points[at - 1], b], boxAround([way.points[at - 1], b])),
    );
  }
  let added = false;
  for (const [i, way] of ways.entries()) {
    if (i % 64 === 63) yield;
    for (const side of way.ends ? [0, 1] : []) {
      const { points } = way;
      const [tip, corner] = side ? [points.at(-1)!, points.at(-2)!] : points;
      const own = grow(boxAround([tip, corner]), 2);
      const isOnOther = ([other, a, b]: [Way, Point, Point]): boolean => {
        const box = boxAround([a, b]);
        const width = Math.min(box.right, own.right) - Math.max(box.left, own.left);
        const height = Math.min(box.bottom, own.bottom) - Math.max(box.top, own.top);
        return (
          other !== way &&
          Math.min(width, height) >= 0 &&
          (tip.x === corner.x ? height : width) > 1 &&
          Math.min(distance(a, tip), distance(b, tip)) > 1
        );
      };
      const room = distance(tip, corner) / (points.length > 2 ? 1 : 2);
      if (!way.ends![side].ports || room < STEP_AT + 2 || !pieces.some(own, isOnOther)) continue;
      const place = step(tip, heading(tip, corner), STEP_AT);
      points.splice(side ? -1 : 1, 0, place, { ...place });
      added = true;
    }
  }
  return added;
}
