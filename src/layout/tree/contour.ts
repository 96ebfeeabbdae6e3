/** Pushes subtrees together until their outlines meet (van der Ploeg 2014). */
import type { Box, Point } from '../../geometry/box.js';

/** One side of a subtree, from the bottom up. Each step has its x down to its y, and all are moved by `x`, `y`. */
interface Side extends Point {
  steps: Point[];
}

export interface Contour {
  left: Side;
  right: Side;
}

/** Pixels within which two steps end at the same depth. */
const NOISE = 1e-6;

export function contourOf({ left, right, bottom }: Box): Contour {
  const side = (x: number): Side => ({ x: 0, y: 0, steps: [{ x, y: bottom }] });
  return { left: side(left), right: side(right) };
}

export function move({ left, right }: Contour, x: number, y: number): void {
  for (const side of [left, right]) {
    side.x += x;
    side.y += y;
  }
}

const bottomOf = ({ steps, y }: Side): number => steps[0].y + y;

/** `front`, and below it what shows of `back`. Both are used up. */
function cover(front: Side, back: Side): Side {
  if (bottomOf(back) <= bottomOf(front)) return front;
  while (back.steps.at(-1)!.y + back.y <= bottomOf(front)) back.steps.pop();
  for (const { x, y } of front.steps) back.steps.push({ x: x + front.x - back.x, y: y + front.y - back.y });
  return back;
}

export function putAbove(upper: Contour, lower: Contour): Contour {
  return { left: cover(upper.left, lower.left), right: cover(upper.right, lower.right) };
}

/** Puts contours side by side, and uses them up. Small ones between two large ones share the spare room evenly. */
export function packRow(row: Contour[], gap: number): { xs: number[]; contour: Contour } {
  const xs = [0];
  let [{ left, right }] = row;
  /** Those that can be seen from the right, the deepest first. */
  const seen = [{ at: 0, bottom: bottomOf(right) }];
  const [slopes, drops] = [row.map(() => 0), row.map(() => 0)];
  for (let at = 1; at < row.length; at++) {
    const next = row[at];
    const bottom = bottomOf(next.left);
    let x = -Infinity;
    for (let a = right.steps.length - 1, b = next.left.steps.length - 1; a >= 0 && b >= 0;) {
      const [before, after] = [right.steps[a], next.left.steps[b]];
      const [endA, endB] = [before.y + right.y, after.y + next.left.y];
      const needed = before.x + right.x + gap - after.x - next.left.x;
      while (seen.length > 1 && seen.at(-1)!.bottom < endA - NOISE) seen.pop();
      const from = seen.at(-1)!.at;
      if (needed > x && from < at - 1 && x > -Infinity) {
        const share = (needed - x) / (at - from);
        slopes[from + 1] += share;
        slopes[at] -= share;
        drops[at] += needed - x - share;
      }
      x = Math.max(x, needed);
      if (endA <= endB + NOISE) a--;
      if (endB <= endA + NOISE) b--;
    }
    while (seen.length > 0 && seen.at(-1)!.bottom <= bottom) seen.pop();
    seen.push({ at, bottom });
    xs.push(x);
    move(next, x, 0);
    [left, right] = [cover(left, next.left), cover(next.right, right)];
  }
  let [slope, shift] = [0, 0];
  return {
    xs: xs.map((x, at) => x + (shift += (slope += slopes[at]) - drops[at])),
    contour: { left, right },
  };
}
