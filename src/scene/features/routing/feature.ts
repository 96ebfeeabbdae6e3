import { defaultShape } from '../../../model/appearance.js';
import { hasLayers } from '../../../model/data.js';
import type { GraphNode } from '../../../model/graph.js';
import { Part } from '../../../support/part.js';
import type { FeatureType } from '../feature-type.js';

/** Whether a node is a card or a box is only known once it has been measured. */
function mayBeCard(node: GraphNode): boolean {
  return (node.shape ?? defaultShape(node)) !== 'circle';
}

export const routing: FeatureType = {
  part: new Part('routing', () => import('./index.js')),
  isUsedBy: (graph, { layout, linkShape, linkRouting, clusterShape, nodeShape, hasTemplates }) =>
    hasLayers(layout) ||
    linkShape === 'orthogonal' ||
    clusterShape === 'box' ||
    (linkRouting
      ? linkRouting === 'around'
      : graph.hasParents ||
        !!graph.layout?.routes ||
        hasTemplates ||
        (nodeShape || 'circle') !== 'circle' ||
        graph.nodes.some(mayBeCard)),
};
