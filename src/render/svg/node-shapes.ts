/** The elements of a node that has no template. */
import { round, sizeOf } from '../../geometry/box.js';
import { isCircle, outlinePath } from '../../geometry/outline.js';
import { cornerRadius } from '../../geometry/shapes.js';
import { createSvg, type Attributes } from '../dom.js';
import { createLabel } from './text.js';
import { TITLE_INSET, type SceneNode } from '../../scene/items.js';
import type { PageTheme } from '../theme/page-theme.js';

/** A container that has no colour of its own is only tinted. */
export const CONTAINER_TINT = 0.07;

export function builtInPaint({ style }: SceneNode, theme: PageTheme): Attributes {
  const { values } = theme;
  const paint = {
    fill: style.fill ?? style.color,
    stroke: style.borderColor,
    'stroke-width': style.borderWidth,
  };
  if (style.borderColor) return paint;
  if (style.borderWidth) return { ...paint, stroke: values.text };
  if (!style.image && theme.isFaint(style.color))
    return { ...paint, stroke: values.neutral, 'stroke-width': 1 };
  return style.container ? { ...paint, stroke: style.color, 'stroke-width': 1 } : paint;
}

function createShape({ builtInGeometry: { outline }, style }: SceneNode): SVGElement {
  const names = { part: 'node-shape', class: 'node-shape body' };
  const { shape } = style;
  if (isCircle(outline)) return createSvg('circle', { ...names, r: round(outline.box.right) });
  const { width, height } = sizeOf(outline.box);
  if (shape === 'circle' && !style.image)
    return createSvg('ellipse', { ...names, rx: round(width / 2), ry: round(height / 2) });
  if (shape !== 'box' && shape !== 'square') return createSvg('path', { ...names, d: outlinePath(outline) });
  const rx = cornerRadius(shape, width, height);
  return createSvg('rect', { ...names, x: -width / 2, y: -height / 2, width, height, rx });
}

function createImage({ style, item, builtInGeometry: { outline } }: SceneNode): SVGImageElement {
  const { width, height } = style;
  const image = createSvg('image', {
    href: style.image,
    x: -width / 2,
    y: -height / 2,
    width,
    height,
    part: 'node-image',
  });
  // A picture that is given a shape is cut to it. Any other is shown whole, as an icon should be.
  if (item.shape) {
    image.setAttribute('preserveAspectRatio', 'xMidYMid slice');
    const { left, top } = outline.box;
    const points = outline.rings[0]?.map(({ x, y }) => `${round(x - left)}px ${round(y - top)}px`);
    image.style.clipPath = `${points ? `polygon(${points.join()})` : 'circle(50%)'} fill-box`;
  }
  return image;
}

export function builtInParts(node: SceneNode, theme: PageTheme, onImageError: () => void): SVGElement[] {
  const { style } = node;
  const shape = createShape(node);
  const parts = [shape];
  const write = (part: string, text: string, lines: string[], color: string | undefined): SVGElement => {
    const element = createLabel(part, { ...style.label, text, color }, { lines });
    element.setAttribute('data-inside', '');
    parts.push(element);
    return element;
  };
  if (style.image && !theme.allowsImage(style.image)) onImageError();
  else if (style.image) {
    const image = createImage(node);
    // The shape holds the image's place until that has come, and takes it if it does not.
    shape.setAttribute('fill-opacity', '0.2');
    if (!style.borderColor && !style.borderWidth) shape.setAttribute('stroke', 'none');
    image.addEventListener('load', () => shape.setAttribute('fill-opacity', '0'));
    image.addEventListener('error', () => {
      shape.removeAttribute('fill-opacity');
      image.remove();
      onImageError();
    });
    parts.unshift(image);
  }
  if (style.count !== undefined)
    write('cluster-count', `${style.count}`, [`${style.count}`], theme.inkOn(style.color));
  if (style.container && style.tinted) shape.setAttribute('fill-opacity', `${CONTAINER_TINT}`);
  if (style.inside) {
    const ink = style.label.color ?? (style.tinted ? undefined : theme.inkOn(style.color));
    const label = write('node-label', style.label.text, style.inside.lines, ink);
    const [x, y] = [
      TITLE_INSET.x - style.width / 2,
      TITLE_INSET.y + (style.inside.height - style.height) / 2,
    ];
    if (style.container) label.setAttribute('transform', `translate(${round(x)},${round(y)})`);
  }
  return parts;
}
