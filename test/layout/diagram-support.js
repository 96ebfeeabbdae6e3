/** Runs the layered layout on plain boxes. */
import assert from 'node:assert/strict';
import { flatten } from '../../src/geometry/spline.js';
import { createState } from '../../src/layout/common/layout-state.js';
import { routeAt } from '../../src/layout/common/route-list.js';
import { prepareLayout } from '../../src/layout/input/prepare.js';
import { layeredLayout } from '../../src/layout/layered/index.js';
import { runAtOnce } from '../../src/support/slices.js';

const sparse = (items, key) =>
  new Map(items.map((item, i) => [i, item[key]]).filter(([, value]) => value !== undefined));
const refuse = ({ message }) => assert.fail(message);

/**
 * Nodes and groups are those of a layout's input, and a link is `{source, target, label, sourcePorts, targetPorts}`.
 * `run` takes the layout through its steps. A link for which it has no route has no points.
 */
export function drawLayered(
  { nodes, links, groups = [] },
  { mode = 'fresh', run = runAtOnce, engine = layeredLayout, ...options } = {},
) {
  const prepared = prepareLayout(
    nodes.map((node) => ({ x: NaN, y: NaN, round: false, ...node, node: { data: {} } })),
    links.map((link) => ({
      ...link,
      link: {},
      labelWidth: link.label?.width ?? 0,
    })),
    { params: {}, forces: [], view: { width: 1200, height: 800 } },
    refuse,
  );
  const input = { ...runAtOnce(prepared), layout: 'layered', ...options, groups };
  input.labelHeight = Float64Array.from(links, ({ label }) => label?.height ?? 0);
  input.groupOf = sparse(nodes, 'group');
  input.nodeLabels = sparse(nodes, 'label');
  for (const key of ['sourcePorts', 'targetPorts']) input[key] = sparse(links, key);
  const state = runAtOnce(createState(input, new Map(), refuse));
  const { boxes, routes } = run(engine(state, mode));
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

/** A graph and options for `drawLayered`, with a little of everything. */
export function generatedDiagram(random) {
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const labelled = (chance) =>
    random() < chance ? { width: 20 + below(90), height: pick([13, 26]) } : undefined;
  const groups = Array.from({ length: pick([0, 0, 1, 3, 5]) }, (_, index) => ({
    parent: below(index + 1) - 1,
    node: -1,
    padding: { left: 14, top: 34, right: 14, bottom: 14 },
    minSize: { width: pick([40, 220]), height: pick([40, 40, 200]) },
    titleWidth: pick([0, 60]),
  }));
  const count = groups.length + 2 + below(14);
  const nodes = Array.from({ length: count }, (_, index) => {
    const group = index < groups.length ? index : below(groups.length + 1) - 1;
    const [width, height] = [40 + 2 * below(50), 24 + 2 * below(30)];
    const ports = [[-1, 0], [1, 0], [0, -1], [0, 1]].flatMap(([x, y]) =>
      [-0.3, 0.2].map((along) => ({ x: width * (x / 2 || along), y: height * (y / 2 || along), normal: { x, y } })),
    ); // prettier-ignore
    const dot = { width: 14, height: 14, round: true, label: labelled(0.8) };
    return {
      group: group < 0 ? undefined : group,
      ...pick([{ width, height }, { width, height, ports }, dot]),
    };
  });
  for (const group of groups.filter(() => random() < 0.5))
    group.node =
      nodes.push({ width: 40, height: 40, group: group.parent < 0 ? undefined : group.parent }) - 1;
  const links = Array.from({ length: below(1.6 * count) }, () => {
    const [source, target] = [below(nodes.length), below(nodes.length)];
    const portsOf = ({ ports }) => ports && pick([ports, [pick(ports)], [pick(ports)]]);
    return {
      source,
      target,
      label: labelled(0.3),
      sourcePorts: portsOf(nodes[source]),
      targetPorts: portsOf(nodes[target]),
    };
  });
  const layered = pick([0, 0, 0.4]);
  const options = {
    direction: pick(['down', 'down', 'right', 'up', 'left']),
    linkShape: pick(['smooth', 'orthogonal', 'straight']),
    nodeLayer: Float64Array.from(nodes, (_, index) =>
      index < count && random() < layered ? 2 * below(3) : NaN,
    ),
    ...pick([{}, {}, { nodeGap: 10, layerGap: 30 }]),
  };
  return [{ nodes, links, groups }, options];
}
