import type { SceneLink, SceneNode } from './items.js';
import { groupOf } from './item-style.js';
import type { Scene } from './scene.js';

/** The legend entry that an item belongs to: a scale's, or its group or type, with its colour if that is its own. */
export function legendKey({ features: { scales } }: Scene, item: SceneNode | SceneLink): string {
  return (
    scales?.keyOf(item) ??
    (item.kind === 'link'
      ? `link ${item.item.type ?? ''}`
      : JSON.stringify([groupOf(item), item.style?.ownColor ? item.style.color : undefined]))
  );
}
