import type { Report } from '../../support/problems.js';
import { createState, type CustomForces } from '../common/layout-state.js';
import { forceTypes, FORCE_PART } from '../force/tags/registry.js';
import { LAYOUTS } from '../registry.js';
import type { LayoutInput, LayoutResult, Positions, StartMode } from '../types.js';
import { whenDue, type Scheduler } from './scheduler.js';

export interface LayoutJob {
  input: LayoutInput;
  mode: StartMode;
  custom: CustomForces;
  report: Report;
  onProgress(positions: Positions, progress: number): void;
}

/** Runs one layout to its end, on the page or in the worker. */
export async function runLayout(job: LayoutJob, scheduler: Scheduler): Promise<LayoutResult> {
  const { input, mode } = job;
  const name = mode === 'hold' ? 'none' : input.layout;
  const layout = await LAYOUTS[name].load();
  // A worker has a registry of its own.
  if (input.refinement || input.forces.some(({ type }) => type !== 'gravity' && !(type in forceTypes())))
    await FORCE_PART.require();
  const state = await scheduler.run(createState(input, job.custom, job.report));
  const more = await scheduler.run(layout(state, mode), whenDue(state, job.onProgress));
  return { x: state.x, y: state.y, ...more };
}
