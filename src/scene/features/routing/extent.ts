import { boxAround, centredBox, emptyBox, placeBox, union, type Box } from '../../../geometry/box.js';
import { directRoute } from '../../link-geometry.js';
import type { Scene } from '../../scene.js';
import type { Theme } from '../../theme.js';
import { linkLabelSize, MAX_MEASURED, nodeLabelBox, nodeLabelSize } from './labels.js';

/** The box around all nodes, links and labels of a diagram, at the nodes' targets. */
export function extentOf({ nodes, links }: Scene, theme: Theme, isSideways: boolean): Box {
  let box = emptyBox();
  for (const node of nodes.filter(({ placed }) => placed)) {
    box = union(box, placeBox(node.layoutGeometry.bounds, node.targetX, node.targetY, node.style.scale));
    const label = nodes.length <= MAX_MEASURED && nodeLabelSize(node, theme);
    if (label) box = union(box, nodeLabelBox(node, label, isSideways));
  }
  const isSmall = links.length <= MAX_MEASURED;
  for (const link of links.filter(
    ({ placed, path, style }) => placed && !style.hidden && (path || isSmall),
  )) {
    const direct = link.path ? undefined : directRoute(link);
    box = union(box, link.path?.box ?? boxAround(direct!.curve));
    const [at, label] = [link.path?.label ?? direct?.middle, isSmall && linkLabelSize(link, theme)];
    if (at && label) box = union(box, placeBox(centredBox(label.width, label.height), at.x, at.y));
  }
  return box;
}
