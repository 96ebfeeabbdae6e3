/** Reads and writes `Routes`, which are flat so that they pass to and from a worker quickly. */
import type { Point } from '../../geometry/box.js';
import type { Spline } from '../../geometry/spline.js';
import { isBreak, type Steps } from '../../support/slices.js';
import type { Routes } from '../types.js';

export interface LinkRoute {
  /** From the source to the target. */
  spline: Spline;
  /** The centre of its label. */
  label?: Point;
}

export function splineOf({ starts, coordinates }: Routes, link: number): Spline | undefined {
  const spline: Spline = [];
  for (let i = starts[link]; i < starts[link + 1]; i += 2)
    spline.push({ x: coordinates[i], y: coordinates[i + 1] });
  return spline.length > 0 ? spline : undefined;
}

export function routeAt(routes: Routes, link: number): LinkRoute | undefined {
  const spline = splineOf(routes, link);
  const label = { x: routes.labels.x[link], y: routes.labels.y[link] };
  return spline && { spline, label: Number.isNaN(label.x) ? undefined : label };
}

/** `move` takes each point of a link's spline to its place, which saves a copy of them all. */
export function* packRoutes(
  routes: readonly (LinkRoute | undefined)[],
  move?: (point: Point, link: number) => Point,
): Steps<Routes> {
  const starts = new Int32Array(routes.length + 1);
  for (let link = 0; link < routes.length; link++)
    starts[link + 1] = starts[link] + 2 * (routes[link]?.spline.length ?? 0);
  const coordinates = new Float64Array(starts[routes.length]);
  for (let link = 0; link < routes.length; link++) {
    if (isBreak(link)) yield;
    routes[link]?.spline.forEach((point, i) => {
      const { x, y } = move?.(point, link) ?? point;
      coordinates[starts[link] + 2 * i] = x;
      coordinates[starts[link] + 2 * i + 1] = y;
    });
  }
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    Float64Array.from(routes, (route) => route?.label?.[axis] ?? NaN),
  );
  return { starts, coordinates, labels: { x, y } };
}
