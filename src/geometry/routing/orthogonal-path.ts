/** Finds the path of one orthogonal route round the obstacles near it. Its exact tracks come later. */
import { boxAround, clamp, cornersOf, grow, holds, intersects, union, type Box, type Point } from '../box.js';
import { distance, dot, heading } from '../vector.js';
import { AXES, HIGH, LOW, OTHER, SAME, type Axis } from './axes.js';
import type { Budget } from './batch.js';
import { homeOf, sidePorts, spanOf, stubOf, type End } from './ends.js';
import { searchLattice, type Gate } from './lattice-search.js';
import { Lattice, linesOf } from './lattice.js';
import { enters } from './lines.js';
import type { ObstacleIndex } from './obstacle-index.js';
import type { Pieces } from './pieces.js';
import type { Port, RouteRequest } from './types.js';

/** In pixels: the room around walls, the run at each end, and how far beyond the ends to look. */
export type Attempt = [clearance: number, stub: number, margin: number];

export const ATTEMPTS: Attempt[] = [
  [10, 16, 70],
  [10, 16, 300],
  [3, 15, 300],
  [1, 3, 1200],
];

/** Among more obstacles than this, crossings are not worth counting. */
const MOST_FOR_CROSSINGS = 100;

function squared({ x, y, normal }: Port): Port {
  const level = Math.abs(normal.x) >= Math.abs(normal.y);
  return { x, y, normal: level ? { x: normal.x < 0 ? -1 : 1, y: 0 } : { x: 0, y: Math.sign(normal.y) } };
}

/** A free end costs more away from the middle of its side, and as the routes `around` fill that side. */
function costOf(end: End, port: Port, around: Box[]): number {
  const along = port.normal.x ? 'y' : 'x';
  const across = OTHER[along];
  const [low, high] = spanOf(end, along);
  const { length } = around.filter(
    (piece) => piece[LOW[across]] < port[across] + 1 && piece[HIGH[across]] > port[across] - 1,
  );
  return (
    Math.abs(port[along] - homeOf(end, along)) * (end.isGroup ? 0.1 : 1.1) +
    length * (end.loop ? 20 : 4) +
    60 * Math.max(0, length - (high - low) / 8)
  );
}

export class OrthogonalPaths {
  /** `pieces` has the routes so far, which a new one tries not to cross. */
  constructor(
    private readonly index: ObstacleIndex,
    private readonly pieces: Pieces,
    private readonly budget: Budget,
  ) {}

  find(link: RouteRequest, ends: End[], attempt: Attempt, bounds?: Box): Point[] | undefined {
    const { index } = this;
    const [clearance, stub, margin] = attempt;
    const [source, target] = ends;
    const area = grow(union(source.box, target.box), margin);
    const inner = bounds && grow(bounds, -0.3 * clearance);
    if (inner)
      for (const axis of AXES)
        for (const side of [LOW[axis], HIGH[axis]])
          area[side] = clamp(area[side], inner[LOW[axis]], inner[HIGH[axis]]);
    const near = [...index.within(grow(area, clearance))];
    this.budget.spend(3 * near.length);
    const boxOf = (obstacle: number): Box => index.obstacles[obstacle].box;
    const walls = near.filter((obstacle) => index.isWall(obstacle, link)).map(boxOf);
    const groups = near.filter((obstacle) => !index.isWall(obstacle, link)).map(boxOf);

    const offered = (axis: Axis, boxes: Box[], by: number): number[] => {
      const values = [];
      for (const box of boxes) values.push(box[LOW[axis]] - by, box[HIGH[axis]] + by);
      return values;
    };
    const beside = ends.map(({ box }) => walls.filter((wall) => intersects(wall, grow(box, 3 * stub))));
    const ports = ends.map((end, i) => {
      const places = (axis: Axis): number[] => {
        const [low, high] = spanOf(end, axis);
        const other = ends[1 - i];
        const [otherLow, otherHigh] = spanOf(other, axis);
        const level = other.ports?.map((port) => port[axis]) ?? [
          (Math.max(low, otherLow) + Math.min(high, otherHigh)) / 2,
        ];
        const more = end.loop ? [] : [...level, ...offered(axis, beside[i], clearance)];
        return [homeOf(end, axis), ...more.filter((place) => place >= low && place <= high)];
      };
      return end.ports?.map(squared) ?? sidePorts(end, places);
    });
    const isClear = (a: Point, b: Point, i: number, other?: Box): boolean =>
      !beside[i].some((wall) => wall !== ends[i].box && wall !== other && enters(a, b, wall, SAME));

    // Ends that face each other closely have no room for two stubs.
    for (const from of ports[0])
      for (const to of ports[1])
        if (
          distance(from, to) <= 2 * stub &&
          distance(from, to) > 1 &&
          dot(from.normal, to.normal) < 0 &&
          dot(from.normal, heading(from, to)) > 1 - 1e-9 &&
          isClear(from, to, 0, target.box)
        )
          return [from, to];

    const gates = ends.map((end, i) => {
      const around = [...this.pieces.within(grow(end.box, 1))];
      this.budget.spend(around.length);
      const usable: Gate[] = [];
      for (const port of ports[i]) {
        const point = stubOf(end, port, stub);
        if ((!inner || holds(inner, point)) && isClear(port, point, i))
          usable.push({ port, stub: point, cost: end.ports ? 0 : costOf(end, port, around) });
      }
      return usable;
    });
    if (!gates[0].length || !gates[1].length) return undefined;

    const linesOn = (axis: Axis): Float64Array => {
      const [low, high] = [area[LOW[axis]], area[HIGH[axis]]];
      const needed = gates.flat().map((gate) => gate.stub[axis]);
      const values = [
        ...offered(axis, [...walls, ...groups], clearance),
        ...offered(axis, groups, -clearance),
      ];
      if (source.loop) for (const value of needed) values.push(value - 20, value + 20);
      return linesOf(needed, values, low, high, Math.max(0.2 * clearance, (high - low) / (200 + margin / 4)));
    };
    const lattice = new Lattice({ x: linesOn('x'), y: linesOn('y') });
    // A port may lie beyond the area, and then so do some lines.
    const covered = boxAround([lattice.pointAt(0), lattice.pointAt(lattice.steps.x.length - 1)]);
    for (const obstacle of index.within(grow(covered, clearance)))
      if (index.isWall(obstacle, link)) lattice.addWall(boxOf(obstacle), clearance);
    for (const box of groups)
      cornersOf(box).forEach((corner, i, all) =>
        lattice.addLine(boxAround([corner, all[(i + 1) % 4]]), clearance),
      );
    if (near.length < MOST_FOR_CROSSINGS)
      for (const piece of this.pieces.within(area)) lattice.addLine(piece, 0);
    return searchLattice(lattice, gates[0], gates[1], Math.min(1.2 + near.length / 50, 2.5), this.budget);
  }
}
