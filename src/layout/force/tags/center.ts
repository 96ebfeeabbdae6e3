import { forceCenter } from 'd3-force';
import { FRACTION, NUMBER } from '../../../support/value-checks.js';
import type { SimNode } from '../../d3-forces/define.js';
import type { ForceType } from './type.js';

export const center: ForceType = {
  each: {},
  once: { x: NUMBER, y: NUMBER, strength: FRACTION },
  places: true,
  create: (context) =>
    // It shifts the whole picture, which is to stay where it is during a drag or a local change.
    context.purpose === 'layout'
      ? forceCenter<SimNode>(context.value('x'), context.value('y')).strength(context.value('strength') ?? 1)
      : undefined,
};
