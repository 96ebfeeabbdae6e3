/** Finds the straight pieces of orthogonal routes that are near a place. */
import { intersects, type Box, type Point } from '../box.js';
import { Grid } from '../grid.js';
import { isSame } from './axes.js';
import type { End } from './ends.js';
import { CELL, MOST_CELLS } from './lines.js';
import type { RouteRequest } from './types.js';

/** The corners of a route. One that is kept has no link, and does not move. */
export interface Polyline {
  points: Point[];
  link?: RouteRequest;
  ends?: End[];
}

/** The piece of a path from point `at` to the next. */
export interface Piece extends Box {
  path: Polyline;
  at: number;
}

export class Pieces {
  private readonly grid = new Grid<Piece>(2 * CELL, MOST_CELLS);

  /** `base` has more pieces, which are found too. */
  constructor(private readonly base?: Pieces) {}

  add(path: Polyline): void {
    for (let at = 0; at < path.points.length - 1; at++) {
      const a = path.points[at];
      const b = path.points[at + 1];
      const piece = {
        left: Math.min(a.x, b.x),
        top: Math.min(a.y, b.y),
        right: Math.max(a.x, b.x),
        bottom: Math.max(a.y, b.y),
        path,
        at,
      };
      if (isSame(a.x, b.x) !== isSame(a.y, b.y)) this.grid.add(piece, piece);
    }
  }

  within(box: Box, found = new Set<Piece>()): Set<Piece> {
    this.grid.some(box, (piece) => {
      if (intersects(piece, box)) found.add(piece);
    });
    return this.base?.within(box, found) ?? found;
  }
}
