import { hasOwnLook, isBasic, isDiagram, linkNeedsEnds, nodeNeedsShapes } from '../../../model/appearance.js';
import { Part } from '../../../support/part.js';
import type { FeatureType } from '../feature-type.js';

export const shapes: FeatureType = {
  part: new Part('shapes', () => import('./index.js')),
  isUsedBy: (graph, { layout, nodeShape }) =>
    (isDiagram(layout, graph.layout) ? !!nodeShape || hasOwnLook(graph) : !isBasic(nodeShape || 'box')) ||
    graph.nodes.some(nodeNeedsShapes) ||
    graph.links.some(linkNeedsEnds),
};
