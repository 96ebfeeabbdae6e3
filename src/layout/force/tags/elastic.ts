import { SIZE } from '../../../support/value-checks.js';
import type { SimNode } from '../../d3-forces/define.js';
import { forceElastic } from '../../d3-forces/elastic.js';
import type { Spring } from '../force-context.js';
import type { ForceType } from './type.js';

const ELASTICITY = 0.8;
/** Where alpha × the sum of the elasticities at a node is above about this, the node swings ever wider. */
const STIFFEST = 3;

export const elastic: ForceType = {
  onLinks: true,
  each: { distance: SIZE, elasticity: SIZE, compressionFactor: SIZE },
  create(context) {
    const stiffness = context.sumAtNodes((i) => context.value('elasticity', i) ?? ELASTICITY);
    context.highestAlpha = STIFFEST / stiffness.reduce((a, b) => Math.max(a, b), 0);
    return context.withDistances(
      forceElastic<SimNode, Spring>(context.springs())
        .elasticity(context.ofLink('elasticity', ELASTICITY))
        .compressionFactor(context.ofLink('compressionFactor', 0)),
    );
  },
};
