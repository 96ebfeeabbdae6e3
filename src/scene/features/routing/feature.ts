import { hasLayers } from '../../../model/data.js';
import { Part } from '../../../support/part.js';
import type { FeatureType } from '../feature-type.js';

export const routing: FeatureType = {
  part: new Part('routing', () => import('./index.js')),
  isUsedBy: (graph, { layout, linkShape, linkRouting, clusterShape }) =>
    (linkRouting ? linkRouting === 'around' : graph.hasParents || !!graph.layout?.routes) ||
    hasLayers(layout) ||
    linkShape === 'orthogonal' ||
    clusterShape === 'box',
};
