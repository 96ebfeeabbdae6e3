/** Measuring and moving sets of nodes as a whole. */
import type { Positions } from '../types.js';
import type { LayoutState } from './layout-state.js';

/** A box by its centre. A round one is the circle inside it. */
export interface CentredBox {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  round?: boolean;
}

/** The mean position. NaN for no nodes. */
export function middleOf({ x, y }: Positions, nodes: number[]): number[] {
  let [sumX, sumY] = [0, 0];
  for (let i = 0; i < nodes.length; i++) {
    sumX += x[nodes[i]];
    sumY += y[nodes[i]];
  }
  return [sumX / nodes.length, sumY / nodes.length];
}

/** The box around the bodies, with a margin. */
export function boxOf(
  { x, y, input }: LayoutState,
  nodes: number[],
  marginX = 0,
  marginY = marginX,
): CentredBox {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const node of nodes) {
    left = Math.min(left, x[node] - input.halfWidth[node]);
    right = Math.max(right, x[node] + input.halfWidth[node]);
    top = Math.min(top, y[node] - input.halfHeight[node]);
    bottom = Math.max(bottom, y[node] + input.halfHeight[node]);
  }
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    halfWidth: (right - left) / 2 + marginX,
    halfHeight: (bottom - top) / 2 + marginY,
  };
}

export function shift({ x, y }: Positions, nodes: number[], dx: number, dy: number): void {
  for (const node of nodes) {
    x[node] += dx;
    y[node] += dy;
  }
}

/** The angle within 45° of the given one at which the nodes are least tall. That also sets a grid square. */
function flattestNear({ x, y }: Positions, nodes: number[], axis: number): number {
  // A handful of nodes looks best symmetric, and in a great many a few stragglers would decide.
  if (nodes.length < 9 || nodes.length > 3000) return axis;
  let best = { angle: axis, height: Infinity };
  for (let degrees = -45; degrees <= 45; degrees++) {
    const angle = axis + (degrees * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    let [top, bottom] = [Infinity, -Infinity];
    for (const node of nodes) {
      top = Math.min(top, y[node] * cos - x[node] * sin);
      bottom = Math.max(bottom, y[node] * cos - x[node] * sin);
    }
    if (bottom - top < best.height) best = { angle, height: bottom - top };
  }
  return best.angle;
}

/** Turns nodes about a point, so that their long axis is horizontal. */
export function turnFlat(state: Positions, nodes: number[], about?: number[]): void {
  const { x, y } = state;
  const middle = middleOf(state, nodes);
  let [across, diagonal] = [0, 0];
  for (const node of nodes) {
    const dx = x[node] - middle[0];
    const dy = y[node] - middle[1];
    across += dx * dx - dy * dy;
    diagonal += 2 * dx * dy;
  }
  turn(state, nodes, flattestNear(state, nodes, Math.atan2(diagonal, across) / 2), about ?? middle);
}

/** Shifts nodes as a whole, and turns them if allowed, to lie as near as they can to where they were. */
export function moveBack(state: Positions, nodes: number[], before: Positions, mayTurn: boolean): void {
  const [middleX, middleY] = middleOf(before, nodes);
  const now = middleOf(state, nodes);
  shift(state, nodes, middleX - now[0], middleY - now[1]);
  if (!mayTurn) return;
  let [along, around] = [0, 0];
  for (const node of nodes) {
    const [x0, y0] = [before.x[node] - middleX, before.y[node] - middleY];
    const [x1, y1] = [state.x[node] - middleX, state.y[node] - middleY];
    along += x0 * x1 + y0 * y1;
    around += x0 * y1 - y0 * x1;
  }
  turn(state, nodes, Math.atan2(around, along), [middleX, middleY]);
}

/** Turns nodes about a point, so that the direction `angle` becomes horizontal. */
function turn({ x, y }: Positions, nodes: number[], angle: number, [pivotX, pivotY]: number[]): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const node of nodes) {
    const dx = x[node] - pivotX;
    const dy = y[node] - pivotY;
    x[node] = pivotX + dx * cos + dy * sin;
    y[node] = pivotY - dx * sin + dy * cos;
  }
}

/** Centres a picture in a bounded view, and shrinks it until every body is inside. */
export function fitInView(state: LayoutState, nodes: number[]): void {
  const { input } = state;
  const box = boxOf(state, nodes);
  shift(state, nodes, -box.x, -box.y);
  for (const [axis, half, span] of [
    [state.x, input.halfWidth, input.view.width],
    [state.y, input.halfHeight, input.view.height],
  ] as const) {
    const fits = (node: number): number => Math.max(1, span / 2 - half[node]) / Math.abs(axis[node]);
    const scale = nodes.reduce((least, node) => Math.min(least, fits(node)), 1);
    for (const node of nodes) axis[node] *= scale;
  }
}
