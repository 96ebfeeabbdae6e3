import type { SceneCluster } from '../../items.js';

const HULL_PADDING = 18;
/** More padding for each level of clusters inside, with room for their labels. */
const NESTING_PADDING = 22;

/** Pixels from a cluster's members to its outline. */
export function hullPadding({ height }: SceneCluster): number {
  return HULL_PADDING + NESTING_PADDING * height;
}
