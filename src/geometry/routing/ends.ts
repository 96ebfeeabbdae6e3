/** The places where a route may begin or end. */
import { centreOf, clamp, type Box, type Point } from '../box.js';
import { distance, dot, heading, step } from '../vector.js';
import { AXES, HIGH, LOW, OTHER, type Axis } from './axes.js';
import type { ObstacleIndex } from './obstacle-index.js';
import type { Obstacle, Port, RouteRequest } from './types.js';

/** Pixels from the middle of a side to each end of a loop. */
const LOOP_HALF = 10;

export interface End extends Obstacle {
  index: number;
  /** The other end is inside this one. */
  inward: boolean;
  ports?: Port[];
  /** -1 and 1 at the two ends of a loop, and otherwise 0. */
  loop: number;
}

/** The source and the target, or nothing if one of them has no position. */
export function endsOf(index: ObstacleIndex, request: RouteRequest): End[] | undefined {
  const { source, target } = request;
  if (
    !Number.isFinite(distance(centreOf(index.obstacles[source].box), centreOf(index.obstacles[target].box)))
  )
    return undefined;
  const endAt = (own: number, other: number, ports: Port[] | undefined, sign: number): End => {
    const { box, parent, isGroup, round } = index.obstacles[own];
    const inward = index.isIn(other, own);
    const turned = (port: Port): Port =>
      inward && dot(port.normal, heading(port, centreOf(box))) < 0
        ? { ...port, normal: { x: -port.normal.x, y: -port.normal.y } }
        : port;
    const loop = own === other ? sign : 0;
    ports = ports?.length ? ports.map(turned) : undefined;
    return { box, parent, isGroup, round, index: own, inward, ports, loop };
  };
  return [endAt(source, target, request.sourcePorts, -1), endAt(target, source, request.targetPorts, 1)];
}

/** The part of a side, along an axis, that a free end may be on. */
export function spanOf({ box, round }: End, axis: Axis): [number, number] {
  const [low, high] = [box[LOW[axis]], box[HIGH[axis]]];
  const inset = round ? (high - low) / 4 : Math.min(6, (high - low) / 4);
  return [low + inset, high - inset];
}

/** Where along a side an end is best: in the middle, or beside it for a loop. */
export function homeOf(end: End, axis: Axis): number {
  return clamp(centreOf(end.box)[axis] + end.loop * LOOP_HALF, ...spanOf(end, axis));
}

/** Ports on all four sides, at the coordinates that `places` gives along each. */
export function sidePorts({ box, inward }: End, places: (axis: Axis) => number[]): Port[] {
  const ports: Port[] = [];
  for (const axis of AXES)
    for (const place of places(OTHER[axis]))
      for (const sign of [1, -1]) {
        const port = { x: place, y: place, normal: { x: 0, y: 0 } };
        port[axis] = box[(sign > 0 ? HIGH : LOW)[axis]];
        port.normal[axis] = inward ? -sign : sign;
        ports.push(port);
      }
  return ports;
}

/** How far it is from a point in a box to its edge, in a direction. */
export function depthIn(box: Box, from: Point, { x, y }: Point): number {
  return Math.min(
    x ? ((x > 0 ? box.right : box.left) - from.x) / x : Infinity,
    y ? ((y > 0 ? box.bottom : box.top) - from.y) / y : Infinity,
  );
}

/** The point `length` beyond a port, or beyond the box if the port lies within it. */
export function stubOf(end: End, port: Port, length: number): Point {
  return step(
    port,
    port.normal,
    length + (end.inward ? 0 : Math.max(0, depthIn(end.box, port, port.normal))),
  );
}
