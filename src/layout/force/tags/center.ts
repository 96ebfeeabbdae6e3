import { forceCenter } from 'd3-force';
import { FRACTION, NUMBER } from '../../../support/value-checks.js';
import type { Body } from '../../d3-forces/define.js';
import type { ForceType } from './type.js';

export const center: ForceType = {
  each: {},
  once: { x: NUMBER, y: NUMBER, strength: FRACTION },
  places: true,
  create: (scope) =>
    // It shifts the whole picture, which is to stay where it is during a drag or a local change.
    scope.purpose === 'layout'
      ? forceCenter<Body>(scope.value('x'), scope.value('y')).strength(scope.value('strength') ?? 1)
      : undefined,
};
