/** Straight and smooth routes: the shortest path round the boxes, apart from the routes before it. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { centreOf, clamp } from '../box.js';
import { splineThrough, type Spline } from '../spline.js';
import { distance } from '../vector.js';
import type { Batch } from './batch.js';
import { endsOf, homeOf, sidePorts, spanOf, type End } from './ends.js';
import { Lanes } from './lanes.js';
import { polylineOf, ShortestPath, turnCost, type Stop } from './shortest-path.js';
import { smoothed } from './smooth.js';
import type { RouteRequest } from './types.js';

/** Pixels between a route and the corners that it goes round, each with what that costs in pixels of length. */
const CLEARANCES = [
  [18, 0],
  [10, 25],
  [4, 110],
  [1, 220],
];

/** What a look for a wall is charged. It is low enough for a dense diagram of 2,400 links to get all its routes. */
const WORK_PER_TEST = 0.2;

/** The same for all links between the same two ends, whichever path they point. */
function pairOf({ source, target, sourcePorts, targetPorts }: RouteRequest): string {
  return [JSON.stringify([source, sourcePorts]), JSON.stringify([target, targetPorts])].sort().join();
}

function costOf(stops: Stop[]): number {
  let cost = 0;
  for (let i = 1; i < stops.length; i++)
    cost += distance(stops[i - 1], stops[i]) + (i > 1 ? turnCost(stops[i - 2], stops[i - 1], stops[i]) : 0);
  return cost;
}

/** Gives ports to a free end that cannot be aimed at its centre: of a loop, or of a group from inside. */
function withPorts(end: End, i: number, ends: End[]): End {
  if (end.ports || !(end.loop || end.inward)) return end;
  const other = centreOf(ends[1 - i].box);
  const ports = sidePorts(end, (axis) => [
    end.loop ? homeOf(end, axis) : clamp(other[axis], ...spanOf(end, axis)),
  ]);
  return { ...end, ports };
}

export function* routePolylines(
  { index, requests, kept, budget }: Batch,
  smooth: boolean,
): Steps<(Spline | undefined)[]> {
  const lanes = new Lanes();
  yield* eachInSteps(kept, (spline) => lanes.keep(spline));
  const counts = new Map<string, number>();
  const pairs: string[] = [];
  yield* eachInSteps(requests, (link) => {
    const pair = pairOf(link);
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
    pairs.push(pair);
  });

  function* route(link: RouteRequest, count: number): Steps<Spline | undefined> {
    const ends = endsOf(index, link)?.map(withPorts);
    if (!ends || budget.isSpent) return undefined;
    for (const bounds of index.boundsOf(link)) {
      let best: { stops: Stop[]; path: ShortestPath } | undefined;
      let least = Infinity;
      for (const [clearance, toll] of CLEARANCES) {
        if (best && least <= toll + distance(best.stops[0], best.stops.at(-1)!)) break;
        yield;
        const path = new ShortestPath(index, link, clearance, bounds, lanes.isTaken);
        const stops = path.find(ends);
        budget.spend(WORK_PER_TEST * path.tests);
        if (!stops || toll + costOf(stops) >= least) continue;
        const isFlatLoop = ends[0].loop && stops.length === 2 && distance(stops[0], stops[1]) < 1;
        if (isFlatLoop && !lanes.cornersFor(stops, path, count).length) continue;
        best = { stops, path };
        least = toll + costOf(stops);
      }
      if (!best) continue;
      const { stops, path } = best;
      if (stops.length === 2) stops.splice(1, 0, ...lanes.cornersFor(stops, path, count));
      for (const stop of stops) if (!stop.end || (stop.end.loop && stop.port)) lanes.mark(stop);
      return smooth ? smoothed(stops, path) : splineThrough(polylineOf(stops));
    }
    return undefined;
  }

  const splines = [];
  for (const [i, link] of requests.entries()) splines.push(yield* route(link, counts.get(pairs[i])!));
  return splines;
}
