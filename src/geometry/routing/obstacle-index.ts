/** Finds the obstacles near a place, and knows which of them a link must stay out of. */
import { grow, holds, intersects, type Box, type Point } from '../box.js';
import { Grid } from '../grid.js';
import type { Spline } from '../spline.js';
import { CELL, enters, lineAlong, MOST_CELLS, someStretch } from './lines.js';
import type { Obstacle, RouteRequest } from './types.js';

/** What a link must stay out of: all it can, only the nodes, or only those nodes that leave its ends free. */
export type Walls = 'all' | 'nodes' | 'other nodes';

/** A node that is nearer than this to a link's end may leave no way out of it. */
const HEMMED_IN = 4;

export class ObstacleIndex {
  private readonly grid = new Grid<number>(CELL, MOST_CELLS);

  constructor(
    readonly obstacles: readonly Obstacle[],
    private readonly walls: Walls = 'all',
  ) {
    obstacles.forEach(({ box }, index) => this.grid.add(index, box));
  }

  /**
   * Whether a route enters, by over a pixel, something that it has no business in, or comes within `clearance` of
   * another node. It may begin and end inside the boxes of its ends, where their outlines are, but not come back.
   */
  blocks(spline: Spline, source: number, target: number, clearance = -1): boolean {
    const points = lineAlong(spline);
    const leaves = points.findIndex((point) => !holds(this.obstacles[source].box, point));
    const arrives = points.findLastIndex((point) => !holds(this.obstacles[target].box, point));
    const link = { source, target };
    for (let i = 1; i < points.length; i++) {
      const marginOf = (index: number): number =>
        (index === source && (leaves < 0 || i <= leaves)) || (index === target && i > arrives)
          ? -Infinity
          : index === source || index === target || this.obstacles[index].isGroup
            ? -1
            : clearance;
      if (this.hit(points[i - 1], points[i], link, Math.max(0, clearance), marginOf) >= 0) return true;
    }
    return false;
  }

  /** A wall that a piece enters, or -1. Each is grown by its own margin, of at most `reach`. */
  hit(a: Point, b: Point, link: RouteRequest, reach: number, marginOf: (index: number) => number): number {
    let found = -1;
    const test = (index: number): boolean => {
      const { box } = this.obstacles[index];
      if (enters(a, b, box, reach) && this.isWall(index, link) && enters(a, b, box, marginOf(index)))
        found = index;
      return found >= 0;
    };
    someStretch(a, b, reach, (box) => this.grid.some(box, test));
    return found;
  }

  within(box: Box): Set<number> {
    const found = new Set<number>();
    this.grid.some(box, (index) => {
      if (intersects(box, this.obstacles[index].box)) found.add(index);
    });
    return found;
  }

  /** The groups around a link's ends are never walls to it. */
  isWall(index: number, { source, target }: RouteRequest): boolean {
    const { box, isGroup } = this.obstacles[index];
    if (isGroup && (this.isIn(source, index) || this.isIn(target, index))) return false;
    if (this.walls === 'all' || index === source || index === target) return true;
    const hemsIn = (end: number): boolean => intersects(grow(box, HEMMED_IN), this.obstacles[end].box);
    return !isGroup && (this.walls === 'nodes' || !(hemsIn(source) || hemsIn(target)));
  }

  isIn(index: number, group: number): boolean {
    do index = this.obstacles[index].parent;
    while (index >= 0 && index !== group);
    return index >= 0;
  }

  /** The boxes to look for a path in, by turns: the groups that hold both ends from the inside out, then none. */
  boundsOf({ source, target }: RouteRequest): (Box | undefined)[] {
    const bounds = [];
    for (let group = source; group >= 0; group = this.obstacles[group].parent)
      if (this.isIn(target, group) || (group === target && group !== source))
        bounds.push(this.obstacles[group].box);
    return [...bounds, undefined];
  }
}
