/** A scene with no page around it. */
import assert from 'node:assert/strict';
import { normalize } from '../../src/model/normalize.js';
import { SceneBuilder } from '../../src/scene/build.js';
import { Grouping } from '../../src/scene/clusters/index.js';
import { arrangeContainers } from '../../src/scene/containers.js';
import { ESTIMATED_THEME } from '../../src/scene/estimated-theme.js';
import { Scene } from '../../src/scene/scene.js';
import { runAtOnce } from '../../src/support/slices.js';

const refuse = ({ message }) => assert.fail(message);

export function buildInput(data, { keepNode, accessors = {} } = {}) {
  return {
    graph: normalize(data, refuse),
    filters: { keepNode, hideUnlinked: false },
    clusterOf: ({ cluster }) => cluster,
    styles: { accessors, directed: false, nodeLabels: true, linkLabels: 'always' },
    report: refuse,
  };
}

export function emptyScene(theme = ESTIMATED_THEME) {
  const scene = new Scene();
  scene.grouping = new Grouping(scene, theme);
  const builder = Object.assign(new SceneBuilder(scene, theme), { arrangeContainers });
  /** Builds to the end, and gives the causes that are set. */
  const show = (data, options) => {
    const cause = {};
    runAtOnce(builder.build(buildInput(data, options), cause));
    return cause;
  };
  return { scene, builder, show };
}

export const ids = (items) => items.map(({ id }) => id).sort();
