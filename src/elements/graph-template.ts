import { property } from 'lit/decorators/property.js';
import type { TemplateBuilder, TemplateKind } from '../render/template-spec.js';
import { GraphChild } from './child.js';
import { flag, numeric } from './converters.js';

/**
 * Defines how its parent `<graph-view>` draws nodes, links or clusters, as SVG with nunjucks expressions.
 *
 * @tagname graph-template
 */
export class GraphTemplate extends GraphChild {
  /** What the template draws. The default is `node`. */
  @property() kind?: TemplateKind;
  /** The type of the items that it draws. A template with no `type` and no `name` draws all items that have no other. */
  @property() type?: string;
  /** The name of an icon, or the name by which other templates include this one. */
  @property() name?: string;
  /** The template's source text. It takes priority over `src` and the element's children. */
  @property() source?: string;
  /** The URL of the template's source. It takes priority over the element's children. */
  @property() src?: string;
  /** A function to use instead of a source. It receives the template's variables and returns an SVG or an HTML element. */
  @property({ attribute: false }) builder?: TemplateBuilder;
  /** A JSON Schema that each node's `payload` is checked against: an object, JSON text or a URL. */
  @property() schema?: string | object;
  /** The template is used only at this zoom and above. */
  @property({ attribute: 'min-zoom', converter: numeric }) minZoom?: number;
  /** The template is used only below this zoom. */
  @property({ attribute: 'max-zoom', converter: numeric }) maxZoom?: number;
  /** The name of the icon in the `icon` variable. It is the default for `definition.icon`. */
  @property() icon?: string;
  /** Makes the template's nodes containers, even when they are empty. It sets `definition.isContainer`. */
  @property({ converter: flag }) container = false;
  /** The `drawOption.width` of a node that has no width. It is the default for `definition.defaultWidth`. */
  @property({ converter: numeric }) width?: number;
  /** The `drawOption.height` of a node that has no height. It is the default for `definition.defaultHeight`. */
  @property({ converter: numeric }) height?: number;
  /** The smallest width of a container. It is the default for `definition.minWidth`. */
  @property({ attribute: 'min-width', converter: numeric }) minWidth?: number;
  /** The smallest height of a container. It is the default for `definition.minHeight`. */
  @property({ attribute: 'min-height', converter: numeric }) minHeight?: number;
  /** The part of a container's width that children cannot use. It is the default for `definition.reservedWidth`. */
  @property({ attribute: 'reserved-width', converter: numeric }) reservedWidth?: number;
  /** The part of a container's height that children cannot use. It is the default for `definition.reservedHeight`. */
  @property({ attribute: 'reserved-height', converter: numeric }) reservedHeight?: number;
  /** The space around a container's children, 14 pixels if unset. It is the default for `definition.margin`. */
  @property({ converter: numeric }) margin?: number;
  /** The space between a container's children, 32 pixels if unset. It is the default for `definition.gap`. */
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
