import type { Fields } from '../../model/data.js';
import type { Batch } from '../../model/edits.js';
import type { SceneNode } from '../../scene/items.js';

export type EditAction =
  | 'add'
  | 'change'
  | 'delete'
  | 'move'
  | 'resize'
  | 'link'
  | 'reconnect'
  | 'rename'
  | 'paste'
  | 'undo'
  | 'redo';

/** The commands through which every gesture edits. Each returns whether the edit was made. */
export interface Commands {
  add(batch: Batch<Fields>, action: EditAction): boolean;
  change(batch: Batch<Fields>, action: EditAction): boolean;
  delete(batch: Batch<string>): boolean;
  undo(): boolean;
  redo(): boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  mayLink(source: SceneNode, target: SceneNode, link?: Fields): boolean;
  mayContain(container: SceneNode | undefined, child: SceneNode): boolean;
}
