/** Where nodes were, so that undoing an edit also takes back what it did to the nodes around it. */
import type { SceneNode } from '../../scene/items.js';
import type { Scene } from '../../scene/scene.js';

/** It is never changed, so that several steps can share one. */
export interface PositionSnapshot {
  nodes: readonly { id: string }[];
  /** For each node: x, y, fx and fy, with NaN for what it has not. */
  values: Float64Array;
  /** Puts back a diagram's routes and boxes. */
  restoreDiagram?: () => void;
}

export const NO_POSITIONS: PositionSnapshot = { nodes: [], values: new Float64Array() };

/** The present positions of some nodes. */
export function positionsOf(nodes: readonly SceneNode[]): PositionSnapshot {
  const values = new Float64Array(4 * nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    values[4 * index] = node.targetX;
    values[4 * index + 1] = node.targetY;
    values[4 * index + 2] = node.fx ?? NaN;
    values[4 * index + 3] = node.fy ?? NaN;
  }
  return { nodes, values };
}

/** The positions that pass a test. The result holds on to no node, which may leave the graph with its drawing. */
export function only(
  positions: PositionSnapshot,
  test: (index: number) => boolean = () => true,
): PositionSnapshot {
  const [nodes, values]: [{ id: string }[], number[]] = [[], []];
  positions.nodes.forEach((node, index) => {
    if (!test(index)) return;
    nodes.push({ id: node.id });
    values.push(...positions.values.subarray(4 * index, 4 * index + 4));
  });
  return { ...positions, nodes, values: Float64Array.from(values) };
}

/** Of what `positionsOf` gave, the positions that are no longer the same. */
export function changedSince(positions: PositionSnapshot): PositionSnapshot {
  const { nodes, values } = positions;
  return only(positions, (index) => {
    const node = nodes[index] as SceneNode;
    const at = 4 * index;
    return (
      node.targetX !== values[at] ||
      node.targetY !== values[at + 1] ||
      !Object.is(node.fx ?? NaN, values[at + 2]) ||
      !Object.is(node.fy ?? NaN, values[at + 3])
    );
  });
}

/** `edited` are the nodes that the edit names. Any other that has been pinned since stays so. */
export function restoreSnapshot(
  scene: Scene,
  positions: PositionSnapshot,
  edited: ReadonlySet<string>,
): void {
  positions.restoreDiagram?.();
  // Each child's own position is the truth again, and not its offset in a container that may have had another size.
  for (const node of scene.all.nodes) if (node.placed) node.offset = undefined;
  positions.nodes.forEach(({ id }, index) => {
    const [x, y, fx, fy] = Array.from(positions.values.subarray(4 * index, 4 * index + 4), (value) =>
      Number.isNaN(value) ? undefined : value,
    );
    const node = scene.nodeById.get(id);
    const isPinnedSince = fx === undefined && node?.fx !== undefined && !edited.has(id);
    if (node && x !== undefined && !isPinnedSince) Object.assign(node, { fx, fy }).setTarget(x, y!);
  });
}
