/** Describes a scene to a layout that places all that is drawn, also inside groups, and routes the links. */
import type { Box } from '../../../geometry/box.js';
import { packRoutes } from '../../../layout/common/route-list.js';
import type { LayoutGroup, LayoutInput, LayoutSettings } from '../../../layout/types.js';
import { resolver } from '../../../model/accessor.js';
import type { Report } from '../../../support/problems.js';
import { eachInSteps, type Steps } from '../../../support/slices.js';
import { NUMBER } from '../../../support/value-checks.js';
import { TITLE_INSET } from '../../items.js';
import type { LayoutItems } from '../../layout/input.js';
import type { Scene } from '../../scene.js';
import type { Theme } from '../../theme.js';
import { paddingFor, widthFor } from './cluster-boxes.js';
import { groupTreeOf, type Group } from './groups.js';
import { hintsOf } from './hints.js';
import { linkLabelSize, MAX_MEASURED, nodeLabelSize, titleSize } from './labels.js';
import { portsOf } from './ports.js';

function groupOf(group: Group, theme: Theme): Pick<LayoutGroup, 'padding' | 'minSize' | 'titleWidth'> {
  if (group.kind === 'cluster') {
    const title = titleSize(group, theme);
    return {
      padding: paddingFor(title),
      minSize: { width: widthFor(title), height: 0 },
      titleWidth: title.width && TITLE_INSET.x + title.width,
    };
  }
  const title = !group.templated && group.style.inside;
  return {
    padding: group.insets as Box,
    minSize: group.wantedSize!,
    titleWidth: title ? TITLE_INSET.x + title.width : 0,
  };
}

/** Adds groups, ports, labels and what the picture is like now to an input. Returns the groups in its order. */
export function* describeDiagram(
  scene: Scene,
  theme: Theme,
  items: LayoutItems,
  input: LayoutInput,
  { params }: LayoutSettings,
  report: Report,
): Steps<Group[]> {
  const { nodes, links, indices } = items;
  const { groups, parents } = groupTreeOf(scene);
  input.groups = groups.map((group) => ({
    ...groupOf(group, theme),
    parent: parents.get(group) ?? -1,
    node: group.kind === 'node' ? indices.get(group)! : -1,
  }));
  const layerOf = resolver(params.nodeLayer, NUMBER, report);
  input.nodeLayer = new Float64Array(nodes.length);
  yield* eachInSteps(nodes, (node) => {
    const index = indices.get(node)!;
    const { wantedSize, size, dragged, home } = node;
    if (parents.has(node)) input.groupOf.set(index, parents.get(node)!);
    // The size that a container has now came from the last layout, and is no input to the next.
    if (size)
      [input.halfWidth[index], input.halfHeight[index]] = [wantedSize!.width / 2, wantedSize!.height / 2];
    const label = nodes.length <= MAX_MEASURED && nodeLabelSize(node, theme);
    if (label) input.nodeLabels.set(index, label);
    input.nodeLayer![index] = node.collapsedCluster ? NaN : (layerOf(node.item) ?? NaN);
    if (node.collapsedCluster)
      input.isGiven[index] = Number(node.collapsedCluster.members.every(({ item }) => item.x !== undefined));
    if (dragged && home && Math.hypot(home.x - node.targetX, home.y - node.targetY) > 0.5)
      (input.dragged ??= new Map()).set(index, home);
  });
  const along = input.direction === 'left' || input.direction === 'right' ? 'width' : 'height';
  let index = 0;
  yield* eachInSteps(links, (link) => {
    const { width = 0, height = 0 } = (links.length <= MAX_MEASURED && linkLabelSize(link, theme)) || {};
    const size = { width, height };
    // The labels at a link's ends need length, and stand beside it.
    for (const { block } of Object.values(link.style.endLabels ?? {})) size[along] += block[along];
    [input.labelWidth[index], input.labelHeight[index]] = [size.width, size.height];
    for (const end of ['source', 'target'] as const) {
      const ports = portsOf(link, end);
      if (ports) input[`${end}Ports`].set(index, ports);
    }
    index++;
  });
  input.hints = hintsOf(scene, items, groups, report);
  input.routes = yield* packRoutes(links.map(({ laidOut }) => laidOut));
  return groups;
}
