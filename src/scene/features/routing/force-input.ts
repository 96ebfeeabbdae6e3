/** What the force layout needs to know to make room for links, labels and clusters. */
import { centredBox, grow } from '../../../geometry/box.js';
import type { LayoutInput, Refinement } from '../../../layout/types.js';
import type { SceneCluster } from '../../items.js';
import type { LayoutItems } from '../../layout/input.js';
import type { Scene } from '../../scene.js';
import type { Theme } from '../../theme.js';
import { hullPadding } from '../clusters/padding.js';
import { widthFor } from './cluster-boxes.js';
import { linkLabelSize, nodeLabelSize, titleSize } from './labels.js';

/** The most of a member's label that a box makes room for, in pixels from the member. */
const LABEL_ROOM = 20;

function roomFor(cluster: SceneCluster, theme: Theme): Refinement['clusters'][number] {
  const title = titleSize(cluster, theme);
  const hasLabels = cluster.drawn.some((node) => nodeLabelSize(node, theme));
  const margins = grow(centredBox(0, 0), hullPadding(cluster) + (hasLabels ? LABEL_ROOM : 0));
  margins.top -= title.height * (1 + cluster.height);
  return { margins, minWidth: widthFor(title) };
}

export function describeRefinement(
  scene: Scene,
  theme: Theme,
  { nodes, links }: LayoutItems,
  input: LayoutInput,
  clearsLinks: boolean,
): void {
  const clusters: Refinement['clusters'] = [];
  nodes.forEach(({ cluster }, node) => {
    if (cluster) clusters[input.cluster[node]] ??= roomFor(scene.clusters.chainOf(cluster).at(-1)!, theme);
  });
  links.forEach((link, index) => {
    if (input.labelWidth[index] > 0) input.labelHeight[index] = linkLabelSize(link, theme)?.height ?? 0;
  });
  input.refinement = { clearsLinks, clusters };
}
