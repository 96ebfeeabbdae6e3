import { Part } from '../../../support/part.js';
import type { FeatureType } from '../feature-type.js';

export const containers: FeatureType = {
  part: new Part('containers', () => import('./index.js')),
  isUsedBy: ({ hasParents, nodes }, { hasContainerTemplates }) =>
    hasParents || hasContainerTemplates || nodes.some(({ container }) => container),
};
