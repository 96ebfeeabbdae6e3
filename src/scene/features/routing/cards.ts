import type { SceneNode } from '../../items.js';
import type { Scene } from '../../scene.js';

/** A template's drawing, a box, or another shape that holds its label. A link behind one seems to end on it. */
function isCard({ templated, style }: SceneNode): boolean {
  return templated || style.shape === 'box' || (style.shape !== 'circle' && !!(style.inside ?? style.fitted));
}

export function hasCards({ nodes }: Scene): boolean {
  return nodes.some(isCard);
}
