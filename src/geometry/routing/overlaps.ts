/** Frees orthogonal routes that still lie on another after their tracks are assigned. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { boxAround, grow } from '../box.js';
import { distance, heading, step } from '../vector.js';
import { HIGH, isSame, LOW } from './axes.js';
import { Pieces, type Piece, type Way } from './pieces.js';

/** The distance from an end at which a route may step aside. */
const STEP_AT = 18;

/**
 * A run at a port cannot slide. Where one lies on a run of another route that is not from the same port, it
 * gets a step of no length, beyond which it can. Returns the ways that got one.
 */
export function* addSteps(ways: Way[], kept: Pieces): Steps<Way[]> {
  const pieces = new Pieces(kept);
  yield* eachInSteps(ways, (way) => pieces.add(way));
  const steps: [Way, number][] = [];
  yield* eachInSteps(ways, (way) => {
    const { points } = way;
    way.ends!.forEach(({ ports }, side) => {
      const [tip, corner] = side ? points.toReversed() : points;
      if (!ports || distance(tip, corner) < (points.length > 2 ? 1 : 2) * STEP_AT + 2) return;
      const own = boxAround([tip, corner]);
      const axis = isSame(tip.x, corner.x) ? 'y' : 'x';
      const isUnder = (piece: Piece): boolean =>
        piece.way !== way &&
        Math.min(piece[HIGH[axis]], own[HIGH[axis]]) - Math.max(piece[LOW[axis]], own[LOW[axis]]) > 1 &&
        piece.way.points.slice(piece.at, piece.at + 2).every((point) => distance(point, tip) > 1);
      if ([...pieces.within(grow(own, 3))].some(isUnder)) steps.push([way, side]);
    });
  });
  for (const [{ points }, side] of steps) {
    const [tip, corner] = side ? points.toReversed() : points;
    const place = step(tip, heading(tip, corner), STEP_AT);
    points.splice(side ? -1 : 1, 0, place, { ...place });
  }
  return steps.map(([way]) => way);
}
