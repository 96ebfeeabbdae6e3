/** What the user is pointing at, holding and choosing. */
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
  /** What the page has picked out, also where it is not drawn now. It is never empty. */
  highlight?: Set<SceneItem>;
  private undimmedFor?: { key: Iterable<SceneItem>; items: Set<SceneItem> };

  /** The highlight, or else a hovered node with its neighbours, and what holds them. All else is dimmed. */
  get undimmed(): Set<SceneItem> | undefined {
    const { hovered, highlight } = this;
    const node = hovered?.kind === 'node' && !hovered.size && this.dragged.size === 0 ? hovered : undefined;
    const key = highlight ?? node?.links;
    if (!key || this.invalidTargets) return undefined;
    if (this.undimmedFor?.key !== key) {
      const items = highlight ?? [node!, ...node!.links.map((link) => link.otherEnd(node!)), ...key];
      const withHolders = (item: SceneItem): SceneItem[] =>
        item.kind === 'node' ? (item.collapsedInto ?? item).lineage : [item];
      this.undimmedFor = { key, items: new Set([...items].flatMap(withHolders)) };
    }
    return this.undimmedFor.items;
  }

  setHighlight(items: SceneItem[]): void {
    this.highlight = items.length > 0 ? new Set(items) : undefined;
  }

  isSelected(item: SceneItem): boolean {
    return this.selected.has(item as SceneNode);
  }

  /** The item's states, as the words of its `part`. */
  statesOf(item: SceneItem): string {
    const dimmed = this.invalidTargets
      ? this.invalidTargets.has(item as SceneNode)
      : this.undimmed?.has(item) === false;
    return (
      (this.isSelected(item) ? ' selected' : '') +
      (this.hovered === item ? ' hovered' : '') +
      (this.focused === item ? ' focused' : '') +
      (this.dragged.has(item) ? ' dragged' : '') +
      (this.target === item ? ' target' : '') +
      (this.highlight?.has(item) ? ' highlighted' : '') +
      (dimmed ? ' dimmed' : '')
    );
  }

  /** Lets go of the items that are no longer drawn. The highlight keeps all that `exists`. */
  keepShown(exists: (item: SceneItem) => boolean): void {
    this.setHighlight([...(this.highlight ?? [])].filter(exists));
    for (const key of ['hovered', 'focused', 'pressed', 'target'] as const)
      if (!this[key]?.shown) this[key] = undefined;
    for (const set of [this.selected, this.dragged])
      for (const item of set) if (!item.shown) set.delete(item as SceneNode);
  }
}
