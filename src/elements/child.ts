import { ReactiveElement, type PropertyDeclaration } from 'lit';
import { CHILD_CHANGE } from '../viewer/attributes.js';

/** A child that describes something to its `<graph-view>`, and draws nothing itself. */
export class GraphChild extends ReactiveElement {
  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // The first update restores the properties that were set before the upgrade. Later, it would overwrite newer values.
    if (!this.hasUpdated) this.performUpdate();
  }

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
