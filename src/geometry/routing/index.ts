/** Routes links around nodes and groups that may be anywhere. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { boxAround, emptyBox, grow, intersects, union } from '../box.js';
import { LabelPlacer } from './labels.js';
import { ObstacleIndex } from './obstacle-index.js';
import { routeOrthogonal } from './orthogonal.js';
import { routePolylines } from './polylines.js';
import type { Obstacle, Routed, RouteOptions, RouteRequest } from './types.js';

export { LabelPlacer, ObstacleIndex };
export type { Obstacle, Port, Routed, RouteOptions, RouteRequest } from './types.js';

/** A route for each request, or nothing where there is no path, or a bounded search finds none. */
export function* routeAround(
  obstacles: Obstacle[],
  requests: RouteRequest[],
  { shape, kept = [], labels = [] }: RouteOptions,
): Steps<(Routed | undefined)[]> {
  const index = new ObstacleIndex(obstacles);
  const fixed = kept.map(({ spline }) => spline);
  const splines = yield* shape === 'orthogonal'
    ? routeOrthogonal(index, requests, fixed)
    : routePolylines(index, requests, fixed, shape === 'smooth');
  const routes = splines.map((spline): Routed | undefined => spline && { spline });

  const labelled = [...requests.keys()].filter((i) => routes[i] && requests[i].label);
  if (!labelled.length) return routes;
  const area = labelled.reduce((box, i) => union(box, grow(boxAround(splines[i]!), 100)), emptyBox());
  const placer = new LabelPlacer(index);
  yield* eachInSteps([...labels, ...kept.flatMap(({ label }) => label ?? [])], (box) => placer.addLabel(box));
  yield* eachInSteps([...fixed, ...splines], (spline) => {
    if (spline && intersects(area, boxAround(spline))) placer.addRoute(spline);
  });
  for (const i of labelled) {
    const { label, source, target } = requests[i];
    routes[i]!.label = placer.place(splines[i]!, label!, source === target);
    yield;
  }
  return routes;
}
