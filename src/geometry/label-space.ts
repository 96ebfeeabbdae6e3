/** Which parts of the screen are taken, for placing labels. */
import type { Box, Point } from './box.js';
import { Grid } from './grid.js';

/** A rectangle around a centre, turned by `angle` degrees. */
export interface RotatedRect extends Point {
  width: number;
  height: number;
  angle: number;
}

const CELL = 64;
/** A patch that spans more cells than this, such as a body at a high zoom, is kept in a plain list. */
const MAX_CELLS = 400;

/** Half the length of a patch's shadow on an axis at `angle` degrees. */
function reachOn(patch: RotatedRect, angle: number): number {
  if (patch.angle === angle) return patch.width / 2;
  const turn = ((patch.angle - angle) * Math.PI) / 180;
  return (patch.width * Math.abs(Math.cos(turn)) + patch.height * Math.abs(Math.sin(turn))) / 2;
}

export function boxOfRotatedRect(patch: RotatedRect): Box {
  const [dx, dy] = patch.angle
    ? [reachOn(patch, 0), reachOn(patch, 90)]
    : [patch.width / 2, patch.height / 2];
  return { left: patch.x - dx, top: patch.y - dy, right: patch.x + dx, bottom: patch.y + dy };
}

/** Two rectangles are apart if their shadows are apart on an axis of either. */
export function overlap(a: RotatedRect, b: RotatedRect): boolean {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  if (!a.angle && !b.angle)
    return 2 * Math.abs(dx) < a.width + b.width && 2 * Math.abs(dy) < a.height + b.height;
  return [a.angle, a.angle + 90, b.angle, b.angle + 90].every((angle) => {
    const turn = (angle * Math.PI) / 180;
    return Math.abs(dx * Math.cos(turn) + dy * Math.sin(turn)) < reachOn(a, angle) + reachOn(b, angle);
  });
}

export class LabelSpace<T extends RotatedRect = RotatedRect> {
  private readonly grid = new Grid<T>(CELL, MAX_CELLS);

  add(patch: T): void {
    this.grid.add(patch, boxOfRotatedRect(patch));
  }

  /** The patches that overlap one. */
  under(patch: RotatedRect): Set<T> {
    const found = new Set<T>();
    this.grid.some(boxOfRotatedRect(patch), (other) => {
      if (overlap(patch, other)) found.add(other);
    });
    return found;
  }
}
