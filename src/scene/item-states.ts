/** What the reader is pointing at, holding and choosing. */
import type { SceneItem, SceneLink, SceneNode } from './items.js';

export class ItemStates {
  hovered?: SceneItem;
  /** Where the keyboard is. */
  focused?: SceneItem;
  /** Under a finger or a button. It stays in the DOM as it is, since its gesture would end without it. */
  pressed?: SceneItem;
  readonly selected = new Set<SceneNode | SceneLink>();
  readonly dragged = new Set<SceneItem>();
  /** During an edit: the nodes that it may not end on, and the one that it would end on now. */
  invalidTargets?: Set<SceneNode>;
  target?: SceneNode;
  private highlightedFor?: { links: SceneLink[]; items: Set<SceneItem> };

  /** A hovered node with its neighbours. All else is dimmed. */
  get highlighted(): Set<SceneItem> | undefined {
    const node = this.hovered;
    if (node?.kind !== 'node' || node.size || this.dragged.size > 0 || this.invalidTargets) return undefined;
    if (this.highlightedFor?.links !== node.links) {
      const ends = [node, ...node.links.map((link) => link.otherEnd(node))];
      this.highlightedFor = {
        links: node.links,
        items: new Set([...ends.flatMap((end) => end.lineage), ...node.links]),
      };
    }
    return this.highlightedFor.items;
  }

  isSelected(item: SceneItem): boolean {
    return this.selected.has(item as SceneNode);
  }

  /** The item's states, as the words of its `part`. */
  statesOf(item: SceneItem): string {
    const dimmed = this.invalidTargets
      ? this.invalidTargets.has(item as SceneNode)
      : this.highlighted?.has(item) === false;
    return (
      (this.isSelected(item) ? ' selected' : '') +
      (this.hovered === item ? ' hovered' : '') +
      (this.focused === item ? ' focused' : '') +
      (this.dragged.has(item) ? ' dragged' : '') +
      (this.target === item ? ' target' : '') +
      (dimmed ? ' dimmed' : '')
    );
  }

  /** Lets go of the items that are no longer drawn. */
  keepShown(): void {
    for (const key of ['hovered', 'focused', 'pressed', 'target'] as const)
      if (!this[key]?.shown) this[key] = undefined;
    for (const set of [this.selected, this.dragged])
      for (const item of set) if (!item.shown) set.delete(item as SceneNode);
  }
}
