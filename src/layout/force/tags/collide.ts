import { FRACTION, SIZE } from '../../../support/value-checks.js';
import { forceCollide } from '../../d3-forces/collide.js';
import type { SimNode } from '../../d3-forces/define.js';
import { ITERATIONS, type ForceType } from './type.js';

/** With a `radius` this is d3's collision of circles. Without one, the measured bodies collide. */
export const collide: ForceType = {
  each: { radius: SIZE, padding: SIZE },
  once: { strength: FRACTION, iterations: ITERATIONS },
  create(context) {
    const { input, defaults } = context.state;
    const isDrag = context.purpose === 'drag';
    const side = (half: Float64Array) => (body: SimNode) => {
      const i = context.nodeOf(body);
      return input.round[i] || context.value('radius', i) !== undefined ? 0 : 2 * half[i];
    };
    const radius = (body: SimNode): number => {
      const i = context.nodeOf(body);
      const given = context.value('radius', i);
      const padding = context.value('padding', i) ?? (given === undefined ? defaults.padding(i) : 0);
      // A settled graph may be as tight as half the padding, and a drag is not to push all of it apart.
      return (given ?? input.round[i] * input.halfWidth[i]) + padding / (isDrag ? 2 : 1);
    };
    return forceCollide(radius)
      .width(side(input.halfWidth))
      .height(side(input.halfHeight))
      .strength(context.value('strength') ?? 1)
      .iterations(context.value('iterations') ?? 1)
      .group(isDrag ? 0 : context.groupOf);
  },
};
