/** Draws on a canvas what is too much for SVG, in the same colours. */
import { sizeOf, type Box } from '../geometry/box.js';
import { isCircle } from '../geometry/outline.js';
import { groupBy } from '../model/group-by.js';
import { CONTAINER_TINT } from './built-in.js';
import type { SceneLink, SceneNode } from './items.js';
import { isDirect, routeOf } from './routes.js';
import type { Frame } from './svg-layer.js';

/** In screen pixels: the least radius of a node, and the sizes under which detail is not worth its cost. */
const LEAST_RADIUS = 0.9;
const SPECK_RADIUS = 1.6;
const BORDERED_RADIUS = 3.5;
const LEAST_ARROW = 3;
const LEAST_DASHED = 0.5;
/** A line thinner than a device pixel is drawn one wide and fainter, but no fainter than this. */
const LEAST_LINE_ALPHA = 0.3;
/** One path of very many parts is slower to fill than several of fewer. */
const BATCH = 256;

function linkKey({ look }: SceneLink): string {
  const plain = !look.color && !look.dashes && look.opacity === undefined && !look.arrowColor;
  return plain
    ? String(look.width)
    : `${look.width} ${look.color} ${look.dashes} ${look.opacity} ${look.arrowColor}`;
}

function nodeKey({ look, figure: { paint } }: SceneNode): string {
  if (paint) return `${paint.fill} ${paint.stroke} ${look.opacity}`;
  const plain = !look.borderColor && look.opacity === undefined;
  return plain ? look.color : `${look.color} ${look.borderColor} ${look.borderWidth} ${look.opacity}`;
}

export class Overview {
  readonly element = document.createElement('canvas');
  private context?: CanvasRenderingContext2D;

  constructor() {
    this.element.setAttribute('aria-hidden', 'true');
  }

  /** `region` is the part of the graph that the canvas covers. */
  draw(frame: Frame, region: Box, nodes: readonly SceneNode[], links: readonly SceneLink[]): void {
    const { element } = this;
    const context = (this.context ??= element.getContext('2d')!);
    const density = Math.min(devicePixelRatio, 2);
    const scale = frame.zoom * density;
    const { width, height } = sizeOf(region);
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    if (element.width !== across || element.height !== down) [element.width, element.height] = [across, down];
    context.resetTransform();
    context.clearRect(0, 0, across, down);
    context.setTransform(scale, 0, 0, scale, -region.left * scale, -region.top * scale);
    const containers = nodes.filter((node) => node.size && !node.invisible).sort((a, b) => a.depth - b.depth);
    for (const container of containers) drawNodes(context, frame, [container]);
    const shown = links.filter((link) => !link.look.hidden);
    for (const group of groupBy(shown, linkKey).values()) drawLinks(context, frame, group, scale);
    context.setLineDash([]);
    for (const group of groupBy(
      nodes.filter((node) => !node.size && !node.invisible),
      nodeKey,
    ).values())
      drawNodes(context, frame, group);
  }

  /** Takes the canvas out of the page, and gives its memory back. */
  clear(): void {
    this.element.remove();
    this.element.width = this.element.height = 0;
  }
}

function inBatches<T>(
  context: CanvasRenderingContext2D,
  items: readonly T[],
  add: (item: T) => void,
  paint: () => void,
): void {
  for (let start = 0; start < items.length; start += BATCH) {
    context.beginPath();
    for (let i = start; i < Math.min(items.length, start + BATCH); i++) add(items[i]);
    paint();
  }
}

/** `pixels` is the number of device pixels in a graph unit. */
function drawLinks(
  context: CanvasRenderingContext2D,
  frame: Frame,
  links: SceneLink[],
  pixels: number,
): void {
  const { scene, theme, zoom } = frame;
  const { look } = links[0];
  const width = look.width * scene.markScale * pixels;
  const color = theme.resolve(look.color ?? theme.values.link)!;
  const dashed = look.dashes && width >= LEAST_DASHED;
  context.globalAlpha =
    (look.opacity ?? 1) * (width > 0 ? Math.min(1, Math.max(LEAST_LINE_ALPHA, width)) : 0);
  context.strokeStyle = color;
  context.lineWidth = Math.max(0.99, width) / pixels;
  context.lineCap = dashed && look.dashes![0] === 0 ? 'round' : 'butt';
  context.setLineDash(dashed ? look.dashes!.map((length) => length * scene.markScale) : []);

  const detailed = look.arrowSize * scene.markScale * zoom >= LEAST_ARROW;
  const isPlain = (link: SceneLink): boolean =>
    detailed
      ? isDirect(link) && link.look.arrows === 'none' && !link.look.padding
      : !link.look.curvature && !link.source.size && !link.target.size;
  const addLine = (link: SceneLink): void => {
    if (isPlain(link)) {
      context.moveTo(link.source.x, link.source.y);
      context.lineTo(link.target.x, link.target.y);
      return;
    }
    const { line: [a, b, c, d], straight } = routeOf(scene, link); // prettier-ignore
    context.moveTo(a.x, a.y);
    if (straight) context.lineTo(d.x, d.y);
    else context.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
  };
  inBatches(context, links, addLine, () => context.stroke());
  if (!detailed) return;

  context.globalAlpha = look.opacity ?? 1;
  context.fillStyle = (look.arrowColor && theme.resolve(look.arrowColor)) || color;
  const addArrows = (link: SceneLink): void => {
    for (const [tip, ...wings] of isPlain(link) ? [] : routeOf(scene, link).arrows) {
      context.moveTo(tip.x, tip.y);
      for (const { x, y } of wings) context.lineTo(x, y);
    }
  };
  inBatches(context, links, addArrows, () => context.fill());
}

function drawNodes(
  context: CanvasRenderingContext2D,
  { scene, theme, zoom }: Frame,
  nodes: SceneNode[],
): void {
  const { look, figure } = nodes[0];
  const fill = figure.paint?.fill ?? look.color;
  const border = figure.paint
    ? figure.paint.stroke
    : (look.borderColor ?? (look.container ? look.color : undefined));
  const faint = theme.isFaint(fill);
  context.globalAlpha = look.opacity ?? 1;
  context.strokeStyle =
    theme.resolve(border ?? (faint ? theme.values.neutral : theme.values.background)) ?? fill;
  context.lineWidth = Math.max((look.borderWidth ?? 1) * scene.markScale, 0.7 / zoom);

  const shapes: SceneNode[] = [];
  // A white card a few pixels wide is known by its border, so a speck takes that colour.
  context.fillStyle = faint ? context.strokeStyle : (theme.resolve(fill) ?? fill);
  for (const node of nodes) {
    const { right, bottom } = node.figure.outline.box;
    const scale = node.look.scale * scene.markScale;
    if (Math.min(right, bottom) * scale * zoom > SPECK_RADIUS) shapes.push(node);
    else {
      const dx = Math.max(right * scale * 0.9, LEAST_RADIUS / zoom);
      const dy = Math.max(bottom * scale * 0.9, LEAST_RADIUS / zoom);
      context.fillRect(node.x - dx, node.y - dy, 2 * dx, 2 * dy);
    }
  }

  context.fillStyle = theme.resolve(fill) ?? fill;
  for (const {
    x,
    y,
    figure: { outline },
    look,
  } of shapes) {
    const scale = look.scale * scene.markScale;
    context.beginPath();
    if (isCircle(outline)) context.arc(x, y, outline.box.right * scale, 0, 2 * Math.PI);
    for (const ring of outline.rings) {
      context.moveTo(x + ring[0].x * scale, y + ring[0].y * scale);
      for (const point of ring) context.lineTo(x + point.x * scale, y + point.y * scale);
      context.closePath();
    }
    const { globalAlpha } = context;
    if (look.tinted && !figure.paint) context.globalAlpha *= CONTAINER_TINT;
    context.fill();
    context.globalAlpha = globalAlpha;
    if (faint || border || (!figure.paint && outline.box.bottom * scale * zoom > BORDERED_RADIUS))
      context.stroke();
  }
}
