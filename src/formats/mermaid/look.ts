/** The CSS of `style`, `classDef` and `linkStyle` as the model's fields. What has no field stays in `css`. */
import type { Fields } from '../../model/data.js';
import { cssColor, isSeeThrough, isPale, luminanceOf, withOpacity } from '../shared/colors.js';
import { addStyle, dressLink, dressNode, OUTLINE, textColorOn } from '../shared/look.js';
import type { Css } from './document.js';

/** Takes the properties that are honoured out of the CSS, one by one. */
class Properties {
  constructor(private readonly css: Css) {}

  private take<T>(name: string, read: (value: string) => T | undefined): T | undefined {
    const value = this.css.has(name) ? read(this.css.get(name)!) : undefined;
    if (value !== undefined) this.css.delete(name);
    return value;
  }

  color(name: string): string | undefined {
    const color = this.take(name, (value) => (value === 'none' ? 'transparent' : cssColor(value)));
    const opacity = color && color !== 'transparent' ? this.number(`${name}-opacity`) : undefined;
    return color && opacity !== undefined && luminanceOf(color) >= 0 ? withOpacity(color, opacity) : color;
  }

  number(name: string): number | undefined {
    return this.take(name, (value) =>
      /^(\d+(\.\d+)?|\.\d+)(px)?$/.test(value) ? parseFloat(value) : undefined,
    );
  }

  dashes(): string | undefined {
    return this.take('stroke-dasharray', (value) => {
      const lengths = value
        .replaceAll('px', '')
        .split(/[\s,]+/)
        .map(Number);
      return lengths.every((length) => length >= 0) && lengths.some(Boolean) ? lengths.join(' ') : undefined;
    });
  }

  /** Sets what all items share, and keeps the rest. */
  finish(item: Fields): void {
    const isHidden = this.take('display', (value) => value === 'none' || undefined);
    const opacity = isHidden ? 0 : this.number('opacity');
    if (opacity !== undefined) item.opacity = Math.min(opacity, 1);
    if (this.css.size > 0) item.css = Object.fromEntries(this.css);
  }
}

export function styleNode(node: Fields, css: Css): void {
  const properties = new Properties(css);
  const [fill, border, textColor] = ['fill', 'stroke', 'color'].map((name) => properties.color(name));
  const width = properties.number('stroke-width');
  const hasBorder = width !== 0 && !(border && isSeeThrough(border));
  if (fill) delete node.color;
  dressNode(node, { fill, border: hasBorder ? border : undefined, textColor });
  if (!hasBorder || width) node.borderWidth = hasBorder ? width : 0;
  if (!hasBorder && fill && isSeeThrough(fill) && node.shape === 'box') node.shape = 'text';
  addStyle(node, { textColor: textColorOn(node.color, textColor), dashArray: properties.dashes() });
  properties.finish(node);
}

export function styleCluster(cluster: Fields, css: Css): void {
  const properties = new Properties(css);
  const [fill, border] = ['fill', 'stroke'].map((name) => properties.color(name));
  if (fill && !isSeeThrough(fill)) cluster.color = fill;
  if (border && luminanceOf(border) !== 0) cluster.borderColor = border;
  // A box is otherwise outlined in its own colour, which would not show on a white page.
  else if (cluster.color && isPale(fill!)) cluster.borderColor = OUTLINE;
  if (parseFloat(css.get('stroke-width') ?? '') === 0) cluster.borderColor = 'transparent';
  properties.finish(cluster);
}

export function styleLink(link: Fields, css: Css): void {
  // Authors write `fill:none` only to stop Mermaid from filling the curve.
  css.delete('fill');
  const properties = new Properties(css);
  const [color, width] = [properties.color('stroke'), properties.number('stroke-width')];
  if (width) delete link.width;
  if (width === 0 || (color && isSeeThrough(color))) link.type = 'hidden';
  else dressLink(link, { color, width });
  const dashes = properties.dashes();
  if (dashes) link.dashPattern = dashes;
  const textColor = textColorOn(undefined, properties.color('color'));
  if (textColor) addStyle(link, { label: { textColor } });
  properties.finish(link);
}
