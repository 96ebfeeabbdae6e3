import { NUMBER, SIZE } from '../../../support/value-checks.js';
import type { SimNode } from '../../d3-forces/define.js';
import { manyBodyKept } from '../../d3-forces/many-body.js';
import type { ForceType } from './type.js';

/** Nodes move about as far as their ticks' alphas add up to, and over this sum the field in a large graph changes little. */
const FIELD_LIFETIME = 1;

export const charge: ForceType = {
  each: { strength: NUMBER },
  once: { theta: SIZE, distanceMin: SIZE, distanceMax: SIZE },
  yieldsToSteering: true,
  create(context) {
    const { defaults } = context.state;
    const strength = context.ofNode('strength', (node) => defaults.charge(node));
    if (!context.bodies.some(strength)) return undefined;
    const isGiven = 'strength' in context.spec.values;
    let [age, loads] = [0, -1];
    const keepsField = (alpha: number): boolean => {
      if (context.isLarge && loads === context.participants.loads && (age += alpha) < FIELD_LIFETIME)
        return true;
      [age, loads] = [0, context.participants.loads];
      return false;
    };
    return manyBodyKept<SimNode>(isGiven ? () => false : keepsField)
      .strength(strength)
      .theta(context.value('theta') ?? (isGiven ? 0.9 : 1.05))
      .distanceMin(context.value('distanceMin') ?? (isGiven ? 1 : defaults.nearest))
      .distanceMax(context.value('distanceMax') ?? Infinity)
      .group(context.groupOf);
  },
};
