import { ReactiveElement, type PropertyDeclaration } from 'lit';

/** Fired on a `<graph-view>`, without bubbling, when a property of one of its children has changed. */
export const CHILD_CHANGE = 'graph-view-child-change';

/** A child that describes something to its `<graph-view>`, and draws nothing itself. */
export class GraphChild extends ReactiveElement {
  /** @internal */
  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, oldValue, options);
    if (name !== undefined && this[name as keyof this] !== oldValue) this.notify();
  }

  protected notify(): void {
    if (this.isConnected) this.closest('graph-view')?.dispatchEvent(new Event(CHILD_CHANGE));
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** The children of a `<graph-view>` with one tag name, also inside wrappers, once they have taken their properties. */
export async function childrenOf<T extends GraphChild>(host: Element, tag: string): Promise<T[]> {
  const children = [...host.querySelectorAll(tag)].filter((child) => child instanceof GraphChild) as T[];
  // Properties that were set before the script loaded are restored in the first update.
  await Promise.all(
    children.filter((child) => child.isConnected && !child.hasUpdated).map((child) => child.updateComplete),
  );
  return children;
}
