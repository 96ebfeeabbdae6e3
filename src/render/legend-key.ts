import type { SceneLink, SceneNode } from './items.js';
import { groupOf } from './looks.js';

/** The legend entry that an item belongs to: its group or type, else its colour. */
export function legendKey(item: SceneNode | SceneLink): string {
  if (item.kind === 'link') return `link ${item.item.type ?? ''}`;
  const group = groupOf(item);
  return group === undefined ? `color ${item.look?.color}` : `group ${group}`;
}
