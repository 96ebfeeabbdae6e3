/** Routes, boxes and drags in the stored format's `layout`. */
import { round, type Point } from '../../../geometry/box.js';
import type { StoredLayout } from '../../../model/data.js';
import { equal } from '../../../support/plain.js';
import { quote, warning, type Report } from '../../../support/problems.js';
import { fieldsOf, NUMBER } from '../../../support/value-checks.js';
import type { SceneLink } from '../../items.js';
import type { Scene } from '../../scene.js';
import { targetOf } from './groups.js';
import { pathOf } from './paths.js';

type Drawn = Pick<StoredLayout, 'routes' | 'boxes' | 'dragged'>;

/** The links that a stored picture has no route for, with the positions of their nodes in it. */
const storedAsDirect = new WeakMap<SceneLink, Point[]>();

function endsOf({ source, target }: SceneLink): Point[] {
  return [targetOf(source), targetOf(target)];
}

/** Such a link stays direct for as long as it passes through nothing, so that the picture opens as it was stored. */
export function isStoredAsDirect(link: SceneLink): boolean {
  return storedAsDirect.has(link) && equal(storedAsDirect.get(link), endsOf(link));
}

function flat(points: Point[]): number[] {
  const numbers: number[] = [];
  for (const { x, y } of points) numbers.push(round(x) + 0, round(y) + 0);
  return numbers;
}

function pointsOf(numbers: number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));
}

export function storeDrawing({ links, clusters, nodes }: Scene): Drawn {
  const lists = {
    routes: links.flatMap(({ id, path }) =>
      path ? { id, points: flat(path.spline), ...(path.label && { label: flat([path.label]) }) } : [],
    ),
    boxes: clusters.open.flatMap(({ id, margins }) =>
      margins
        ? {
            id,
            margins: [-margins.left, -margins.top, margins.right, margins.bottom].map(
              (side) => round(side) + 0,
            ),
          }
        : [],
    ),
    dragged: nodes.flatMap(({ id, dragged, home }) => (dragged && home ? { id, from: flat([home]) } : [])),
  };
  return Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0));
}

/** An entry for an item that is not drawn, or no longer fits it, does no harm: the link is routed anew. */
export function adoptDrawing(scene: Scene, layout: StoredLayout, isLayered: boolean, report: Report): void {
  const read = (
    key: keyof Drawn,
    field: string,
    fits: (length: number) => boolean,
  ): Map<string, number[]> => {
    const found = new Map<string, number[]>();
    for (const entry of [layout[key] ?? []].flat().map(fieldsOf)) {
      const value = entry[field];
      const isValid =
        Array.isArray(value) && fits(value.length) && value.every((each) => NUMBER.read(each) === each);
      if (isValid) found.set(String(entry.id), value as number[]);
      else if (value !== undefined || field !== 'label') {
        const message = `In layout.${key}, "${field}" of ${quote(entry.id)} is not a list of numbers of the right length. It is ignored.`;
        report(warning('invalid-value', message, `layout.${key}`));
      }
    }
    return found;
  };
  const routes = read('routes', 'points', (length) => length >= 8 && length % 6 === 2);
  const labels = read('routes', 'label', (length) => length === 2);
  for (const link of scene.links) {
    const points = link.placed ? routes.get(link.id) : undefined;
    link.path =
      points && pathOf({ spline: pointsOf(points), label: pointsOf(labels.get(link.id) ?? [])[0] }, link);
    link.laidOut = link.path;
    if (layout.routes && !link.path) storedAsDirect.set(link, endsOf(link));
    else storedAsDirect.delete(link);
  }
  if (!isLayered) return;
  const boxes = read('boxes', 'margins', (length) => length === 4);
  for (const cluster of scene.clusters.list) {
    const [left, top, right, bottom] = boxes.get(cluster.id) ?? [];
    cluster.margins = left === undefined ? undefined : { left: -left, top: -top, right, bottom };
  }
  const dragged = read('dragged', 'from', (length) => length === 2);
  for (const node of scene.nodes) {
    node.dragged = dragged.has(node.id);
    node.home = node.dragged ? pointsOf(dragged.get(node.id)!)[0] : targetOf(node);
  }
}
