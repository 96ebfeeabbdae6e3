import type { Graph } from '../../model/graph.js';
import type { Part } from '../../support/part.js';
import type { Scene } from '../scene.js';
import type { SceneSettings } from '../settings.js';
import type { Theme } from '../theme.js';
import type { Feature } from '../update/step.js';

/** What every page knows of an optional feature. The rest of its folder loads when it is first used. */
export interface FeatureType {
  part: Part<{ default: new (scene: Scene, theme: Theme) => Feature }>;
  /** `graph` may hold only the changed items, if the last pass did not use the feature. */
  isUsedBy(graph: Graph, settings: SceneSettings, scene: Scene): boolean;
}
