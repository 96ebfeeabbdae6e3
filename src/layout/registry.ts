/** Layouts that are worked out rather than simulated. Each is loaded when it is first used. */
import type { Steps } from '../support/slices.js';
import type { LayoutName } from './types.js';
import type { LayoutState } from './common/layout-state.js';

export const FIXED_LAYOUTS: Partial<Record<LayoutName, () => Promise<(state: LayoutState) => Steps>>> = {
  layered: async () => (await import('./layered/index.js')).layeredLayout,
  radial: async () => (await import('./radial/index.js')).radialLayout,
};
