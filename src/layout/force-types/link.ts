import { forceLink } from 'd3-force';
import { STRENGTH } from '../../model/fields.js';
import { SIZE } from '../../model/values.js';
import type { Body } from '../forces/define.js';
import type { Spring } from '../scope.js';
import { ITERATIONS, type ForceType } from './type.js';

export const link: ForceType = {
  onLinks: true,
  each: { distance: SIZE, strength: STRENGTH },
  once: { iterations: ITERATIONS },
  create(scope) {
    const { source, target } = scope.world.input;
    const degree = scope.sumAtNodes(() => 1);
    return scope.withDistances(
      forceLink<Body, Spring>(scope.springs())
        .strength(scope.ofLink('strength', (i) => 1 / Math.min(degree[source[i]], degree[target[i]])))
        .iterations(scope.value('iterations') ?? 1),
    );
  },
};
