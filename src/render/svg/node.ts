/** The SVG of one node. */
import { round } from '../../geometry/box.js';
import { outlinePath } from '../../geometry/outline.js';
import { fittedParts } from './fitted-shape.js';
import { builtInParts, builtInPaint } from './node-shapes.js';
import { createSvg, named, setAttributes, setChildren } from '../dom.js';
import { anchorOf, createLabel } from './text.js';
import { drawingFor, nameGroup, pathTransform, statesIn, Written } from './shared.js';
import type { SceneNode } from '../../scene/items.js';
import { outsideLabel } from '../../scene/labels/sides.js';
import type { PlacedLabel } from '../../scene/labels/candidates.js';
import type { DrawContext } from '../draw-context.js';

const NO_PAINT = { fill: undefined, stroke: undefined, 'stroke-width': undefined };

export class NodeView {
  readonly element: SVGGElement;
  private readonly written = new Written();
  private label?: SVGTextElement;
  private ring?: SVGPathElement;
  /** The group itself, or the link inside it. */
  private content: Element;
  private faded: Element[] = [];

  constructor(
    private readonly node: SceneNode,
    private readonly onImageError: (node: SceneNode) => void,
  ) {
    this.content = this.element = createSvg('g', { 'data-id': node.id });
  }

  update(frame: DrawContext, placed: PlacedLabel | undefined): void {
    const { node, element, written } = this;
    const { scene } = frame;
    if (scene.states.pressed !== node || !element.hasChildNodes()) {
      const changes = [
        written.changed('style', node.drawing ? `${node.style.scale} ${node.style.opacity}` : node.style),
        written.changed('drawing', node.drawing),
        written.changed('href', node.item.href),
        written.changed('theme', node.drawing ? 0 : frame.theme.version),
      ];
      if (changes.includes(true)) this.build(frame);
    }

    const states = statesIn(frame, node);
    const traits =
      (node.size ? ' container' : '') + (node.item.focus ? ' focus' : '') + (node.invisible ? ' hide' : '');
    if (written.changed('names', `${node.item.type}${traits}${states}`))
      nameGroup(element, node, traits + states);
    const selected = states.includes('selected') && !node.drawing?.hasAttribute('data-shows-selection');
    this.showRing(selected || states.includes('focused') || states.includes('target'));
    this.showInvalid(!frame.still && !!scene.states.invalidTargets?.has(node));

    // In the unit of paths, rounding loses nothing, and no number is past what a browser can translate by.
    const { pathUnit } = scene;
    const scale = (scene.itemScale / pathUnit) * node.style.scale * (placed?.grown ?? 1);
    const place = `translate(${round(node.x / pathUnit)},${round(node.y / pathUnit)})`;
    const transform = `${pathTransform(frame) ?? ''}${place}${scale === 1 ? '' : ` scale(${scale})`}`;
    if (written.changed('transform', transform)) element.setAttribute('transform', transform);
    this.placeLabel(frame, placed);
    scene.decorate?.(node, element, frame.zoom, placed?.side);
  }

  private build(frame: DrawContext): void {
    const { node, element } = this;
    const drawing = drawingFor(frame, node);
    this.label = this.ring = undefined;
    this.written.changed('invalid', undefined);
    // Paint is on the group, so that `::part(node)` can set it for the shape.
    const paint = { ...NO_PAINT, ...(!drawing && builtInPaint(node, frame.theme)) };
    setAttributes(element, {
      ...paint,
      opacity: node.style.opacity,
      'data-templated': drawing && (node.isSlotted ? 'slot' : ''),
    });
    const parts = drawing
      ? [drawing]
      : node.style.fitted
        ? fittedParts(node.style, node.style.fitted, frame.theme)
        : builtInParts(node, frame.theme, () => this.onImageError(node));
    // The graph is one tab stop, so its links are none.
    const { href } = node.item;
    const link = this.content === element ? undefined : this.content;
    this.content = href === undefined ? element : (link ?? createSvg('a', { tabindex: -1 }));
    if (href !== undefined) {
      setAttributes(this.content, { href, 'aria-label': node.style.label.text });
      setChildren(element, [this.content]);
    }
    setChildren(this.content, parts);
  }

  /** A template marks what is to fade while its node is no valid target. Without such marks, all of it fades. */
  private showInvalid(invalidTargets: boolean): void {
    if (!this.node.drawing || !this.written.changed('invalid', invalidTargets)) return;
    for (const part of this.faded) part.classList.remove('hide');
    this.faded = invalidTargets ? [...this.element.querySelectorAll('.canBeHidden:not(.hide)')] : [];
    for (const part of this.faded) part.classList.add('hide');
    this.element.toggleAttribute('data-fades-itself', this.faded.length > 0);
  }

  private showRing(show: boolean): void {
    const { geometry: shape } = this.node;
    if (!this.written.changed('ring', show && shape) && show === !!this.ring) return;
    this.ring?.remove();
    this.ring = show
      ? createSvg('path', { ...named('node-ring'), d: outlinePath(shape.outline) })
      : undefined;
    if (this.ring) this.element.prepend(this.ring);
  }

  private placeLabel(frame: DrawContext, placed: PlacedLabel | undefined): void {
    const { node } = this;
    const label = outsideLabel(node);
    if (!label) return;
    // A label that has never shown is not measured, and holds its text on one line until it does.
    const inside = !!placed?.side?.inside;
    if (
      this.written.changed('lines', `${inside}${node.block?.lines.join('\n') ?? label.text}`) ||
      !this.label
    ) {
      // A colour that was chosen to read on the node may not read on the page.
      const isLost = label.color && !label.borderColor && frame.theme.isFaint(label.color);
      const color = inside
        ? (label.color ?? frame.theme.inkOn(node.style.fill ?? node.style.color))
        : isLost
          ? undefined
          : label.color;
      const text = createLabel('node-label', { ...label, color }, node.block ?? { lines: [label.text] });
      text.toggleAttribute('data-inside', inside);
      if (this.label) this.label.replaceWith(text);
      else this.content.append(text);
      this.label = text;
      this.written.changed('label', 'new');
    }
    let transform: string | undefined;
    if (placed?.side) {
      const { at, box, align } = placed.side;
      const unit = 1 / (frame.zoom * frame.scene.itemScale * node.style.scale * (placed.grown ?? 1));
      const x = { start: box.left, middle: (box.left + box.right) / 2, end: box.right }[align];
      const y = (box.top + box.bottom) / 2;
      const [left, top] = [at.x / node.style.scale + x * unit, at.y / node.style.scale + y * unit];
      transform = `translate(${round(left)},${round(top)}) scale(${(unit * (placed.scale ?? 1)).toPrecision(4)})`;
    }
    if (!this.written.changed('label', transform)) return;
    setAttributes(this.label, {
      transform,
      'text-anchor': placed?.side && anchorOf(this.label, placed.side.align),
      display: placed ? undefined : 'none',
    });
  }
}
