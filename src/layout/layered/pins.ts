/** Has the last word on a finished diagram: pins and bounds. */
import { placeBox, type Box } from '../../geometry/box.js';
import type { Steps } from '../../support/slices.js';
import { allNodes, constrain, isPinned, type LayoutState } from '../common/layout-state.js';
import { removeOverlaps } from '../common/remove-overlaps.js';
import { fitInView } from '../common/transform.js';

/** Returns the nodes that are no longer where their routes expect them. */
export function* applyPins(state: LayoutState, boxes: Box[]): Steps<Set<number>> {
  const { input, x, y, fx, fy, bounds } = state;
  const nodes = allNodes(input);
  if (!bounds.exist && !nodes.some((node) => isPinned(state, node))) return new Set();
  const before = { x: x.slice(), y: y.slice() };
  // A pinned container takes all that is in it along.
  const shifts: number[][] = [];
  input.groups.forEach(({ node, parent }, group) => {
    const around = shifts[parent] ?? [0, 0];
    shifts[group] = [fx[node] - x[node], fy[node] - y[node]].map((way, axis) =>
      Number.isNaN(way) ? around[axis] : way,
    );
    boxes[group] = placeBox(boxes[group], shifts[group][0], shifts[group][1]);
  });
  for (const [node, group] of input.groupOf)
    [x[node], y[node]] = [x[node] + shifts[group][0], y[node] + shifts[group][1]];
  if (input.bounded) fitInView(state, nodes);
  constrain(state);
  // The scene keeps what is in containers apart, and the rest off them.
  if (input.groups.every(({ node }) => node < 0)) yield* removeOverlaps(state, nodes);
  return new Set(
    nodes.filter((node) => Math.abs(x[node] - before.x[node]) + Math.abs(y[node] - before.y[node]) > 0.01),
  );
}
