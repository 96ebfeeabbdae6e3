/** The layouts. All take the same input, and run by the same code in the worker and in slices. */
import { Part } from '../support/part.js';
import type { Steps } from '../support/slices.js';
import type { LayoutState } from './common/layout-state.js';
import { forceLayout } from './force/index.js';
import type { LayoutName, LayoutResult, StartMode } from './types.js';

/** It leaves its positions in the state, where they can be seen as it goes, and returns the rest of its result. */
export type Layout = (
  state: LayoutState,
  mode: StartMode,
) => Steps<Pick<LayoutResult, 'boxes' | 'routes'> | void>;

export interface LayoutType {
  load(): Promise<Layout>;
  /** Other nodes follow one that is dragged. */
  simulates?: boolean;
  /** It can place new nodes and leave the rest. Any other moves all nodes in each run. */
  incremental?: boolean;
}

export const LAYOUT_PART = new Part('layouts', () => import('./layouts.js'), 'layout-failed');

export const LAYOUTS: Record<LayoutName, LayoutType> = {
  force: { load: async () => forceLayout, simulates: true, incremental: true },
  none: { load: async () => forceLayout, incremental: true },
  layered: { load: async () => (await LAYOUT_PART.require()).layered },
  tree: { load: async () => (await LAYOUT_PART.require()).tree },
  radial: { load: async () => (await LAYOUT_PART.require()).radial },
};
