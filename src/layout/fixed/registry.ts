/** Layouts that are worked out rather than simulated. Each is loaded when it is first used. */
import type { Steps } from '../../model/slices.js';
import type { LayoutName } from '../types.js';
import type { World } from '../world.js';

export const FIXED_LAYOUTS: Partial<Record<LayoutName, () => Promise<(world: World) => Steps>>> = {
  layered: async () => (await import('./layered.js')).layeredLayout,
  radial: async () => (await import('./radial.js')).radialLayout,
};
