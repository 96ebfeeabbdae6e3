/** Runs the layered layout on plain boxes. */
import assert from 'node:assert/strict';
import { flatten } from '../../src/geometry/spline.js';
import { createState } from '../../src/layout/common/layout-state.js';
import { routeAt } from '../../src/layout/common/routes.js';
import { prepareLayout } from '../../src/layout/input/prepare.js';
import { layeredLayout } from '../../src/layout/layered/index.js';
import { runAtOnce } from '../../src/support/slices.js';

const refuse = ({ message }) => assert.fail(message);

/**
 * Nodes and groups are those of a layout's input, and a link is `{source, target, label, sourcePorts, targetPorts}`.
 * `run` takes the layout through its steps. A link for which it has no route has no points.
 */
export function drawLayered({ nodes, links, groups = [] }, { mode = 'fresh', run = runAtOnce, ...options } = {}) {
  const prepared = prepareLayout(
    nodes.map((node) => ({ x: NaN, y: NaN, round: false, ...node, node: { data: {} } })),
    links.map((link) => ({ ...link, link: {}, labelWidth: link.label?.width ?? 0, labelHeight: link.label?.height })),
    { params: {}, forces: [], view: { width: 1200, height: 800 } },
    refuse,
    groups,
  );
  const input = { ...runAtOnce(prepared), layout: 'layered', ...options };
  const state = runAtOnce(createState(input, new Map(), refuse));
  const { boxes, routes } = run(layeredLayout(state, mode));
  return {
    routes,
    groups: groups.map((group, i) => ({ ...group, box: boxes[i] })),
    nodes: nodes.map((node, i) => ({ ...node, x: state.x[i], y: state.y[i] })),
    links: links.map((link, i) => {
      const route = routeAt(routes, i);
      const label = route?.label && { ...link.label, ...route.label };
      return { ...link, label, points: route ? flatten(route.spline, 8) : [] };
    }),
  };
}
