/** Describes a scene to a layout. Most see each top-level container as one body. */
import { sizeOf } from '../../geometry/box.js';
import { isCircle } from '../../geometry/outline.js';
import { LABEL_MARGIN } from '../../layout/common/default-params.js';
import { prepareLayout } from '../../layout/input/prepare.js';
import type { LayoutInput, LayoutLink, LayoutNode, LayoutSettings } from '../../layout/types.js';
import type { Report } from '../../support/problems.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import type { ItemSet, SceneNode } from '../items.js';
import { blockOf, outsideLabel } from '../labels/sides.js';
import type { Scene } from '../scene.js';
import type { Theme } from '../theme.js';

/** Past this many links, their labels are too small to read at the fitted zoom, and get no room. */
const MAX_MEASURED_LINKS = 2000;

/** The items that a layout works on, in the order of its input. */
export interface LayoutItems extends ItemSet {
  indices: Map<SceneNode, number>;
  /** They are only those near a change. */
  isPart?: boolean;
}

/** A layered layout works on all that is drawn. Any other also places the members of collapsed clusters. */
export function* layoutItemsOf(scene: Scene): Steps<LayoutItems> {
  const isLayered = scene.features.routing?.isLayered;
  const visible = isLayered ? scene : scene.afterUserFilters;
  const isFlat = isLayered || scene.nested.length === 0;
  const nodes = isFlat ? visible.nodes : visible.nodes.filter((node) => !node.parent);
  const links = isFlat
    ? visible.links
    : visible.links.filter(({ source, target }) => source.root !== target.root);
  const indices = new Map<SceneNode, number>();
  yield* eachInSteps(nodes, (node) => indices.set(node, indices.size));
  return { nodes, links, indices };
}

/** Whether the data places a node, or all that is in it. */
function isGiven({ item, children }: SceneNode): boolean {
  return (
    !!item.corner ||
    ((item.fx ?? item.x) !== undefined && (item.fy ?? item.y) !== undefined) ||
    (children.length > 0 && children.every(isGiven))
  );
}

export function* layoutInputOf(
  scene: Scene,
  theme: Theme,
  items: LayoutItems,
  settings: LayoutSettings,
  report: Report,
): Steps<LayoutInput> {
  const nodes: LayoutNode[] = [];
  yield* eachInSteps(items.nodes, (node) => {
    const { item, targetX, targetY, fx, fy, layoutGeometry, style, cluster } = node;
    const { width, height } = sizeOf(layoutGeometry.outline.box);
    nodes.push({
      node: item,
      x: targetX,
      y: targetY,
      fx,
      fy,
      isGiven: isGiven(node),
      width: width * style.scale,
      height: height * style.scale,
      round: isCircle(layoutGeometry.outline),
      cluster: cluster && scene.clusters.chainOf(cluster).at(-1)!.id,
    });
  });
  const links: LayoutLink[] = [];
  // Where nothing is left out, a node's own index spares the search.
  const indexOf = (end: SceneNode): number =>
    items.nodes[end.item.index] === end
      ? end.item.index
      : (items.indices.get(end) ?? items.indices.get(end.root)!);
  yield* eachInSteps(items.links, (link) => {
    const label =
      items.links.length <= MAX_MEASURED_LINKS &&
      link.style.labelVisibility === 'always' &&
      outsideLabel(link);
    const source = indexOf(link.source);
    const target = indexOf(link.target);
    const labelWidth = label ? blockOf(link, label, theme).width : 0;
    const { item } = link;
    const needed =
      (nodes[source].width + nodes[target].width) / 2 + labelWidth + LABEL_MARGIN + link.style.arrowSize;
    const isShort = label && item.stretches && item.distance! < needed;
    links.push({ link: isShort ? { ...item, distance: needed } : item, source, target, labelWidth });
  });
  const { routing } = scene.features;
  const params = { ...routing?.forceDefaults(), ...settings.params };
  const input = yield* prepareLayout(nodes, links, { ...settings, params }, report);
  routing?.describeForces(items, input);
  return input;
}
