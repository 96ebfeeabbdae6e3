import { forceX, forceY } from 'd3-force';
import { NUMBER } from '../../model/values.js';
import type { Body } from '../forces/define.js';
import type { ForceType } from './type.js';

function along(axis: 'x' | 'y'): ForceType {
  return {
    each: { [axis]: NUMBER, strength: NUMBER },
    places: true,
    aim(scope, node) {
      scope.world[axis][node] = scope.value(axis, node) ?? 0;
    },
    create: (scope) =>
      (axis === 'x' ? forceX : forceY)<Body>(scope.ofNode(axis, 0)).strength(scope.ofNode('strength', 0.1)),
  };
}

export const x = along('x');
export const y = along('y');
