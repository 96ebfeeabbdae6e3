/** Turns the stops of a way into a flowing curve that still clears everything. */
import type { Point } from '../box.js';
import { samplesOf, type Curve } from '../curve.js';
import { flatten, splineThrough, type Spline } from '../spline.js';
import { between, distance, dot, heading, step } from '../vector.js';
import { startOf, type Stop } from './shortest-way.js';

/** Shares of the full length of a segment's handles, tried in turn. */
const SLACKS = [1, 0.6, 0.3, 0.1];
/** The longest handle at a corner, which limits how far a long segment swings out. */
const MOST_HANDLE = 90;

/** Whether a line through points is clear. */
export type IsClear = (points: Point[], from: Stop, to: Stop) => boolean;

/** The way as straight pieces, from edge to edge. */
export function polylineOf(stops: Stop[]): Point[] {
  const [first, last] = [stops[0], stops.at(-1)!];
  const points = stops.map((stop, i) => startOf(stop, stops[i ? i - 1 : 1]));
  if (first.port) points.unshift(first.port);
  if (last.port) points.push(last.port);
  return points.map(({ x, y }) => ({ x, y }));
}

/** A curve through the corners, or nothing if even a taut one is not clear. */
function through(stops: Stop[], isClear: IsClear): Spline | undefined {
  const places = stops.map((stop, i) => stop.port ?? startOf(stop, stops[i ? i - 1 : 1]));
  /** The control point beside stop `i`, on the segment to its neighbour `j`. */
  const handleOf = (i: number, j: number, slack: number): Point => {
    const [{ port, end }, place] = [stops[i], places[i]];
    const length = distance(place, places[j]);
    if (port) {
      const ahead = dot(heading(place, places[j]), port.normal) * length;
      const least = distance(port, stops[i]) * (end!.loop ? 1.7 : 1.4);
      return step(place, port.normal, slack * Math.max(least, ahead / 2, Math.min(length / 3, 50)));
    }
    if (end) return between(place, places[j], slack / 3);
    // The tangent leans to the longer piece, which then bends least.
    const behind = places[2 * i - j];
    const lean = Math.sqrt(length / distance(behind, place));
    const aim = step(step(place, heading(behind, place), 1), heading(place, places[j]), lean);
    return step(place, heading(place, aim), slack * Math.min(length / 3, MOST_HANDLE));
  };
  const spline: Spline = [];
  for (let i = 1; i < stops.length; i++) {
    const [from, to] = [stops[i - 1], stops[i]];
    const curve = SLACKS.map((slack): Curve => [
      places[i - 1],
      handleOf(i - 1, i, slack),
      handleOf(i, i - 1, slack),
      places[i],
    ]).find((option) => isClear(samplesOf(option, 12), from, to));
    if (!curve) return undefined;
    spline.push(...curve.slice(i > 1 ? 1 : 0).map(({ x, y }) => ({ x, y })));
  }
  return spline;
}

export function smoothed(stops: Stop[], isClear: IsClear): Spline {
  const [first, last] = [stops[0], stops.at(-1)!];
  const points = polylineOf(stops);
  if (points.length === 2) return splineThrough(points);
  const curve = through(stops, isClear);
  if (curve) return curve;
  for (const radius of [60, 24, 10, 4]) {
    const spline = splineThrough(points, radius);
    if (isClear(flatten(spline, 6), first, last)) return spline;
  }
  return splineThrough(points);
}
