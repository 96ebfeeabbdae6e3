/** What the page and the layout worker say to each other. */
import type { Problem } from '../../support/problems.js';
import type { LayoutInput, LayoutResult, StartMode } from '../types.js';

export type Request = { input: LayoutInput; mode: StartMode; removed: string[] } | { paused: boolean };

/** An empty one says only that the worker is alive. */
export interface Answer {
  x?: Float64Array;
  y?: Float64Array;
  progress?: number;
  result?: LayoutResult;
  problem?: Problem;
  failed?: boolean;
}
