import { steers } from '../../common/axis-locks.js';
import type { LayoutState } from '../../common/layout-state.js';
import { ForceContext } from '../force-context.js';
import type { ForceType } from '../tags/type.js';

/** Starts nodes where their `x`, `y` and `radial` forces want them, so that even a weak one gets its way. */
export function aim(state: LayoutState, nodes: number[], types: Record<string, ForceType>): void {
  for (const spec of state.forces) {
    const type = types[spec.type];
    if (!type?.aim) continue;
    const context = new ForceContext(state, spec);
    for (const node of nodes) if (steers(spec, node)) type.aim(context, node);
  }
  for (const node of nodes) {
    if (!state.axisLocks[node]) continue;
    state.x[node] += state.random() - 0.5;
    state.y[node] += state.random() - 0.5;
  }
}
