import { property } from 'lit/decorators/property.js';
import type { Fields } from '../model/data.js';
import { error, quote, warning, type Report } from '../model/problems.js';
import { check, choiceKind, isUnset, SIZE, TEXT } from '../model/values.js';
import {
  TEMPLATE_KINDS,
  type TemplateBuilder,
  type TemplateKind,
  type TemplateSpec,
} from '../render/template-spec.js';
import { GraphChild } from './child.js';
import { flag, kebabCase, numeric } from './converters.js';
import { inlineSource } from './inline-source.js';

const KIND = choiceKind(TEMPLATE_KINDS);
const SIZES = [
  'width',
  'height',
  'minWidth',
  'minHeight',
  'reservedWidth',
  'reservedHeight',
  'margin',
  'gap',
] as const;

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

  /**
   * Undefined where the kind is unknown.
   * @internal
   */
  toSpec(report: Report): TemplateSpec | undefined {
    const [type, name] = [this.type, this.name].map((value) => TEXT.read(value) || undefined);
    const words = Object.entries({ kind: this.kind, type, name, src: this.src }).filter(([, value]) => value);
    const where = `<graph-template${words.map(([key, value]) => ` ${key}=${quote(value)}`).join('')}>`;
    const kind = isUnset(this.kind) ? 'node' : check(KIND, this.kind, 'kind', where, report);
    if (!kind) return undefined;
    const size = (key: (typeof SIZES)[number] | 'minZoom' | 'maxZoom'): number | undefined =>
      check(SIZE, this[key], kebabCase(key), where, report);
    const sizes = Object.fromEntries(SIZES.map((key) => [key, size(key)]));
    const given: Fields = {
      ...sizes,
      defaultWidth: sizes.width,
      defaultHeight: sizes.height,
      icon: this.icon,
      isContainer: this.container,
      container: this.container,
    };
    const definition = Object.fromEntries(Object.entries(given).filter(([, value]) => !isUnset(value)));
    const spec = {
      kind,
      type,
      name,
      where,
      definition,
      schema: this.schema,
      minZoom: size('minZoom'),
      maxZoom: size('maxZoom'),
    };
    return { ...spec, ...this.sourceOf(where, kind) };
  }

  private sourceOf(
    where: string,
    kind: TemplateKind,
  ): Pick<TemplateSpec, 'builder' | 'text' | 'src' | 'fault'> {
    if (typeof this.builder === 'function') return { builder: this.builder };
    if (!isUnset(this.source)) return { text: String(this.source) };
    if (this.src) return { src: this.src };
    const script = this.querySelector(':scope > script:not([type*=json])');
    if (script) return { text: script.textContent };
    const content = this.querySelector<HTMLTemplateElement>(':scope > template')?.content;
    if (content) {
      this.contentObserver ??= new MutationObserver(() => this.notify());
      this.contentObserver.observe(content, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    }
    if (kind === 'style') return { text: (content ?? this).textContent };
    const { text, broken } = inlineSource(content ?? this, kind === 'tooltip');
    if (!text.trim()) return { fault: warning('empty-template', `The ${where} has no source.`, where) };
    if (!broken) return { text };
    const message =
      `In the ${where}, the HTML parser has destroyed nunjucks code in the tag ${broken}: it stands between ` +
      'attributes, or has quotes like those around it. Put the source in a <script type="text/nunjucks"> child.';
    return { fault: error('template-mangled', message, where) };
  }
}
