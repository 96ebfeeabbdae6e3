/** Turns the stops of a path into a flowing curve that still clears everything. */
import { grow, holds, type Point } from '../box.js';
import { splineThrough, type Spline } from '../spline.js';
import { between, distance, dot, heading, step } from '../vector.js';
import { lineAlong } from './lines.js';
import { polylineOf, startOf, type ShortestPath, type Stop } from './shortest-path.js';

/** Shares of the full length of a segment's handles, tried in turn. */
const SLACKS = [1, 0.6, 0.3, 0.1];
/** The longest handle at a corner, which limits how far a long segment swings out. */
const MOST_HANDLE = 90;

/** A curve keeps half the clearance of its path, except from what is that close to where it starts or stops. */
function isClear(spline: Spline, from: Stop, to: Stop, path: ShortestPath): boolean {
  const points = lineAlong(spline);
  const margin = path.clearance / 2;
  return points.slice(1).every((point, i) => {
    const marginOf = (wall: number): number => {
      const { box } = path.index.obstacles[wall];
      // From a port within its box, the curve has to cross some of that box first.
      const isLeaving = ({ end, port }: Stop, part: Point[]): boolean =>
        wall === end?.index && !!port && holds(grow(box, -0.1), port) && part.every((at) => holds(box, at));
      if (isLeaving(from, points.slice(0, i + 1)) || isLeaving(to, points.slice(i + 1))) return -Infinity;
      const near = grow(box, margin);
      return holds(near, points[0]) || holds(near, points.at(-1)!) ? -0.1 : margin;
    };
    return (
      (!i || path.isInBounds(points[i])) && path.index.hit(points[i], point, path.link, margin, marginOf) < 0
    );
  });
}

/**
 * A curve through the corners, or nothing if even a taut one is not clear. With `fan`, a free end points at
 * where the curve swings to, and not at the next corner, which also spreads the ends of parallel links.
 */
function through(stops: Stop[], path: ShortestPath, fan: boolean): Spline | undefined {
  const places = stops.map((stop, i) => stop.port ?? startOf(stop, stops[i ? i - 1 : 1]));
  const aims = [...places];
  /** The control point beside stop `i`, on the segment to its neighbour `j`. */
  const handleOf = (i: number, j: number, slack: number): Point => {
    const [{ port, end }, place] = [stops[i], places[i]];
    const length = distance(place, places[j]);
    if (port) {
      const ahead = dot(heading(place, places[j]), port.normal) * length;
      const least = distance(port, stops[i]) * (end!.loop ? 1.7 : 1.4);
      return step(place, port.normal, slack * Math.max(least, ahead / 2, Math.min(length / 3, 50)));
    }
    if (end) return fan ? between(place, aims[i], slack / 2) : between(place, places[j], slack / 3);
    // The tangent leans to the longer piece, which then bends least.
    const behind = places[2 * i - j];
    const lean = Math.sqrt(length / distance(behind, place));
    const aim = step(step(place, heading(behind, place), 1), heading(place, places[j]), lean);
    return step(place, heading(place, aim), slack * Math.min(length / 3, MOST_HANDLE));
  };
  for (const i of fan ? [0, stops.length - 1] : []) {
    if (stops[i].port) continue;
    aims[i] = handleOf(i ? i - 1 : 1, i, 1);
    if (holds(stops[i].end!.box, aims[i])) return undefined;
    places[i] = startOf(stops[i], aims[i]);
  }
  const spline: Spline = [];
  for (let i = 1; i < stops.length; i++) {
    const [from, to] = [stops[i - 1], stops[i]];
    const curveOf = (slack: number): Spline => [
      places[i - 1],
      handleOf(i - 1, i, slack),
      handleOf(i, i - 1, slack),
      places[i],
    ];
    const curve = SLACKS.map(curveOf).find((option) => isClear(option, from, to, path));
    if (!curve) return undefined;
    spline.push(...curve.slice(i > 1 ? 1 : 0).map(({ x, y }) => ({ x, y })));
  }
  return spline;
}

export function smoothed(stops: Stop[], path: ShortestPath): Spline {
  const [first, last] = [stops[0], stops.at(-1)!];
  const points = polylineOf(stops);
  if (points.length === 2) return splineThrough(points);
  const curve = through(stops, path, true) ?? through(stops, path, false);
  if (curve) return curve;
  for (const radius of [60, 24, 10, 4]) {
    const spline = splineThrough(points, radius);
    if (isClear(spline, first, last, path)) return spline;
  }
  return splineThrough(points);
}
