/** Eases what is shown toward where it is heading. Only the way there depends on the frame rate. */
import type { Scene } from '../scene/scene.js';

/** Milliseconds in which about two thirds of the remaining way is covered. */
const EASE_MS = 70;
/** Screen pixels within which a movement is over. */
export const ARRIVED = 0.3;

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** The share of the remaining way to go in a frame. */
export function easeShare(elapsed: number): number {
  return 1 - Math.exp(-elapsed / EASE_MS);
}

/** Moves every node a share of its way. Returns whether any has further to go. */
export function easeNodes(scene: Scene, share: number, zoom: number): boolean {
  const { clusters } = scene;
  const nodes = clusters.leaving.length > 0 ? [...scene.nodes, ...clusters.leaving] : scene.nodes;
  let farthest = 0;
  for (const node of nodes) {
    const goal = node.collapsedInto ?? node;
    const way = Math.abs(goal.targetX - node.x) + Math.abs(goal.targetY - node.y);
    if (way > farthest) farthest = way;
  }
  if (farthest === 0 && clusters.leaving.length === 0) return false;
  const arrived = farthest * (1 - share) * zoom < ARRIVED;
  for (const node of nodes) {
    const goal = node.collapsedInto ?? node;
    node.x = arrived ? node.targetX : node.x + (goal.targetX - node.x) * share;
    node.y = arrived ? node.targetY : node.y + (goal.targetY - node.y) * share;
  }
  if (arrived) clusters.leaving = [];
  scene.geometryVersion++;
  return !arrived;
}
