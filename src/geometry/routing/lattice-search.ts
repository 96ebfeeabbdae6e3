/** A* over the points of a lattice and the four directions of travel. */
import { boxAround, type Point } from '../box.js';
import { Heap } from '../../support/heap.js';
import type { Budget } from './batch.js';
import { BLOCKED, CROSSINGS, TIGHT, type Lattice } from './lattice.js';
import type { Port } from './types.js';

/** Costs, in pixels of length. */
const BEND = 40;
const CROSSING = 30;
const MOST_STATES = 20000;
const WORK_PER_STATE = 0.4;

/** A path in or out of the lattice: `stub` is the point of it that the port leads to. */
export interface Gate {
  port: Port;
  stub: Point;
  cost: number;
}

/** Right, down, left and up are 0 to 3. */
function directionOf({ x, y }: Point): number {
  return x ? 1 - x : 2 - y;
}

/** Reused by every search. An entry counts only if it has the search's own number. */
let [costs, previous, visits] = [new Float32Array(), new Int32Array(), new Int32Array()];
let searches = 0;

/** The points of a cheap path from port to port. With `haste` above 1 it is found sooner, and may cost more. */
export function searchLattice(
  lattice: Lattice,
  sources: Gate[],
  targets: Gate[],
  haste: number,
  budget: Budget,
): Point[] | undefined {
  const { x: xs, y: ys } = lattice.lines;
  const { x: across, y: down } = lattice.steps;
  const width = xs.length;
  if (costs.length < 4 * across.length) {
    const size = 6 * across.length;
    [costs, previous, visits] = [new Float32Array(size), new Int32Array(size), new Int32Array(size)];
  }
  const open = (searches += 2);
  const closed = open + 1;
  const goal = boxAround(targets.map(({ stub }) => stub));
  const exits = new Map(targets.map((gate) => [lattice.indexOf(gate.stub), gate]));
  const least = Math.min(...targets.map(({ cost }) => cost));
  const heap = new Heap<number>();

  const reach = (point: number, direction: number, cost: number, from: number): void => {
    const state = 4 * point + direction;
    if (visits[state] === closed || (visits[state] === open && costs[state] <= cost)) return;
    visits[state] = open;
    costs[state] = cost;
    previous[state] = from;
    const x = xs[point % width];
    const y = ys[(point / width) | 0];
    const dx = x < goal.left ? goal.left - x : x > goal.right ? goal.right - x : 0;
    const dy = y < goal.top ? goal.top - y : y > goal.bottom ? goal.bottom - y : 0;
    const ahead = (direction & 1 ? dy : dx) * (direction < 2 ? 1 : -1);
    const bends = ahead < 0 ? 2 : (direction & 1 ? dx : dy) ? 1 : 0;
    heap.push(state, cost + least + haste * (Math.abs(dx) + Math.abs(dy)) + BEND * bends);
  };
  sources.forEach(({ port, stub, cost }, index) =>
    reach(lattice.indexOf(stub), directionOf(port.normal), cost, ~index),
  );

  for (let count = 0, state; count < MOST_STATES && (state = heap.pop()) !== undefined; count++) {
    budget.spend(WORK_PER_STATE);
    // A negative entry is a state and the step from it to its port.
    if (state < 0) {
      const points: Point[] = [exits.get(~state >> 2)!.port];
      for (state = ~state; state >= 0; state = previous[state]) points.push(lattice.pointAt(state >> 2));
      return [...points, sources[~state].port].reverse();
    }
    if (visits[state] === closed) continue;
    visits[state] = closed;
    const point = state >> 2;
    const direction = state & 3;
    const column = point % width;
    const row = (point / width) | 0;
    const exit = exits.get(point);
    if (exit) {
      const turn = directionOf(exit.port.normal) ^ direction;
      if (turn) heap.push(~state, costs[state] + exit.cost + (turn & 1) * BEND);
    }
    for (let next = 0; next < 4; next++) {
      const sign = next < 2 ? 1 : -1;
      const lines = next & 1 ? ys : xs;
      const at = next & 1 ? row : column;
      if ((next ^ direction) === 2 || at + sign < 0 || at + sign >= lines.length) continue;
      const to = point + sign * (next & 1 ? width : 1);
      const flags = (next & 1 ? down : across)[Math.min(point, to)];
      if (flags & BLOCKED) continue;
      const length = Math.abs(lines[at + sign] - lines[at]) * (flags & TIGHT ? 2.5 : 1);
      const extra = (flags & CROSSINGS) * CROSSING + (next === direction ? 0 : BEND);
      reach(to, next, costs[state] + length + extra, state);
    }
  }
  return undefined;
}
