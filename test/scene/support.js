/** A scene with no page around it. */
import assert from 'node:assert/strict';
import { normalize } from '../../src/model/normalize.js';
import { ESTIMATED_THEME } from '../../src/scene/estimated-theme.js';
import { changedPart, factoriesOf, FEATURES, featuresUsedBy } from '../../src/scene/features/registry.js';
import { Scene } from '../../src/scene/scene.js';
import { EVERYTHING } from '../../src/scene/update/changes.js';
import { Pass } from '../../src/scene/update/pass.js';
import { runAtOnce } from '../../src/support/slices.js';

await Promise.all(Object.values(FEATURES).map(({ part }) => part.require()));

const refuse = ({ message }) => assert.fail(message);

/** The changes that the layout is told of. */
export function causeOf(changes) {
  const forScene = ['nodes', 'links', 'scope', 'restyled'];
  return Object.fromEntries(Object.entries(changes).filter(([key]) => !forScene.includes(key)));
}

export function emptyScene(theme = ESTIMATED_THEME) {
  const scene = new Scene();
  /** Without data, the pass is for the scene's own graph, as after an edit. */
  const passFor = (data, options = {}, changes = EVERYTHING) => {
    const { keepNode, accessors = {}, settings = {}, report = refuse, templates } = options;
    const graph = options.graph ?? (data ? normalize(data, refuse) : scene.graph);
    const used = featuresUsedBy(scene, graph, settings, changedPart(scene, graph, changes));
    const input = {
      ...{ scene, theme, graph, settings, report },
      features: { ...factoriesOf(used, scene, theme), ...(templates && { templates: () => templates }) },
      filters: { keepNode, hideUnlinked: false },
      clusterOf: ({ cluster }) => cluster,
      styles: { accessors, directed: false, nodeLabels: true, linkLabels: 'always' },
    };
    return new Pass(Object.freeze(input), Object.freeze(changes));
  };
  /** Runs a pass to its end, and gives all its changes. */
  const update = (...input) => {
    const pass = passFor(...input);
    runAtOnce(pass.run());
    return pass.changes;
  };
  return { scene, passFor, update, show: (data, options) => causeOf(update(data, options)) };
}

export const ids = (items) => items.map(({ id }) => id).sort();
