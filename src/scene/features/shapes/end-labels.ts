/** Places the labels at the ends of a node's links, each beside its link and clear of the rest where it can be. */
import {
  centredBox,
  grow,
  holds,
  intersects,
  placeBox,
  type Box,
  type Point,
} from '../../../geometry/box.js';
import { samplesOf } from '../../../geometry/curve.js';
import { between, distance, heading, leftOf, step } from '../../../geometry/vector.js';
import type { SceneLink, SceneNode } from '../../items.js';
import { drawnRoute } from '../../link-geometry.js';
import type { Scene } from '../../scene.js';

export type End = 'source' | 'target';
export type EndLabelPlaces = Map<SceneLink, Partial<Record<End, Point>>>;

/** Pixels between the points that stand for a line, and between a label and its link. */
const [STRIDE, GAP] = [4, 4];
/** How far along its link a label may go, in strides. */
const REACH = 20;
/** At a hub, labels keep clear of only this many links and labels. */
const MAX_WEIGHED = 24;

/** Evenly spaced points from one end of a line. */
function walk(points: Point[], stride: number): Point[] {
  const found = [points[0]];
  for (const point of points) {
    for (let last = found.at(-1)!; distance(last, point) >= stride && found.length <= 2 * REACH;)
      found.push((last = between(last, point, stride / distance(last, point))));
  }
  return found;
}

/** In the scene's `pathUnit`. */
export function placeEndLabels(scene: Scene, node: SceneNode): EndLabelPlaces {
  const scale = scene.itemScale / scene.pathUnit;
  const [x, y] = [node.x / scene.pathUnit, node.y / scene.pathUnit];
  const ends = node.links.flatMap((link) =>
    (['source', 'target'] as const)
      .filter((end) => link[end] === node && link.placed && !link.style.hidden)
      .map((end) => {
        const points = samplesOf(drawnRoute(scene, link).curve, 8);
        return { link, end, line: walk(end === 'source' ? points : points.toReversed(), STRIDE * scale) };
      }),
  );
  const lines = ends.slice(0, MAX_WEIGHED).flatMap(({ line }) => line);
  const body = placeBox(node.geometry.outline.box, x, y, node.style.scale * scale);
  const taken: Box[] = node.size ? [] : [body];
  for (const { link } of ends.slice(0, MAX_WEIGHED)) {
    const { middle } = drawnRoute(scene, link);
    if (link.block)
      taken.push(placeBox(centredBox(link.block.width, link.block.height), middle.x, middle.y, scale));
  }
  const places: EndLabelPlaces = new Map();
  for (const { link, end, line } of ends) {
    const block = link.style.endLabels?.[end]?.block;
    if (!block) continue;
    let best = { cost: Infinity, centre: line[0], box: body };
    const last = Math.min(REACH, line.length - 1);
    for (let i = Math.min(1, last); i <= last; i++) {
      const aside = leftOf(heading(line[Math.max(0, i - 1)], line[Math.min(line.length - 1, i + 1)]));
      const away = (Math.abs(aside.x) * block.width + Math.abs(aside.y) * block.height) / 2 + GAP + 1;
      for (const side of [1, -1]) {
        const centre = step(line[i], aside, side * away * scale);
        const box = placeBox(centredBox(block.width, block.height), centre.x, centre.y, scale);
        const near = grow(box, scale);
        const cost =
          i +
          100 * taken.slice(0, 2 * MAX_WEIGHED).filter((other) => intersects(other, near)).length +
          (lines.some((point) => holds(near, point)) ? REACH / 2 : 0);
        if (cost < best.cost) best = { cost, centre, box };
      }
    }
    taken.push(best.box);
    places.set(link, { ...places.get(link), [end]: best.centre });
  }
  return places;
}
