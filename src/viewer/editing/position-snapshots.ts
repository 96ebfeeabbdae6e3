/** Where nodes were, so that undoing an edit also takes back what it did to the nodes around it. */
import type { Scene } from '../../scene/scene.js';

type SavedPosition = [x: number, y: number, fx: number | undefined, fy: number | undefined];
export type PositionSnapshot = Map<string, SavedPosition> & {
  /** Puts back a diagram's routes and boxes. */
  restoreDiagram?: () => void;
};

/** The present places of some nodes, or of all. */
export function snapshotOf(scene: Scene, ids: Iterable<string> = scene.nodeById.keys()): PositionSnapshot {
  const places: PositionSnapshot = new Map();
  for (const id of ids) {
    const node = scene.nodeById.get(id);
    if (node?.placed) places.set(id, [node.targetX, node.targetY, node.fx, node.fy]);
  }
  places.restoreDiagram = scene.diagram?.snapshot();
  return places;
}

/** Forgets the places that are still the same, except those of `kept`. */
export function keepChanged(
  places: PositionSnapshot,
  now: PositionSnapshot,
  kept: ReadonlySet<string>,
): void {
  for (const [id, place] of places) {
    if (!kept.has(id) && now.get(id)?.every((value, index) => value === place[index])) places.delete(id);
  }
}

/** `edited` are the nodes that the edit names. Any other that has been pinned since stays so. */
export function restoreSnapshot(scene: Scene, places: PositionSnapshot, edited: ReadonlySet<string>): void {
  places.restoreDiagram?.();
  // Each child's own position is the truth again, and not its offset in a container that may have had another size.
  for (const node of scene.all.nodes) if (node.placed) node.offset = undefined;
  for (const [id, [x, y, fx, fy]] of places) {
    const node = scene.nodeById.get(id);
    const isPinnedSince = fx === undefined && node?.fx !== undefined && !edited.has(id);
    if (node && !isPinnedSince) Object.assign(node, { fx, fy }).setTarget(x, y);
  }
}
