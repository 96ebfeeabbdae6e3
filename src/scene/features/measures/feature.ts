import { Part } from '../../../support/part.js';
import type { FeatureType } from '../feature-type.js';

export const measures = {
  part: new Part('measures', () => import('./index.js')),
  isUsedBy: (_, settings) => !!settings.measures?.length,
} satisfies FeatureType;
