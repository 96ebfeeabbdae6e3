import { forceX, forceY } from 'd3-force';
import { NUMBER } from '../../../support/value-checks.js';
import type { SimNode } from '../../d3-forces/define.js';
import { ALONG_X, ALONG_Y } from '../../common/axis-locks.js';
import type { ForceType } from './type.js';

function along(axis: 'x' | 'y'): ForceType {
  const [across, bit] = axis === 'x' ? (['y', ALONG_X] as const) : (['x', ALONG_Y] as const);
  return {
    each: { [axis]: NUMBER, strength: NUMBER },
    places: true,
    aim(context, node) {
      const { state } = context;
      state[axis][node] = context.value(axis, node) ?? 0;
      // A beeswarm grows outward from its axis.
      if (state.groupingLinks.degree(node) === 0 && state.axisLocks[node] === bit) state[across][node] = 0;
    },
    create: (context) =>
      (axis === 'x' ? forceX : forceY)<SimNode>(context.ofNode(axis, 0)).strength(
        context.ofNode('strength', 0.1),
      ),
  };
}

export const x = along('x');
export const y = along('y');
