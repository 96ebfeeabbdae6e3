/** Keeps clusters apart as boxes. The cluster force takes each for a disc, which leaves out the corners. */
import { addBoxes, centreOf, grow, sizeOf, type Box } from '../../../geometry/box.js';
import { groupBy } from '../../../support/group-by.js';
import { isBreak, type Steps } from '../../../support/slices.js';
import { edgesOf, FreeSpace } from '../../common/free-space.js';
import { allNodes, isPinned, type LayoutState } from '../../common/layout-state.js';
import { boxOf, middleOf, shift } from '../../common/transform.js';

/** Pixels kept free around each box. */
const MARGIN = 6;

export interface ClusterBox {
  nodes: number[];
  box: Box;
}

export function clusterBoxes(state: LayoutState): ClusterBox[] {
  const { input } = state;
  const members = allNodes(input).filter((node) => input.cluster[node] >= 0);
  return [...groupBy(members, (node) => input.cluster[node])].map(([cluster, nodes]) => {
    const { margins, minWidth } = input.refinement!.clusters[cluster];
    const box = addBoxes(edgesOf(boxOf(state, nodes)), margins);
    return { nodes, box: grow({ ...box, right: Math.max(box.right, box.left + minWidth) }, MARGIN) };
  });
}

/** Moves each cluster as a whole, and each node that is in none, to free room nearby. Steered ones stay. */
export function* separateClusters(state: LayoutState): Steps {
  const { input, axisLocks, bounds, defaults, forces } = state;
  const clusters = clusterBoxes(state);
  if (clusters.length === 0 || bounds.exist || !forces.some(({ type }) => type === 'collide')) return;
  const loose = allNodes(input)
    .filter((node) => input.cluster[node] < 0)
    .map((node) => ({ nodes: [node], box: edgesOf(boxOf(state, [node], defaults.padding(node) / 2)) }));
  const [middleX, middleY] = middleOf(state, allNodes(input));
  const bodies = [...clusters, ...loose].map(({ nodes, box }) => {
    const { x, y } = centreOf(box);
    const { width, height } = sizeOf(box);
    return {
      nodes,
      shape: { x, y, halfWidth: width / 2, halfHeight: height / 2 },
      rank: nodes.some((node) => isPinned(state, node) || axisLocks[node]) ? 0 : nodes.length > 1 ? 1 : 2,
      distance: Math.hypot(x - middleX, y - middleY),
    };
  });
  bodies.sort((a, b) => a.rank - b.rank || a.distance - b.distance);
  const space = new FreeSpace(2 * defaults.length);
  for (const [i, { nodes, shape, rank }] of bodies.entries()) {
    if (isBreak(i)) yield;
    const { x, y } = shape;
    if (rank === 0) space.take(shape);
    else space.settle(shape);
    shift(state, nodes, shape.x - x, shape.y - y);
  }
}
