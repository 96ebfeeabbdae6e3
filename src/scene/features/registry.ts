/** The optional features of a scene, for the element and for `layoutGraph` alike. */
import type { Graph } from '../../model/graph.js';
import type { Scene } from '../scene.js';
import type { SceneSettings } from '../settings.js';
import type { Theme } from '../theme.js';
import type { Changes } from '../update/changes.js';
import type { PassInput } from '../update/step.js';
import { clusters } from './clusters/feature.js';
import { containers } from './containers/feature.js';
import { folding } from './folding/feature.js';
import { measures } from './measures/feature.js';
import { routing } from './routing/feature.js';
import { scales } from './scales/feature.js';
import { shapes } from './shapes/feature.js';

/** Within each stage of a pass, their steps run in this order. */
export const FEATURES = {
  measures,
  scales,
  containers,
  folding,
  clusters,
  shapes,
  routing,
};

export type FeatureName = keyof typeof FEATURES;

/** The graph with only the items that have changed since the last pass, if those are known. */
export function changedPart(
  scene: Scene,
  graph: Graph,
  { scope, nodes = new Set(), links = new Set() }: Changes,
): Graph {
  if (graph !== scene.graph || scope === 'all') return graph;
  return {
    ...graph,
    nodes: [...nodes].filter((node) => scene.owns(node)).map(({ item }) => item),
    links: [...links].filter((link) => scene.owns(link)).map(({ item }) => item),
  };
}

/** `changed` is the `changedPart` of the graph. A feature that was not in use can only be needed by that. */
export function featuresUsedBy(
  scene: Scene,
  graph: Graph,
  settings: SceneSettings,
  changed = graph,
): FeatureName[] {
  return (Object.keys(FEATURES) as FeatureName[]).filter((name) => {
    const wasUsed = name in scene.features || !!FEATURES[name].part.problem;
    return FEATURES[name].isUsedBy(wasUsed ? graph : changed, settings, scene);
  });
}

/** For a pass. A feature whose code has failed to load is left out. */
export function factoriesOf(names: FeatureName[], scene: Scene, theme: Theme): PassInput['features'] {
  const factories: PassInput['features'] = {};
  for (const name of names) {
    const module = FEATURES[name].part.value;
    if (module) factories[name] = () => new module.default(scene, theme);
  }
  return factories;
}
