import { property } from 'lit/decorators/property.js';
import type { TemplateBuilder, TemplateKind } from '../render/template-spec.js';
import { GraphChild } from './child.js';
import { flag, numeric } from './converters.js';

/**
 * Says how the `<graph-view>` that it is in draws some of its items: SVG with nunjucks in it.
 *
 * @tagname graph-template
 */
export class GraphTemplate extends GraphChild {
  /** What it draws. The default is `node`. */
  @property() kind?: TemplateKind;
  /** The items that it serves. Without a type and a name, it serves all that have no template of their own. */
  @property() type?: string;
  /** The name of an icon, or the name by which other templates include this one. */
  @property() name?: string;
  /** The source as text. It wins over `src` and the children. */
  @property() source?: string;
  /** The URL of the source. It wins over the children. */
  @property() src?: string;
  /** In place of a source: a function that is given the template's variables and returns an SVG element. */
  @property({ attribute: false }) builder?: TemplateBuilder;
  /** A JSON Schema for each node's `payload`: the object, its JSON, or a URL. */
  @property() schema?: string | object;
  /** It serves from this zoom up. */
  @property({ attribute: 'min-zoom', converter: numeric }) minZoom?: number;
  /** It serves below this zoom. */
  @property({ attribute: 'max-zoom', converter: numeric }) maxZoom?: number;
  /** Fills `definition.icon`. */
  @property() icon?: string;
  /** Fills `definition.isContainer`. */
  @property({ converter: flag }) container = false;
  /** Fills `definition.defaultWidth`, and so `drawOption.width`. */
  @property({ converter: numeric }) width?: number;
  /** Fills `definition.defaultHeight`, and so `drawOption.height`. */
  @property({ converter: numeric }) height?: number;
  /** Fills `definition.minWidth`. */
  @property({ attribute: 'min-width', converter: numeric }) minWidth?: number;
  /** Fills `definition.minHeight`. */
  @property({ attribute: 'min-height', converter: numeric }) minHeight?: number;
  /** Fills `definition.reservedWidth`. */
  @property({ attribute: 'reserved-width', converter: numeric }) reservedWidth?: number;
  /** Fills `definition.reservedHeight`. */
  @property({ attribute: 'reserved-height', converter: numeric }) reservedHeight?: number;
  /** Fills `definition.margin`. */
  @property({ converter: numeric }) margin?: number;
  /** Fills `definition.gap`. */
  @property({ converter: numeric }) gap?: number;

  /** The content of a `<template>` is no descendant, so the element's own observer does not see it. */
  private contentObserver?: MutationObserver;

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.contentObserver?.disconnect();
  }

  /** @internal */
  watch(content: DocumentFragment): void {
    if (!this.isConnected) return;
    this.contentObserver ??= new MutationObserver(() => this.notify());
    this.contentObserver.observe(content, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }
}
