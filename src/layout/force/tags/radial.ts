import { forceRadial } from 'd3-force';
import { NUMBER, SIZE } from '../../../support/value-checks.js';
import type { SimNode } from '../../d3-forces/define.js';
import type { ForceType } from './type.js';

export const radial: ForceType = {
  each: { radius: SIZE, strength: NUMBER },
  once: { x: NUMBER, y: NUMBER },
  places: true,
  aim(context, node) {
    const { x, y } = context.state;
    const angle = Math.atan2(y[node], x[node]);
    const radius = context.value('radius', node) ?? 0;
    x[node] = (context.value('x') ?? 0) + radius * Math.cos(angle);
    y[node] = (context.value('y') ?? 0) + radius * Math.sin(angle);
  },
  create: (context) =>
    forceRadial<SimNode>(context.ofNode('radius', 0), context.value('x'), context.value('y')).strength(
      context.ofNode('strength', 0.1),
    ),
};
