import { SCALE_ACCESSORS } from '../../settings.js';
import { Part } from '../../../support/part.js';
import type { FeatureType } from '../feature-type.js';

export const scales: FeatureType = {
  part: new Part('scales', () => import('./index.js')),
  isUsedBy: (_, settings) => SCALE_ACCESSORS.some((name) => settings[name]),
};
