/** The part with what only clusters, cards, a `<graph-force>` or `setForce()` ask of the force layout. */
import type { LayoutState } from '../common/layout-state.js';
import { aim } from './initial/aim.js';
import { x, y } from './tags/axis.js';
import { boundary } from './tags/boundary.js';
import { center } from './tags/center.js';
import { cluster } from './tags/cluster.js';
import { elastic } from './tags/elastic.js';
import { radial } from './tags/radial.js';

export { adaptForces } from './custom-force.js';
export { refine } from './refine/index.js';
export { withoutLockedAxes } from './without-locked-axes.js';
export const types = { boundary, center, cluster, elastic, radial, x, y };

export function startAtTargets(state: LayoutState, nodes: number[]): void {
  aim(state, nodes, types);
}
