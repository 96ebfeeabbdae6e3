import { isUnset } from '../../../support/value-checks.js';
import { Part } from '../../../support/part.js';
import type { FeatureType } from '../feature-type.js';

export const clusters: FeatureType = {
  part: new Part('clusters', () => import('./index.js')),
  isUsedBy: ({ nodes }, { clusterBy }) =>
    !isUnset(clusterBy) || nodes.some(({ cluster }) => cluster !== undefined),
};
