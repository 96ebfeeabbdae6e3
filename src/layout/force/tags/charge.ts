import { NUMBER, SIZE } from '../../../support/value-checks.js';
import type { Body } from '../../d3-forces/define.js';
import { forceManyBody } from '../../d3-forces/many-body.js';
import { unopposed } from '../axis-locks.js';
import type { ForceType } from './type.js';

export const charge: ForceType = {
  each: { strength: NUMBER },
  once: { theta: SIZE, distanceMin: SIZE, distanceMax: SIZE },
  create(scope) {
    const { defaults } = scope.world;
    const strength = scope.ofNode('strength', (node) => defaults.charge(node));
    if (!scope.bodies.some(strength)) return undefined;
    const isGiven = 'strength' in scope.spec.values;
    const force = forceManyBody<Body>()
      .strength(strength)
      .theta(scope.value('theta') ?? (isGiven ? 0.9 : 1.05))
      .distanceMin(scope.value('distanceMin') ?? (isGiven ? 1 : defaults.nearest))
      .distanceMax(scope.value('distanceMax') ?? Infinity)
      .group(scope.groupOf);
    return isGiven ? force : unopposed(force, scope);
  },
};
