/** Remembers where straight and smooth routes run, so that the next ones keep apart from them. */
import { boxAround, grow, type Point } from '../box.js';
import { Grid } from '../grid.js';
import type { Spline } from '../spline.js';
import { between, distance, dot, heading, leftOf, step } from '../vector.js';
import { CELL, MOST_CELLS } from './lines.js';
import { polylineOf, type ShortestPath, type Stop } from './shortest-path.js';

/** Pixels between the middles of parallel links. */
const LANE = 20;
/** Points that are closer than this are the same place. */
const NEAR = 5;

/** A point where a route turns, or the middle of a direct one, with its direction. */
interface Mark extends Point {
  along?: Point;
}

export class Lanes {
  private readonly marks = new Grid<Mark>(CELL / 4, MOST_CELLS);

  mark(point: Mark): void {
    this.marks.add(point, boxAround([point]));
  }

  keep(spline: Spline): void {
    if (spline.length === 4) this.markMiddle(spline[0], spline[3]);
    for (let at = 3; at < spline.length - 1; at += 3) this.mark(spline[at]);
  }

  /** Whether a route turns at a point, or has its middle there and runs `along`. */
  readonly isTaken = (point: Point, along?: Point): boolean =>
    this.marks.some(
      grow(boxAround([point]), NEAR),
      (other) =>
        distance(point, other) < NEAR &&
        (!other.along || (along && Math.abs(dot(along, other.along)) > 0.99)),
    );

  /** The corners that take a direct path to a free lane. An even `count` of parallel links leaves out the middle. */
  cornersFor([from, to]: Stop[], path: ShortestPath, count: number): Stop[] {
    const isOpen = (corners: Stop[]): boolean =>
      corners.every((corner) => path.isInBounds(corner)) &&
      [from, ...corners].every((stop, i) => path.wallBetween(stop, corners[i] ?? to) < 0);
    const outward = from.end!.loop ? from.port!.normal : undefined;
    if (outward && distance(from, to) < 1) {
      // A loop on a single port needs two corners to be seen.
      for (let lane = 1; lane < 6; lane++) {
        const reach = lane * path.clearance;
        const corners = [reach, -reach].map((aside) =>
          step(step(from, outward, reach), leftOf(outward), aside),
        );
        if (!this.isTaken(corners[0]) && isOpen(corners)) return corners;
      }
      return [];
    }
    const points = polylineOf([from, to]);
    const [a, b] = [points[0], points.at(-1)!];
    const along = heading(a, b);
    const middle = between(a, b, 0.5);
    for (let i = 0; i < Math.min(2 * count + 6, 60); i++) {
      const lane = outward ? i / 2 : count % 2 ? Math.ceil(i / 2) : (i >> 1) + 0.5;
      const corner = outward
        ? step(between(from, to, 0.5), outward, LANE * lane)
        : step(middle, leftOf(along), LANE * (i % 2 ? lane : -lane));
      if (this.isTaken(lane ? corner : middle, along)) continue;
      if (!lane) break;
      if (isOpen([corner])) return [corner];
    }
    this.markMiddle(a, b);
    return [];
  }

  private markMiddle(a: Point, b: Point): void {
    this.mark({ ...between(a, b, 0.5), along: heading(a, b) });
  }
}
