/** Finds room for link labels: on the route near its middle, or else beside it. */
import { centredBox, encloses, grow, placeBox, type Box, type Point, type Size } from '../box.js';
import { Grid } from '../grid.js';
import type { Spline } from '../spline.js';
import { distance, heading, leftOf, step } from '../vector.js';
import { CELL, enters, lineAlong, MOST_CELLS, someStretch } from './lines.js';
import type { ObstacleIndex } from './obstacle-index.js';

/** Pixels around a label, and at each end of a route, that are best left free. */
const PADDING = 3;
const TIP = 14;
/** The places that are tried on each side of the middle. */
const MOST_PLACES = 24;
/** Costs, where a place at the very end of the route costs 1. Covering anything costs more than all of them. */
const ON_LINE = 0.6;
const BESIDE = 4;
const COVERING = 25;

function sharedArea(a: Box, b: Box): number {
  return (
    Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
    Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top))
  );
}

export class LabelPlacer {
  private readonly labels = new Grid<Box>(CELL, MOST_CELLS);
  private readonly pieces = new Grid<[Spline, Point, Point]>(CELL, MOST_CELLS);

  constructor(private readonly index: ObstacleIndex) {}

  addLabel(box: Box): void {
    this.labels.add(box, box);
  }

  isOnLabel(box: Box): boolean {
    return this.labels.some(box, (label) => sharedArea(label, box));
  }

  addRoute(spline: Spline): void {
    lineAlong(spline).forEach((b, i, points) => {
      if (i) someStretch(points[i - 1], b, 0, (box) => this.pieces.add([spline, points[i - 1], b], box));
    });
  }

  /** A loop's label goes beside it, since it would hide the loop. */
  place(spline: Spline, { width, height }: Size, isLoop: boolean): Point {
    const points = lineAlong(spline);
    const lengths = [0];
    for (let i = 1; i < points.length; i++) lengths.push(lengths[i - 1] + distance(points[i - 1], points[i]));
    const half = lengths.at(-1)! / 2;
    const count = Math.min(MOST_PLACES, Math.ceil(half / 5));
    const boxAt = ({ x, y }: Point): Box => placeBox(centredBox(width, height), x, y);
    let [best, least] = [points[0], Infinity];
    for (const side of [0, 1, -1, 2, -2, 3, -3, 4, -4].slice(+isLoop))
      for (let i = 1; i < 2 * count; i++) {
        const share = (i >> 1) / count;
        let cost = share + Math.abs(side) * BESIDE;
        if (cost >= least) break;
        const along = half * (1 + (i % 2 ? share : -share));
        const at = lengths.findLastIndex((length) => length <= along);
        const forward = heading(points[at], points[at + 1]);
        const reach = (Math.abs(forward.y) * width + Math.abs(forward.x) * height) / 2 + PADDING + 1;
        const centre = step(step(points[at], forward, along - lengths[at]), leftOf(forward), side * reach);
        const box = boxAt(centre);
        for (const tip of [points[0], points.at(-1)!]) if (enters(tip, tip, box, TIP)) cost += ON_LINE;
        cost += this.costOf(box, side ? undefined : spline);
        if (cost < least) [best, least] = [centre, cost];
      }
    this.addLabel(boxAt(best));
    return best;
  }

  /** `spline` is the route that the label may lie on. */
  private costOf(box: Box, spline?: Spline): number {
    const padded = grow(box, PADDING);
    const covered = new Set<Box>();
    let onBorder = false;
    for (const found of this.index.within(padded)) {
      const obstacle = this.index.obstacles[found];
      if (!obstacle.isGroup) covered.add(obstacle.box);
      else onBorder ||= !encloses(obstacle.box, box);
    }
    this.labels.some(padded, (label) => {
      if (sharedArea(label, padded)) covered.add(label);
    });
    let area = 0;
    for (const other of covered) area += sharedArea(other, box);
    if (area) return COVERING + area;
    const onRoute = this.pieces.some(box, ([other, a, b]) => other !== spline && enters(a, b, box, 1));
    return ON_LINE * (+onBorder + +onRoute + +(covered.size > 0));
  }
}
