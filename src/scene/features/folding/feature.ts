import { isSavedPicture } from '../../../model/stored.js';
import { Part } from '../../../support/part.js';
import type { FeatureType } from '../feature-type.js';

export const folding: FeatureType = {
  part: new Part('folding', () => import('./index.js')),
  isUsedBy(graph, { collapsible, openDepth }, scene) {
    if (collapsible || openDepth !== undefined || graph.layout?.folded) return true;
    // A saved picture replaces the folds that the page has made with `collapse()`.
    if (graph.nodeById !== scene.graph.nodeById && isSavedPicture(graph)) return false;
    return (
      !!scene.features.folding?.keepsDeletedFolds ||
      graph.nodes.some(({ id }) => scene.nodeById.get(id)?.folded)
    );
  },
};
