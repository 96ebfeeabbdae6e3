/** Frees orthogonal routes that still lie on another after their tracks are assigned. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { boxAround, grow } from '../box.js';
import { distance, heading, step } from '../vector.js';
import { HIGH, isSame, LOW } from './axes.js';
import { Pieces, type Piece, type Polyline } from './pieces.js';

/** The distance from an end at which a route may step aside. */
const STEP_AT = 18;

/**
 * A run at a port cannot slide. Where one lies on a run of another route that is not from the same port, it
 * gets a step of no length, beyond which it can. Returns the paths that got one.
 */
export function* addSteps(paths: Polyline[], kept: Pieces): Steps<Polyline[]> {
  const pieces = new Pieces(kept);
  yield* eachInSteps(paths, (path) => pieces.add(path));
  const steps: [Polyline, number][] = [];
  yield* eachInSteps(paths, (path) => {
    const { points } = path;
    path.ends!.forEach(({ ports }, side) => {
      const [tip, corner] = side ? points.toReversed() : points;
      if (!ports || distance(tip, corner) < (points.length > 2 ? 1 : 2) * STEP_AT + 2) return;
      const own = boxAround([tip, corner]);
      const axis = isSame(tip.x, corner.x) ? 'y' : 'x';
      const isUnder = (piece: Piece): boolean =>
        piece.path !== path &&
        Math.min(piece[HIGH[axis]], own[HIGH[axis]]) - Math.max(piece[LOW[axis]], own[LOW[axis]]) > 1 &&
        piece.path.points.slice(piece.at, piece.at + 2).every((point) => distance(point, tip) > 1);
      if ([...pieces.within(grow(own, 3))].some(isUnder)) steps.push([path, side]);
    });
  });
  for (const [{ points }, side] of steps) {
    const [tip, corner] = side ? points.toReversed() : points;
    const place = step(tip, heading(tip, corner), STEP_AT);
    points.splice(side ? -1 : 1, 0, place, { ...place });
  }
  return steps.map(([path]) => path);
}
