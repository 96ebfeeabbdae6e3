/** Straight and smooth routes: the shortest way round the boxes, apart from the routes before it. */
import type { Steps } from '../../support/slices.js';
import { boxAround, centreOf, clamp, grow, holds, type Point } from '../box.js';
import { Grid } from '../grid.js';
import { splineThrough, type Spline } from '../spline.js';
import { between, distance, dot, heading, leftOf, step } from '../vector.js';
import { endsOf, homeOf, sidePorts, spanOf, type End } from './ends.js';
import { CELL, MOST_CELLS } from './lines.js';
import type { ObstacleIndex } from './obstacle-index.js';
import { ShortestWay, type Stop } from './shortest-way.js';
import { polylineOf, smoothed, type IsClear } from './smooth.js';
import type { RouteRequest } from './types.js';

const CLEARANCES = [10, 4, 1];
/** Pixels between the middles of parallel links. */
const LANE = 18;

/** A point where a route turns, or the middle of a direct one, with its direction. */
interface Mark extends Point {
  along?: Point;
}

function lengthOf(stops: Stop[]): number {
  return stops.reduce((sum, stop, i) => sum + (i && distance(stops[i - 1], stop)), 0);
}

/** Gives ports to the free ends that cannot be aimed at their centre: of a loop, or of a group from inside. */
function withPorts(ends: End[]): End[] {
  return ends.map((end, i) => {
    if (end.ports || !(end.loop || end.inward)) return end;
    const other = centreOf(ends[1 - i].box);
    const ports = sidePorts(end, (axis) => [
      end.loop ? homeOf(end, axis) : clamp(other[axis], ...spanOf(end, axis)),
    ]);
    return { ...end, ports };
  });
}

export function* routePolylines(
  index: ObstacleIndex,
  requests: RouteRequest[],
  kept: Spline[],
  smooth: boolean,
): Steps<(Spline | undefined)[]> {
  const marks = new Grid<Mark>(CELL / 4, MOST_CELLS);
  const mark = (point: Mark): void => marks.add(point, boxAround([point]));
  const markMiddle = (a: Point, b: Point): void => mark({ ...between(a, b, 0.5), along: heading(a, b) });
  const isTaken = (point: Point, along?: Point): boolean =>
    marks.some(
      grow(boxAround([point]), 5),
      (other) =>
        distance(point, other) < 5 && (!other.along || (along && Math.abs(dot(along, other.along)) > 0.99)),
    );
  for (const [i, spline] of kept.entries()) {
    if (i % 512 === 511) yield;
    if (spline.length === 4) markMiddle(spline[0], spline[3]);
    for (let at = 3; at < spline.length - 1; at += 3) mark(spline[at]);
  }

  const pairOf = ({ source, target, sourcePorts, targetPorts }: RouteRequest): string =>
    [
      [source, sourcePorts],
      [target, targetPorts],
    ]
      .map((end) => JSON.stringify(end))
      .sort()
      .join();
  const counts = new Map<string, number>();
  const pairs: string[] = [];
  for (const link of requests) {
    const pair = pairOf(link);
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
    if (pairs.push(pair) % 512 === 0) yield;
  }

  /** Bends a direct way aside to the first free lane. An even number of parallel links leaves the middle one out. */
  function bendAside(stops: Stop[], way: ShortestWay, link: RouteRequest, count: number): void {
    const [from, to] = stops;
    const points = polylineOf(stops);
    const [a, b] = [points[0], points.at(-1)!];
    const along = heading(a, b);
    const middle = between(a, b, 0.5);
    const loop = link.source === link.target;
    const [start, side] = loop ? [between(from, to, 0.5), from.port!.normal] : [middle, leftOf(along)];
    if (distance(from, to) < 1) {
      // A loop on a single port needs two corners to be seen.
      const far = step(from, from.port!.normal, way.clearance);
      const corners = [1, -1].map((sign) => step(far, leftOf(from.port!.normal), sign * way.clearance));
      if ([from, ...corners].every((stop, i) => way.wallBetween(stop, corners[i] ?? to) < 0))
        stops.splice(1, 0, ...corners);
      return;
    }
    for (let i = 0; i < 2 * count + 6; i++) {
      const lane = loop ? i / 2 : count % 2 ? Math.ceil(i / 2) : (i >> 1) + 0.5;
      const stop = step(start, side, LANE * lane * (loop || i % 2 ? 1 : -1));
      if (isTaken(lane ? stop : middle, along)) continue;
      if (!lane) break;
      if (!way.isInBounds(stop) || way.wallBetween(from, stop) >= 0 || way.wallBetween(stop, to) >= 0)
        continue;
      stops.splice(1, 0, stop);
      return;
    }
    markMiddle(a, b);
  }

  function* route(link: RouteRequest, count: number): Steps<Spline | undefined> {
    const ends = withPorts(endsOf(index, link));
    for (const bounds of index.boundsOf(link)) {
      let best: { stops: Stop[]; way: ShortestWay } | undefined;
      // A tighter way is taken only if it saves a real detour.
      let worthwhile = Infinity;
      for (const clearance of CLEARANCES) {
        yield;
        const way = new ShortestWay(index, link, clearance, bounds, isTaken);
        const stops = way.find(ends);
        if (!stops || lengthOf(stops) > worthwhile) continue;
        best = { stops, way };
        worthwhile = lengthOf(stops) / 1.3 - 60;
        if (clearance < CLEARANCES[0] || worthwhile < distance(stops[0], stops.at(-1)!)) break;
      }
      if (!best) continue;
      const { stops, way } = best;
      if (stops.length === 2) bendAside(stops, way, link, count);
      for (const stop of stops) if (!stop.end || (stop.end.loop && stop.port)) mark(stop);
      return smooth ? smoothed(stops, clearFor(link, way)) : splineThrough(polylineOf(stops));
    }
    return undefined;
  }

  /** A curve keeps half the clearance of its way, except from what is that close to where it starts or stops. */
  function clearFor(link: RouteRequest, way: ShortestWay): IsClear {
    const margin = way.clearance / 2;
    return (points, from, to) => {
      const tips = [points[0], points.at(-1)!];
      return points.every((point, i) => {
        const marginOf = (wall: number): number => {
          const { box } = index.obstacles[wall];
          // From a port within its box, the curve has to cross some of that box first.
          const isLeaving = (stop: Stop, part: Point[]): boolean =>
            wall === stop.end?.index &&
            !!stop.port &&
            holds(grow(box, -0.1), stop.port) &&
            part.every((p) => holds(box, p));
          if (isLeaving(from, points.slice(0, i)) || isLeaving(to, points.slice(i))) return -Infinity;
          return tips.some((tip) => holds(grow(box, margin), tip)) ? -0.1 : margin;
        };
        return (
          !i ||
          ((i === points.length - 1 || way.isInBounds(point)) &&
            index.hit(points[i - 1], point, link, margin, marginOf) < 0)
        );
      });
    };
  }

  const splines = [];
  for (const [i, link] of requests.entries()) splines.push(yield* route(link, counts.get(pairs[i])!));
  return splines;
}
