import { forceRadial } from 'd3-force';
import { NUMBER, SIZE } from '../../../support/value-checks.js';
import type { Body } from '../../d3-forces/define.js';
import type { ForceType } from './type.js';

export const radial: ForceType = {
  each: { radius: SIZE, strength: NUMBER },
  once: { x: NUMBER, y: NUMBER },
  places: true,
  aim(scope, node) {
    const { x, y } = scope.world;
    const angle = Math.atan2(y[node], x[node]);
    const radius = scope.value('radius', node) ?? 0;
    x[node] = (scope.value('x') ?? 0) + radius * Math.cos(angle);
    y[node] = (scope.value('y') ?? 0) + radius * Math.sin(angle);
  },
  create: (scope) =>
    forceRadial<Body>(scope.ofNode('radius', 0), scope.value('x'), scope.value('y')).strength(
      scope.ofNode('strength', 0.1),
    ),
};
