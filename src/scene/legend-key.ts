import type { SceneLink, SceneNode } from './items.js';
import { groupOf } from './item-style.js';

/** The legend entry that an item belongs to: its group or type, and its colour where that is not the group's. */
export function legendKey(item: SceneNode | SceneLink): string {
  if (item.kind === 'link') return `link ${item.item.type ?? ''}`;
  return JSON.stringify([groupOf(item), item.style?.ownColor ? item.style.color : undefined]);
}
