/** Draws on a canvas what is too much for SVG, in the same colours. */
import { sizeOf, type Box } from '../../geometry/box.js';
import { isCircle } from '../../geometry/outline.js';
import { groupBy } from '../../support/group-by.js';
import { CONTAINER_TINT } from '../svg/node-shapes.js';
import { channelsOf } from '../theme/colors.js';
import type { SceneLink, SceneNode } from '../../scene/items.js';
import type { ItemStates } from '../../scene/item-states.js';
import { leastRadius, MAX_ACTIVE, strayFrom } from '../../scene/culling.js';
import { isDirect, routeOf } from '../../scene/routes.js';
import { PixelBuffer } from './pixel-buffer.js';
import type { DrawContext } from '../draw-context.js';

/** In screen pixels: the least radius of a node, and the sizes under which detail is not worth its cost. */
const MIN_RADIUS = 0.9;
const SPECK_RADIUS = 1.6;
const BORDERED_RADIUS = 2.5;
const MIN_ARROW = 3;
const MIN_DASHED = 0.5;
/** Specks fade with marks at less than one part in this many of their size, down to a least opacity. */
const SPECK_FADE = 7;
const MIN_SPECK_ALPHA = 0.55;
/** A node with no more links than this is no hub. */
const FEW_LINKS = 8;
/** A line thinner than a device pixel is drawn one wide and fainter, down to this in a dense graph, and less in a sparse one. */
const MIN_LINE_ALPHA = 0.3;
/** Thin lines are drawn up to this many times as strong and as much fainter, so that those that cross add up. */
const MOST_GAIN = 2.3;
/** Where more lines than this cross the average pixel, each is that much fainter, down to a limit. */
const CROWDED = 0.9;
const LEAST_FADE = 0.3;
/** One path of very many parts is slower to fill than several of fewer. */
const BATCH = 256;
/** More links than this are spread over several frames, so that the page stays responsive. */
const LINKS_A_FRAME = 8000;
/** From here on, writing the pixels of specks pays for copying a whole picture. */
const MANY_NODES = 15_000;

function linkKey({ style }: SceneLink): string | number {
  const plain = !style.color && !style.dashes && style.opacity === undefined && !style.arrowColor;
  return plain
    ? style.width
    : `${style.width} ${style.color} ${style.dashes} ${style.opacity} ${style.arrowColor}`;
}

function nodeKey({ style, shape: { paint } }: SceneNode): string {
  if (paint) return `${paint.fill} ${paint.stroke} ${style.opacity}`;
  const plain = !style.borderColor && style.opacity === undefined;
  return plain
    ? style.color
    : `${style.fill ?? style.color} ${style.borderColor} ${style.borderWidth} ${style.opacity}`;
}

export class CanvasLayer {
  readonly element = document.createElement('canvas');
  private pixels?: PixelBuffer;
  private rest: (() => void)[] = [];
  private context?: CanvasRenderingContext2D;
  /** What was last drawn, and the highlight for which `above` has drawn a part of that again. */
  private drawn?: { input: Parameters<CanvasLayer['draw']>; highlight?: unknown };
  private above?: CanvasLayer;

  get finished(): boolean {
    return this.rest.length === 0;
  }

  /** `region` is the part of the graph that the canvas covers. */
  draw(frame: DrawContext, region: Box, nodes: readonly SceneNode[], links: readonly SceneLink[]): void {
    const { element } = this;
    this.drawn = { input: [frame, region, nodes, links] };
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
    for (const container of containers) drawNodes(context, frame, [container])();
    // Links go in under what is there, so with containers to lie on they must all come now.
    const parts = containers.length > 0 ? 1 : Math.ceil(links.length / LINKS_A_FRAME);
    const fade = Math.min(1, Math.max(LEAST_FADE, CROWDED / crowding(links, width, height, scale)));
    this.rest = Array.from({ length: parts }, (_, part) => () => {
      const some = links.filter((link, index) => index % parts === part && !link.style.hidden);
      for (const group of groupBy(some, linkKey).values()) drawLinks(context, frame, group, scale, fade);
      context.setLineDash([]);
    });
    this.rest.shift()?.();
    const pixels = (this.pixels = nodes.length > MANY_NODES ? (this.pixels ?? new PixelBuffer()) : undefined);
    pixels?.begin(across, down, { x: region.left, y: region.top }, scale);
    const leaves = nodes.filter((node) => !node.size && !node.invisible);
    const shapes = [...groupBy(leaves, nodeKey).values()].map((group) =>
      drawNodes(context, frame, group, pixels),
    );
    pixels?.drawOn(context);
    for (const drawShapes of shapes) drawShapes();
  }

  /** Adds the next share of the links. */
  drawMore(): void {
    if (this.finished) return;
    this.context!.globalCompositeOperation = 'destination-over';
    this.rest.shift()!();
    this.context!.globalCompositeOperation = 'source-over';
  }

  /** Fades the picture where something stands out. A highlight that is too much for SVG gets a canvas over it. */
  dim({ undimmed, highlight }: ItemStates): void {
    const { element, drawn } = this;
    element.toggleAttribute('data-dimmed', !!undimmed);
    if (!drawn || !undimmed || !highlight || highlight.size <= MAX_ACTIVE) return this.above?.clear();
    const above = (this.above ??= new CanvasLayer());
    if (drawn.highlight === highlight && above.drawn) return;
    drawn.highlight = highlight;
    const [frame, region, nodes, links] = drawn.input;
    const isLit = (item: SceneNode | SceneLink): boolean => undimmed.has(item);
    above.element.style.cssText = element.style.cssText;
    element.after(above.element);
    above.draw(frame, region, nodes.filter(isLit), links.filter(isLit));
    while (!above.finished) above.drawMore();
  }

  /** Takes the canvas out of the page, and gives its memory back. */
  clear(): void {
    this.rest = [];
    this.pixels = this.drawn = undefined;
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

/** About how many lines cross each pixel of a region, with `scale` pixels to a graph unit. */
function crowding(links: readonly SceneLink[], width: number, height: number, scale: number): number {
  let length = 0;
  for (const { source: a, target: b } of links)
    length += Math.min(width, Math.abs(a.x - b.x) + Math.abs(a.y - b.y)) || 0;
  return length / (width * height * scale);
}

/** A colour further from the ground, and how many times as far. At one part in so many, it looks as before. */
function strengthen(color: string, ground: string): [string, number] {
  const [[red, green, blue, alpha], from] = [color, ground].map(channelsOf);
  const away = [red, green, blue].map((channel, i) => channel - from[i]);
  const gain = Math.min(
    MOST_GAIN,
    ...away.map((by, i) => (by < 0 ? from[i] : 255 - from[i]) / Math.abs(by) || 9),
  );
  return [`rgb(${away.map((by, i) => from[i] + by * gain).join(' ')} / ${alpha / 255})`, gain];
}

/** `pixels` is the number of device pixels in a graph unit. `fade` is below 1 where links are crowded. */
function drawLinks(
  context: CanvasRenderingContext2D,
  frame: DrawContext,
  links: SceneLink[],
  pixels: number,
  fade: number,
): void {
  const { scene, theme, zoom } = frame;
  const { style } = links[0];
  const width = style.width * scene.markScale * pixels;
  const color = theme.resolve(style.color ?? theme.values.link)!;
  const leastAlpha = Math.max(MIN_LINE_ALPHA, (1.2 * scene.nodes.length) / scene.links.length);
  const [ink, gain] =
    width * fade < 1 ? strengthen(color, theme.resolve(theme.values.background)!) : [color, 1];
  const dashed = style.dashes && width >= MIN_DASHED;
  context.globalAlpha =
    (style.opacity ?? 1) * (width > 0 ? Math.min(1, Math.max(leastAlpha, width) * fade) / gain : 0);
  context.strokeStyle = ink;
  context.lineWidth = Math.max(0.99, width) / pixels;
  context.lineCap = dashed && style.dashes![0] === 0 ? 'round' : 'butt';
  context.setLineDash(dashed ? style.dashes!.map((length) => length * scene.markScale) : []);

  const detailed = style.arrowSize * scene.markScale * zoom >= MIN_ARROW;
  const isPlain = (link: SceneLink): boolean =>
    detailed
      ? isDirect(link) && link.style.arrows === 'none' && !link.style.padding
      : !link.path && !link.style.curvature && !link.source.size && !link.target.size;
  const addLine = (link: SceneLink): void => {
    if (isPlain(link)) {
      context.moveTo(link.source.x, link.source.y);
      context.lineTo(link.target.x, link.target.y);
      return;
    }
    // Where no arrow shows, a path need not be cut to its nodes.
    const isRough = !detailed && link.path && strayFrom(link) < 1;
    const line = isRough ? link.path!.spline : routeOf(scene, link).line;
    context.moveTo(line[0].x, line[0].y);
    if (!link.path && routeOf(scene, link).straight) return context.lineTo(line[3].x, line[3].y);
    for (let i = 1; i < line.length; i += 3)
      context.bezierCurveTo(line[i].x, line[i].y, line[i + 1].x, line[i + 1].y, line[i + 2].x, line[i + 2].y);
  };
  inBatches(context, links, addLine, () => context.stroke());
  if (!detailed) return;

  context.globalAlpha = style.opacity ?? 1;
  context.fillStyle = (style.arrowColor && theme.resolve(style.arrowColor)) || color;
  const addArrows = (link: SceneLink): void => {
    for (const [tip, ...wings] of isPlain(link) || link.style.heads ? [] : routeOf(scene, link).arrows) {
      context.moveTo(tip.x, tip.y);
      for (const { x, y } of wings) context.lineTo(x, y);
    }
  };
  inBatches(context, links, addArrows, () => context.fill());
  context.setLineDash([]);
  for (const link of links) {
    link.style.heads?.forEach(({ hollow, trace }, index) => {
      const triangle = routeOf(scene, link).arrows[index];
      if (triangle) context[hollow ? 'stroke' : 'fill'](new Path2D(trace(triangle)));
    });
  }
}

/** Draws the specks among nodes of one look. The function that it returns draws the rest, which go on top. */
function drawNodes(
  context: CanvasRenderingContext2D,
  { scene, theme, zoom }: DrawContext,
  nodes: SceneNode[],
  pixels?: PixelBuffer,
): () => void {
  const { style, shape } = nodes[0];
  const fill = shape.paint?.fill ?? style.fill ?? style.color;
  const border = shape.paint
    ? shape.paint.stroke
    : (style.borderColor ?? (style.container ? style.color : undefined));
  const faint = theme.isFaint(fill);
  const stroke = theme.resolve(border ?? (faint ? theme.values.neutral : theme.values.background)) ?? fill;
  const opacity = style.opacity ?? 1;

  const shapes: [node: SceneNode, grown: number][] = [];
  // A white card a few pixels wide is known by its border, so a speck takes that colour.
  context.fillStyle = faint ? stroke : (theme.resolve(fill) ?? fill);
  // Specks that are drawn larger than they are would hide the links between them.
  context.globalAlpha = opacity * Math.min(1, Math.max(MIN_SPECK_ALPHA, SPECK_FADE * scene.markScale * zoom));
  pixels?.setColor(channelsOf(context.fillStyle as string), context.globalAlpha);
  for (const node of nodes) {
    const { right, bottom } = node.shape.outline.box;
    const scale = node.style.scale * scene.markScale;
    const radius = Math.min(right, bottom) * scale * zoom;
    const shown =
      radius && (node.links.length > FEW_LINKS || scene.scales)
        ? Math.max(radius, leastRadius(scene, node))
        : radius;
    if (shown > SPECK_RADIUS) shapes.push([node, shown / radius]);
    else {
      const dx = Math.max(right * scale * 0.9, MIN_RADIUS / zoom);
      const dy = Math.max(bottom * scale * 0.9, MIN_RADIUS / zoom);
      (pixels ?? context).fillRect(node.x - dx, node.y - dy, 2 * dx, 2 * dy);
    }
  }

  return () => {
    context.strokeStyle = stroke;
    context.lineWidth = Math.max((style.borderWidth ?? 1) * scene.markScale, 0.7 / zoom);
    context.fillStyle = theme.resolve(fill) ?? fill;
    for (const [
      {
        x,
        y,
        shape: { outline },
        style,
      },
      grown,
    ] of shapes) {
      const scale = style.scale * scene.markScale * grown;
      context.beginPath();
      if (isCircle(outline)) context.arc(x, y, outline.box.right * scale, 0, 2 * Math.PI);
      for (const ring of outline.rings) {
        context.moveTo(x + ring[0].x * scale, y + ring[0].y * scale);
        for (const point of ring) context.lineTo(x + point.x * scale, y + point.y * scale);
        context.closePath();
      }
      context.globalAlpha = opacity * (style.tinted && !shape.paint ? CONTAINER_TINT : 1);
      context.fill();
      context.globalAlpha = opacity;
      if (faint || border || (!shape.paint && outline.box.bottom * scale * zoom > BORDERED_RADIUS))
        context.stroke();
    }
  };
}
