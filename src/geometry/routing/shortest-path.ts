/**
 * A* over the corners of boxes. It heads for the target, and looks at a box's corners only once that box is
 * in the path, so its work depends on the route and not on the size of the scene.
 */
import { centreOf, cornersOf, grow, holds, type Box, type Point } from '../box.js';
import { distance, dot, heading, step } from '../vector.js';
import { depthIn, stubOf, type End } from './ends.js';
import { Heap } from '../../support/heap.js';
import type { ObstacleIndex } from './obstacle-index.js';
import type { Port, RouteRequest } from './types.js';

const MOST_TRIES = 1500;
/** The share of the clearance at corners that is kept all along a piece. */
const MARGIN = 0.75;
/** The most clearance that the run from a port grows with. */
const PORT_ROOM = 10;
/** The cost of a right-angled turn, in pixels of length. A slight one costs much less. */
const TURN = 80;

/** A point on the path. At an end it is the box's centre, or the point a short path out from a port. */
export interface Stop extends Point {
  end?: End;
  port?: Port;
}

interface Leg {
  stop: Stop;
  cost: number;
  from?: Leg;
  /** The obstacles whose corners have been tried from here. */
  tried?: Set<number>;
}

/** Where a piece from a stop toward a point begins: at a free end, that is on the edge of the box. */
export function startOf(stop: Stop, toward: Point): Point {
  if (!stop.end || stop.port) return stop;
  const direction = heading(stop, toward);
  return step(stop, direction, depthIn(stop.end.box, stop, direction));
}

/** The path as straight pieces, from edge to edge. */
export function polylineOf(stops: Stop[]): Point[] {
  const [first, last] = [stops[0], stops.at(-1)!];
  const points = stops.map((stop, i) => startOf(stop, stops[i ? i - 1 : 1]));
  if (first.port) points.unshift(first.port);
  if (last.port) points.push(last.port);
  return points.map(({ x, y }) => ({ x, y }));
}

/** What it costs to go from `a` to `c` by way of `b`, besides the length. */
export function turnCost(a: Point, b: Point, c: Point): number {
  return TURN * (1 - dot(heading(a, b), heading(b, c)));
}

export class ShortestPath {
  /** How often it has looked for a wall. */
  tests = 0;

  constructor(
    readonly index: ObstacleIndex,
    readonly link: RouteRequest,
    readonly clearance: number,
    readonly bounds: Box | undefined,
    /** Whether another route already turns at a point. */
    private readonly isTaken: (point: Point) => boolean,
  ) {}

  /** The wall between two stops, or -1. A route may be close to a wall where its end is. */
  wallBetween(from: Stop, to: Stop): number {
    this.tests++;
    const [a, b] = [startOf(from, to), startOf(to, from)];
    // The boxes of the two ends overlap, or a corner lies within one.
    if (distance(from, a) + distance(to, b) > distance(from, to) - 1 && (a !== from || b !== to))
      return (a !== from ? from : to).end!.index;
    const margin = MARGIN * this.clearance;
    return this.index.hit(a, b, this.link, margin, (wall) => {
      const near = grow(this.index.obstacles[wall].box, margin);
      return (from.end && holds(near, a)) || (to.end && holds(near, b)) ? -0.01 : margin;
    });
  }

  isInBounds(point: Point): boolean {
    return !this.bounds || holds(this.bounds, point);
  }

  find([source, target]: End[]): Stop[] | undefined {
    const targets = this.stopsAt(target, source);
    const heap = new Heap<Leg>();
    const done = new Set<Stop>();
    const corners = new Map<number, Stop[]>();
    const add = (stop: Stop, from?: Leg): void => {
      if (done.has(stop)) return;
      const toll = (stop.end ? 0 : 4) + (stop.port && this.isTaken(stop) ? 30 : 0);
      const turn = from?.from ? turnCost(from.from.stop, from.stop, stop) : 0;
      const cost = toll + turn + (from ? from.cost + distance(from.stop, stop) : 0);
      let rest = Infinity;
      for (const goal of targets) rest = Math.min(rest, distance(stop, goal));
      // The longer the search, the more it favours what is near the target.
      heap.push({ stop, cost, from }, cost + rest * (1 + done.size / 80));
    };
    if (targets.length) for (const stop of this.stopsAt(source, target)) add(stop);

    for (let tries = 0, leg; tries < MOST_TRIES && (leg = heap.pop()); tries++) {
      const { stop, from } = leg;
      if (done.has(stop)) continue;
      const wall = from ? this.wallBetween(from.stop, stop) : -1;
      if (wall >= 0) {
        if (from!.tried!.has(wall)) continue;
        from!.tried!.add(wall);
        if (!corners.has(wall)) corners.set(wall, this.cornersRound(wall));
        for (const corner of corners.get(wall)!) add(corner, from);
      } else if (stop.end === target) return this.pulledTight(leg);
      else {
        done.add(stop);
        leg.tried = new Set();
        // A loop leaves by another port than it returns by, if it can.
        for (const goal of targets) if (targets.length < 2 || distance(goal, stop) > 0) add(goal, leg);
      }
    }
    return undefined;
  }

  private stopsAt(end: End, other: End): Stop[] {
    if (!end.ports) return [{ ...centreOf(end.box), end }];
    const marginOf = (wall: number): number => (wall === end.index ? -Infinity : 0);
    const room = Math.min(this.clearance, PORT_ROOM);
    // The runs from two ports that are close must not pass each other.
    const lengthAt = (port: Port): number =>
      end.loop
        ? 2.4 * room
        : Math.min(1.6 * room, ...(other.ports ?? []).map((to) => distance(port, to) / 3));
    return end.ports
      .map((port) => ({ ...stubOf(end, port, lengthAt(port)), end, port }))
      .filter((stop) => this.isInBounds(stop) && this.index.hit(stop.port, stop, this.link, 0, marginOf) < 0);
  }

  /** A box's corners, each moved out past the routes that already go round it. */
  private cornersRound(wall: number): Stop[] {
    const { box } = this.index.obstacles[wall];
    return cornersOf(grow(box, this.clearance))
      .map((corner, i) => {
        for (let lane = 1; lane < 12 && this.isTaken(corner); lane++) {
          const next = cornersOf(grow(box, this.clearance + 6 * lane))[i];
          if (!this.isInBounds(next) || this.wallBetween(corner, next) >= 0) break;
          corner = next;
        }
        return corner;
      })
      .filter((corner) => this.isInBounds(corner));
  }

  /** The stops up to a leg, without those that can be cut. */
  private pulledTight(last: Leg): Stop[] {
    const stops: Stop[] = [];
    for (let leg: Leg | undefined = last; leg; leg = leg.from) {
      while (stops.length > 1 && this.wallBetween(leg.stop, stops[1]) < 0) stops.shift();
      stops.unshift(leg.stop);
    }
    return stops;
  }
}
