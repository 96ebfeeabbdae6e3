/** Layers in the direction of the links, with a route for each link (Sugiyama, Tagawa and Toda 1981). */
import type { LayoutState } from '../common/layout-state.js';
import type { StartMode } from '../types.js';
import { arrange } from './arrange.js';
import { assemble } from './assemble.js';

export { arrange };

export function layeredLayout(state: LayoutState, mode: StartMode): ReturnType<typeof assemble> {
  return assemble(state, mode, arrange);
}
