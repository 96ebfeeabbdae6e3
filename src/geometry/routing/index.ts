/** Routes links around nodes and groups that may be anywhere. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { boxAround, emptyBox, grow, intersects, union } from '../box.js';
import type { Spline } from '../spline.js';
import { Budget } from './batch.js';
import { LabelPlacer } from './labels.js';
import { ObstacleIndex, type Walls } from './obstacle-index.js';
import { routeOrthogonal } from './orthogonal.js';
import { routePolylines } from './polylines.js';
import type { Obstacle, Routed, RouteOptions, RouteRequest } from './types.js';

export { LabelPlacer, ObstacleIndex };
export type { Obstacle, Port, Routed, RouteOptions, RouteRequest } from './types.js';

/** A link that finds no way tries again with fewer walls, since any route is better than a line through all. */
const WALLS: Walls[] = ['all', 'nodes', 'other nodes'];

/** A route for each request, or nothing if there is no path, or the budget of work runs out before one is found. */
export function* routeAround(
  obstacles: Obstacle[],
  requests: RouteRequest[],
  { shape, kept = [], labels = [] }: RouteOptions,
): Steps<(Routed | undefined)[]> {
  const index = new ObstacleIndex(obstacles);
  const budget = new Budget();
  const fixed = kept.map(({ spline }) => spline);
  const splines: (Spline | undefined)[] = requests.map(() => undefined);
  for (const walls of WALLS) {
    const open = [...requests.keys()].filter((i) => !splines[i]);
    if (open.length === 0 || budget.isSpent) break;
    const batch = {
      index: walls === 'all' ? index : new ObstacleIndex(obstacles, walls),
      requests: open.map((i) => requests[i]),
      kept: [...fixed, ...splines.filter((spline) => !!spline)],
      budget,
    };
    const found = yield* shape === 'orthogonal'
      ? routeOrthogonal(batch)
      : routePolylines(batch, shape === 'smooth');
    open.forEach((at, i) => (splines[at] = found[i]));
  }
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
