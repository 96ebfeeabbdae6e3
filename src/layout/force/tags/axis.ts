import { forceX, forceY } from 'd3-force';
import { NUMBER } from '../../../support/value-checks.js';
import type { Body } from '../../d3-forces/define.js';
import { ALONG_X, ALONG_Y } from '../axis-locks.js';
import type { ForceType } from './type.js';

function along(axis: 'x' | 'y'): ForceType {
  const [across, bit] = axis === 'x' ? (['y', ALONG_X] as const) : (['x', ALONG_Y] as const);
  return {
    each: { [axis]: NUMBER, strength: NUMBER },
    places: true,
    aim(scope, node) {
      const { world } = scope;
      world[axis][node] = scope.value(axis, node) ?? 0;
      // A beeswarm grows outward from its axis.
      if (world.ties.degree(node) === 0 && world.steering[node] === bit) world[across][node] = 0;
    },
    create: (scope) =>
      (axis === 'x' ? forceX : forceY)<Body>(scope.ofNode(axis, 0)).strength(scope.ofNode('strength', 0.1)),
  };
}

export const x = along('x');
export const y = along('y');
