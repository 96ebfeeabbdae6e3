/** One update of a scene. A full pass is the case in which everything has changed. */
import type { Steps } from '../../support/slices.js';
import { EVERYTHING, mergeChanges, type Changes } from './changes.js';
import { connect } from './connect.js';
import { placeByCorners } from './corners.js';
import { filter } from './filter.js';
import { finish } from './finish.js';
import { STAGES, type Feature, type PassInput, type Step, type Updates } from './step.js';
import { style } from './style.js';
import { sync } from './sync.js';

const CORE: Feature = { sync, filter, connect, style, place: placeByCorners, finish };

/** Creates the features that have come into use, and removes those that have gone out of use. */
function* activateFeatures({ scene, features }: PassInput): Updates {
  const before: Record<string, Feature> = { ...scene.features };
  const now = Object.entries(features).map(([name, create]) => [name, before[name] ?? create()]);
  const gone = Object.keys(before).filter((name) => !(name in features));
  for (const name of gone) before[name].remove?.();
  scene.features = Object.fromEntries(now);
  if (gone.length > 0 || now.length !== Object.keys(before).length) yield EVERYTHING;
}

export class Pass {
  /** `changes` grows by what the steps yield. If the pass is abandoned, the next one must start from it. */
  constructor(
    private readonly input: PassInput,
    public changes: Changes,
  ) {}

  *run(): Steps {
    yield* this.take(activateFeatures);
    const features: Feature[] = [CORE, ...Object.values(this.input.scene.features)];
    for (const stage of STAGES)
      for (const feature of features) if (feature[stage]) yield* this.take(feature[stage].bind(feature));
  }

  private *take(step: Step): Steps {
    for (const more of step(this.input, this.changes)) {
      if (more) this.changes = mergeChanges([this.changes, more]);
      else yield;
    }
  }
}
