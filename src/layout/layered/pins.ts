/** Has the last word on a finished diagram: pins and bounds. */
import { addBoxes, centredBox, emptyBox, placeBox, sizeOf, union, type Box } from '../../geometry/box.js';
import type { Steps } from '../../support/slices.js';
import { allNodes, constrain, isPinned, type LayoutState } from '../common/layout-state.js';
import { removeOverlaps } from '../common/remove-overlaps.js';
import type { LayoutInput } from '../types.js';
import { fitInView } from '../common/transform.js';

/** Pins the nodes that the user has dragged. Returns the input as it would be without those drags. */
export function withDragsPinned({ input, fx, fy }: LayoutState): LayoutInput {
  const [x, y] = [input.x.slice(), input.y.slice()];
  for (const [node, home] of input.dragged ?? [])
    [fx[node], fy[node], x[node], y[node]] = [x[node], y[node], home.x, home.y];
  return { ...input, x, y };
}

/** For each group, the box around the nodes and containers in it. */
function contentsOf(
  { input: { groups, groupOf, halfWidth, halfHeight }, x, y }: LayoutState,
  boxes: Box[],
): Box[] {
  const sizes = new Map(groups.map(({ node }, group) => [node, sizeOf(boxes[group])]));
  const contents = groups.map(emptyBox);
  for (const [node, innermost] of groupOf) {
    const { width, height } = sizes.get(node) ?? { width: 2 * halfWidth[node], height: 2 * halfHeight[node] };
    const box = placeBox(centredBox(width, height), x[node], y[node]);
    for (let group = innermost; group >= 0; group = groups[group].parent)
      contents[group] = union(contents[group], box);
  }
  return contents;
}

/** Returns the nodes that are no longer where their routes expect them. */
export function* applyPins(state: LayoutState, boxes: Box[]): Steps<Set<number>> {
  const { input, x, y, fx, fy, bounds } = state;
  const nodes = allNodes(input);
  if (!bounds.exist && !nodes.some((node) => isPinned(state, node))) return new Set();
  const before = { x: x.slice(), y: y.slice() };
  const held = contentsOf(state, boxes);
  // A pinned container takes all that is in it along.
  const shifts: number[][] = [];
  input.groups.forEach(({ node, parent }, group) => {
    const around = shifts[parent] ?? [0, 0];
    shifts[group] = [fx[node] - x[node], fy[node] - y[node]].map((way, axis) =>
      Number.isNaN(way) ? around[axis] : way,
    );
  });
  for (const [node, group] of input.groupOf)
    [x[node], y[node]] = [x[node] + shifts[group][0], y[node] + shifts[group][1]];
  if (input.bounded) fitInView(state, nodes);
  constrain(state);
  // The scene keeps what is in containers apart, and the rest off them.
  if (input.groups.every(({ node }) => node < 0)) yield* removeOverlaps(state, nodes);
  // A cluster keeps its margins around its members, and a container its size.
  contentsOf(state, boxes).forEach((content, group) => {
    const { node } = input.groups[group];
    boxes[group] =
      node < 0
        ? addBoxes(boxes[group], addBoxes(content, held[group], -1))
        : placeBox(boxes[group], x[node] - before.x[node], y[node] - before.y[node]);
  });
  return new Set(
    nodes.filter((node) => Math.abs(x[node] - before.x[node]) + Math.abs(y[node] - before.y[node]) > 0.01),
  );
}
