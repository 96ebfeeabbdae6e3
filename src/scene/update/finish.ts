import { affectsGeometry, type Changes } from './changes.js';
import type { PassInput, Updates } from './step.js';

/** Marks what was worked out from the scene as stale. A new label alone leaves the routes and the canvas as they are. */
export function* finish({ scene }: PassInput, changes: Changes): Updates {
  if (affectsGeometry(changes)) yield scene.propagate();
  else scene.labelVersion++;
}
