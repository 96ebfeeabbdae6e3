/** The attributes of one node, edge or graph, read as Graphviz reads them. */
import type { Fields } from '../../model/data.js';
import { setField } from '../../support/plain.js';
import { foreignColor } from '../shared/colors.js';
import { guessValue } from '../shared/text.js';
import { plainLabel, withNames, type Names } from './labels.js';
import type { DotAttributes } from './parse.js';

export const POINTS_PER_INCH = 72;

/** Attributes that become fields of the model, or that only Graphviz's own renderer can use. */
const CONSUMED = /^(label|tooltip|URL|href|color|fillcolor|shape|style|width|height|pos|lp|rects|_\w*draw_)$/;

/** An empty value resets an attribute. */
export function textOf(attributes: DotAttributes, name: string): string | undefined {
  return attributes.get(name)?.text || undefined;
}

/** As in Graphviz, what follows the number is ignored: `ranksep="1.2 equally"`. */
export function numberOf(attributes: DotAttributes, name: string): number | undefined {
  const number = parseFloat(textOf(attributes, name) ?? '');
  return Number.isFinite(number) ? number : undefined;
}

export function flagOf(attributes: DotAttributes, name: string): boolean | undefined {
  const text = textOf(attributes, name);
  return text === undefined ? undefined : /^(true$|yes$|0*[1-9])/i.test(text);
}

/** The first colour of a list such as `red;0.3:blue`. */
export function firstColor(list: string | undefined): string | undefined {
  return list?.split(/[:;]/).find(Boolean);
}

export class Item {
  readonly fields: Fields = {};

  /** Only the attributes in `own` become fields. */
  constructor(
    readonly attributes: DotAttributes,
    readonly names: Names,
    own = attributes,
  ) {
    for (const [name, { text }] of own) {
      if (text && !CONSUMED.test(name)) setField(this.fields, name, name === 'id' ? text : guessValue(text));
    }
    const tooltip = own.has('tooltip') && this.label('tooltip');
    const href = textOf(own, 'href') ?? textOf(own, 'URL');
    if (tooltip) this.fields.tooltip = tooltip;
    if (href) this.fields.href = withNames(href, names);
  }

  get(name: string): string | undefined {
    return textOf(this.attributes, name);
  }

  number(name: string): number | undefined {
    return numberOf(this.attributes, name);
  }

  label(name: string): string | undefined {
    const value = this.attributes.get(name);
    return value && plainLabel(value, this.names);
  }

  hasStyle(word: string): boolean {
    return this.get('style')?.includes(word) ?? false;
  }

  get isFilled(): boolean {
    return /filled|striped|wedged|radial/.test(this.get('style') ?? '');
  }

  get penWidth(): number | undefined {
    const [, old] = /setlinewidth\(\s*(\d+\.?\d*)/.exec(this.get('style') ?? '') ?? [];
    return this.number('penwidth') ?? (old ? Number(old) : this.hasStyle('bold') ? 2 : undefined);
  }

  /** A colour that CSS cannot show stays readable as `color_`. */
  color(name: string): string | undefined {
    const color = firstColor(this.get(name));
    const scheme = color && /^\d+$/.test(color) ? `/${this.get('colorscheme') ?? ''}/` : '';
    const css = foreignColor(color);
    if (color && !css) this.fields.color_ = scheme + color;
    return css;
  }
}
