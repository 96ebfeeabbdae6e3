/** The SVG of one link. */
import type { TextBlock } from '../../geometry/body.js';
import { round } from '../../geometry/box.js';
import { ringPath } from '../../geometry/outline.js';
import { curvePath } from '../../geometry/route.js';
import { between } from '../../geometry/vector.js';
import { arrange, createSvg, named, setAttributes } from '../dom.js';
import { drawLinkEnds } from './link-ends.js';
import { createLabel } from './text.js';
import { drawingFor, nameGroup, pathTransform, statesIn, Written } from './shared.js';
import type { SceneLink } from '../../scene/items.js';
import type { LinkStyle } from '../../scene/styles.js';
import { outsideLabel } from '../../scene/labels/sides.js';
import type { PlacedLabel } from '../../scene/labels/candidates.js';
import { drawnRoute } from '../../scene/link-geometry.js';
import type { DrawContext } from '../draw-context.js';
import type { PageTheme } from '../theme/page-theme.js';
import { isReadable } from '../../scene/colors.js';

const PLATE_PADDING = { x: 4, y: 1.5 };

function createPlate({ width, height }: TextBlock, fill: string): SVGRectElement {
  const [w, h] = [width + 2 * PLATE_PADDING.x, height + 2 * PLATE_PADDING.y];
  return createSvg('rect', {
    ...named('link-plate'),
    x: -w / 2,
    y: -h / 2,
    width: w,
    height: h,
    rx: 3,
    fill,
  });
}

/** A label takes its link's colour only where that reads, and gives up its own only where that cannot be seen. */
function labelColor(
  { label, labelBackground, color, opacity = 1 }: LinkStyle,
  theme: PageTheme,
): string | undefined {
  const own = label?.color;
  if (labelBackground) return own ?? theme.inkOn(labelBackground);
  if (own && (label.borderColor || !theme.isFaint(own))) return own;
  return color && opacity === 1 && isReadable(theme, color) ? color : undefined;
}

function weightIn({ scene, zoom }: DrawContext, { style }: SceneLink): number {
  return scene.features.routing?.linkWeight(zoom * scene.itemScale, style.width) ?? 1;
}

export class LinkView {
  readonly element: SVGGElement;
  private readonly written = new Written();
  /** Unseen and wide, so that a thin link is easy to hit. */
  private readonly target = createSvg('path', { part: 'link-target' });
  private line?: SVGPathElement;
  private arrows: SVGPathElement[] = [];
  /** The text, after the plate behind it if it has one. */
  private label: SVGElement[] = [];

  constructor(private readonly link: SceneLink) {
    this.element = createSvg('g', { 'data-id': link.id });
  }

  update(frame: DrawContext, placed: PlacedLabel | undefined): void {
    const { link, element, written } = this;
    const { scene } = frame;
    const route = drawnRoute(scene, link);
    const changes = [
      written.changed('style', link.style),
      written.changed('drawing', link.drawing),
      written.changed('scale', scene.itemScale),
      written.changed('weight', weightIn(frame, this.link)),
      written.changed('unit', scene.pathUnit),
      written.changed('theme', frame.theme.version),
    ];
    if (changes.includes(true)) this.build(frame);

    const states = statesIn(frame, link);
    if (written.changed('names', `${link.item.type}${states}`)) nameGroup(element, link, states);

    const line = curvePath(route.line, route.straight);
    if (written.changed('line', line) || changes.includes(true)) {
      this.line?.setAttribute('d', line);
      this.target.setAttribute(
        'd',
        route.line === route.curve ? line : curvePath(route.curve, route.straight),
      );
      const growth = Math.sqrt(weightIn(frame, this.link));
      const heads = route.arrows.map((head) => ringPath(head.map((at) => between(head[0], at, growth))));
      this.arrows.forEach((arrow, index) => setAttributes(arrow, { d: heads[index] }));
    }
    if (link.style.heads) drawLinkEnds(scene, link, route, element, this.arrows);
    this.placeLabel(frame, placed);
  }

  private build(frame: DrawContext): void {
    const { style, item } = this.link;
    const [scale, drawing, { theme }] = [
      (frame.scene.itemScale / frame.scene.pathUnit) * weightIn(frame, this.link),
      drawingFor(frame, this.link),
      frame,
    ];
    setAttributes(this.element, {
      // On the group, so that `::part(link)` can set them for the line and its arrows.
      color: style.color,
      'stroke-width': drawing ? undefined : +(style.width * scale).toPrecision(4),
      'stroke-dasharray': drawing
        ? undefined
        : style.dashes?.map((length) => round(length * scale)).join(' '),
      'stroke-linecap': !drawing && (item.type === 'dotted' || style.dashes?.[0] === 0) ? 'round' : undefined,
      transform: pathTransform(frame),
      opacity: style.opacity,
      display: style.hidden ? 'none' : undefined,
      'data-templated': drawing && '',
      'data-faint': style.color && theme.isFaint(style.color) ? '' : undefined,
    });
    this.line = drawing ? undefined : createSvg('path', named('link-path'));
    const count = drawing || style.arrows === 'none' ? 0 : style.arrows === 'both' ? 2 : 1;
    const fill = style.arrowColor ?? 'currentColor';
    this.arrows = Array.from({ length: count }, () => createSvg('path', { ...named('link-arrow'), fill }));
    this.label = [];
    // The target must stay in the document, since a touch that began on it would end. It must not cover a template's buttons.
    const parts = drawing ? [this.target, drawing] : [this.line!, ...this.arrows, this.target];
    arrange(this.element, parts, this.target.parentNode ? this.target : undefined);
  }

  private placeLabel(frame: DrawContext, placed: PlacedLabel | undefined): void {
    const { link, written } = this;
    const label = outsideLabel(link);
    if (!label) return;
    const { block, style } = link;
    if (written.changed('lines', `${block?.width} ${block?.lines}`) || this.label.length === 0) {
      for (const part of this.label) part.remove();
      const color = labelColor(style, frame.theme);
      const text = createLabel('link-label', { ...label, color }, block ?? { lines: [label.text] });
      this.label =
        block && style.labelBackground ? [createPlate(block, style.labelBackground), text] : [text];
      text.toggleAttribute('data-inside', this.label.length > 1);
      this.element.append(...this.label);
      written.changed('label', 'new');
    }
    const zoom = frame.zoom * frame.scene.pathUnit;
    const transform =
      placed &&
      `translate(${round(placed.x / zoom)},${round(placed.y / zoom)}) rotate(${round(placed.angle)}) scale(${((placed.scale ?? 1) / zoom).toPrecision(4)})`;
    if (!written.changed('label', transform)) return;
    for (const part of this.label) setAttributes(part, { transform, display: placed ? undefined : 'none' });
  }
}
