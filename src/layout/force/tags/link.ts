import { forceLink } from 'd3-force';
import { STRENGTH } from '../../../model/fields.js';
import { SIZE } from '../../../support/value-checks.js';
import type { SimNode } from '../../d3-forces/define.js';
import type { Spring } from '../force-context.js';
import { ITERATIONS, type ForceType } from './type.js';

/** A link that leaves a cluster has this share of d3's default strength, or it would pull the cluster open. */
const BETWEEN_CLUSTERS = 0.35;

export const link: ForceType = {
  onLinks: true,
  each: { distance: SIZE, strength: STRENGTH },
  once: { iterations: ITERATIONS },
  create(context) {
    const { source, target, cluster } = context.state.input;
    const degree = context.sumAtNodes(() => 1);
    const strength = (i: number): number =>
      (cluster[source[i]] === cluster[target[i]] ? 1 : BETWEEN_CLUSTERS) /
      Math.min(degree[source[i]], degree[target[i]]);
    return context.withDistances(
      forceLink<SimNode, Spring>(context.springs())
        .strength(context.ofLink('strength', strength))
        .iterations(context.value('iterations') ?? 1),
    );
  },
};
