import type { Spline } from '../spline.js';
import type { ObstacleIndex } from './obstacle-index.js';
import type { RouteRequest } from './types.js';

/** A unit takes two or three microseconds. */
const MOST_WORK = 8e5;

/** Counts work, and not time, so that the same links get routes on any machine. */
export class Budget {
  private left = MOST_WORK;

  get isSpent(): boolean {
    return this.left <= 0;
  }

  spend(work: number): void {
    this.left -= work;
  }
}

/** Links that are routed together, and apart from the `kept` routes. */
export interface Batch {
  index: ObstacleIndex;
  requests: RouteRequest[];
  kept: Spline[];
  budget: Budget;
}
