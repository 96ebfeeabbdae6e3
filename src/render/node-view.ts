/** The SVG of one node. */
import { round, sizeOf } from '../geometry/box.js';
import { isCircle, outlinePath } from '../geometry/outline.js';
import { cornerRadius } from '../geometry/shapes.js';
import { createSvg, named, setAttributes, type Attributes } from './dom.js';
import { createLabel, nameGroup, Written } from './item-view.js';
import type { SceneNode } from './items.js';
import { outsideLabel } from './label-spots.js';
import type { PlacedLabel } from './labels.js';
import type { Frame } from './svg-layer.js';

function createShape(node: SceneNode, attributes: Attributes): SVGElement {
  const { outline } = node.builtIn;
  const { shape } = node.look;
  if (isCircle(outline)) return createSvg('circle', { ...attributes, r: round(outline.box.right) });
  const { width, height } = sizeOf(outline.box);
  if (shape === 'circle' && !node.look.image) {
    return createSvg('ellipse', { ...attributes, rx: round(width / 2), ry: round(height / 2) });
  }
  if (shape !== 'box' && shape !== 'square')
    return createSvg('path', { ...attributes, d: outlinePath(outline) });
  const rx = cornerRadius(shape, width, height);
  return createSvg('rect', { ...attributes, x: -width / 2, y: -height / 2, width, height, rx });
}

function createImage(node: SceneNode, href: string, onError: () => void): SVGImageElement {
  const { width, height } = node.look;
  const image = createSvg('image', {
    href,
    x: -width / 2,
    y: -height / 2,
    width,
    height,
    part: 'node-image',
  });
  // A picture that is given a shape is cut to it. Any other is shown whole, as an icon should be.
  if (node.item.shape) {
    image.setAttribute('preserveAspectRatio', 'xMidYMid slice');
    const { left, top } = node.builtIn.outline.box;
    const points = node.builtIn.outline.rings[0]?.map(
      ({ x, y }) => `${round(x - left)}px ${round(y - top)}px`,
    );
    image.style.clipPath = `${points ? `polygon(${points.join()})` : 'circle(50%)'} fill-box`;
  }
  image.addEventListener('error', onError, { once: true });
  return image;
}

export class NodeView {
  readonly element: SVGGElement;
  private readonly written = new Written();
  private label?: SVGTextElement;
  private ring?: SVGPathElement;

  constructor(
    private readonly node: SceneNode,
    private readonly onImageError: (node: SceneNode) => void,
  ) {
    this.element = createSvg('g', { 'data-id': node.id });
  }

  update(frame: Frame, placed: PlacedLabel | undefined): void {
    const { node, element, written } = this;
    const { scene } = frame;
    if (scene.pressed !== node || !element.hasChildNodes()) {
      const changes = [
        written.changed('look', node.drawing ? `${node.look.scale} ${node.look.opacity}` : node.look),
        written.changed('drawing', node.drawing),
        written.changed('theme', node.drawing ? 0 : frame.theme.version),
      ];
      if (changes.includes(true)) this.build(frame);
    }

    const states = scene.statesOf(node) + (node.item.focus ? ' focus' : '') + (node.item.hide ? ' hide' : '');
    if (written.changed('names', `${node.item.type}${states}`)) nameGroup(element, node, states);
    this.showRing(scene.selected.has(node) && !node.drawing?.hasAttribute('data-shows-selection'));

    const scale = scene.markScale * node.look.scale;
    const transform = `translate(${round(node.x)},${round(node.y)})${scale === 1 ? '' : ` scale(${scale})`}`;
    if (written.changed('transform', transform)) element.setAttribute('transform', transform);
    this.placeLabel(frame, placed);
  }

  private build(frame: Frame): void {
    const { node, element } = this;
    const { look } = node;
    this.label = this.ring = undefined;
    this.written.changed('label', 'new');
    setAttributes(element, {
      opacity: look.opacity,
      'data-templated': node.drawing && '',
      // On the group, so that `::part(node)` can set them for the shape.
      fill: node.drawing ? undefined : look.color,
      stroke: node.drawing ? undefined : look.borderColor,
      'stroke-width': node.drawing ? undefined : look.borderWidth,
    });
    if (node.drawing) return element.replaceChildren(node.drawing);

    const shape = createShape(node, { part: 'node-shape', class: 'node-shape body' });
    element.replaceChildren(shape);
    if (look.borderWidth && !look.borderColor) element.setAttribute('stroke', frame.theme.values.text);
    else if (!look.borderColor && !look.image && frame.theme.isFaint(look.color)) {
      setAttributes(element, { stroke: frame.theme.values.neutral, 'stroke-width': 1 });
    }
    if (look.image) {
      shape.setAttribute('fill-opacity', '0');
      if (!look.borderColor && !look.borderWidth) shape.setAttribute('stroke', 'none');
      const image = createImage(node, look.image, () => {
        shape.removeAttribute('fill-opacity');
        image.remove();
        this.onImageError(node);
      });
      element.prepend(image);
    }
    if (look.inside) {
      const label = { ...look.label, color: look.label.color ?? frame.theme.inkOn(look.color) };
      element.appendChild(createLabel('node-label', label, look.inside)).setAttribute('data-inside', '');
    }
  }

  private showRing(show: boolean): void {
    const { figure } = this.node;
    if (!this.written.changed('ring', show && figure) && show === !!this.ring) return;
    this.ring?.remove();
    this.ring = show
      ? createSvg('path', { ...named('node-ring'), d: outlinePath(figure.outline) })
      : undefined;
    if (this.ring) this.element.prepend(this.ring);
  }

  private placeLabel(frame: Frame, placed: PlacedLabel | undefined): void {
    const { node } = this;
    const label = outsideLabel(node);
    if (!label) return;
    // A label that has never shown is not measured, and holds its text on one line until it does.
    if (this.written.changed('lines', node.block?.lines.join('\n') ?? label.text) || !this.label) {
      const text = createLabel('node-label', label, node.block ?? { lines: [label.text] });
      if (this.label) this.label.replaceWith(text);
      else this.element.append(text);
      this.label = text;
      this.written.changed('label', 'new');
    }
    let transform: string | undefined;
    if (placed?.spot) {
      const { at, box, align } = placed.spot;
      const unit = 1 / (frame.zoom * frame.scene.markScale * node.look.scale);
      const x = { start: box.left, middle: (box.left + box.right) / 2, end: box.right }[align];
      const y = (box.top + box.bottom) / 2;
      const [left, top] = [at.x / node.look.scale + x * unit, at.y / node.look.scale + y * unit];
      transform = `translate(${round(left)},${round(top)}) scale(${unit.toPrecision(4)})`;
    }
    if (!this.written.changed('label', transform)) return;
    setAttributes(this.label, {
      transform,
      'text-anchor': placed?.spot?.align,
      display: placed ? undefined : 'none',
    });
  }
}
