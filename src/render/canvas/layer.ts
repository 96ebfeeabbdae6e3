/** Draws on a canvas what is too much for SVG, in the same colours. */
import { sizeOf, type Box } from '../../geometry/box.js';
import { isCircle } from '../../geometry/outline.js';
import { groupBy } from '../../support/group-by.js';
import { CONTAINER_TINT } from '../svg/node-shapes.js';
import { channelsOf } from '../theme/colors.js';
import type { SceneLink, SceneNode } from '../../scene/items.js';
import { isDirect, routeOf } from '../../scene/routes.js';
import { Specks } from './pixel-buffer.js';
import type { Frame } from '../svg/layer.js';

/** In screen pixels: the least radius of a node, and the sizes under which detail is not worth its cost. */
const LEAST_RADIUS = 0.9;
const SPECK_RADIUS = 1.6;
const BORDERED_RADIUS = 3.5;
const LEAST_ARROW = 3;
const LEAST_DASHED = 0.5;
/** A line thinner than a device pixel is drawn one wide and fainter, down to this in a dense graph, and less in a sparse one. */
const LEAST_LINE_ALPHA = 0.3;
/** One path of very many parts is slower to fill than several of fewer. */
const BATCH = 256;
/** More links than this are spread over several frames, so that the page stays responsive. */
const LINKS_A_FRAME = 8000;
/** From here on, writing the pixels of specks pays for copying a whole picture. */
const MANY_NODES = 15_000;

function linkKey({ look }: SceneLink): string | number {
  const plain = !look.color && !look.dashes && look.opacity === undefined && !look.arrowColor;
  return plain ? look.width : `${look.width} ${look.color} ${look.dashes} ${look.opacity} ${look.arrowColor}`;
}

function nodeKey({ look, figure: { paint } }: SceneNode): string {
  if (paint) return `${paint.fill} ${paint.stroke} ${look.opacity}`;
  const plain = !look.borderColor && look.opacity === undefined;
  return plain ? look.color : `${look.color} ${look.borderColor} ${look.borderWidth} ${look.opacity}`;
}

export class Overview {
  readonly element = document.createElement('canvas');
  private specks?: Specks;
  private rest: (() => void)[] = [];
  private context?: CanvasRenderingContext2D;

  get finished(): boolean {
    return this.rest.length === 0;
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
    // Links go in under what is there, so with containers to lie on they must all come now.
    const parts = containers.length > 0 ? 1 : Math.ceil(links.length / LINKS_A_FRAME);
    this.rest = Array.from({ length: parts }, (_, part) => () => {
      const some = links.filter((link, index) => index % parts === part && !link.look.hidden);
      for (const group of groupBy(some, linkKey).values()) drawLinks(context, frame, group, scale);
      context.setLineDash([]);
    });
    this.rest.shift()?.();
    const specks = (this.specks = nodes.length > MANY_NODES ? (this.specks ?? new Specks()) : undefined);
    specks?.begin(across, down, { x: region.left, y: region.top }, scale);
    const leaves = nodes.filter((node) => !node.size && !node.invisible);
    for (const group of groupBy(leaves, nodeKey).values()) drawNodes(context, frame, group, specks);
    specks?.drawOn(context);
  }

  /** Adds the next share of the links. */
  drawMore(): void {
    if (this.finished) return;
    this.context!.globalCompositeOperation = 'destination-over';
    this.rest.shift()!();
    this.context!.globalCompositeOperation = 'source-over';
  }

  /** Takes the canvas out of the page, and gives its memory back. */
  clear(): void {
    this.rest = [];
    this.specks = undefined;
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
  const leastAlpha = Math.max(LEAST_LINE_ALPHA, (1.2 * scene.nodes.length) / scene.links.length);
  const dashed = look.dashes && width >= LEAST_DASHED;
  context.globalAlpha = (look.opacity ?? 1) * (width > 0 ? Math.min(1, Math.max(leastAlpha, width)) : 0);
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
  specks?: Specks,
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
  specks?.setColor(channelsOf(context.fillStyle as string), context.globalAlpha);
  for (const node of nodes) {
    const { right, bottom } = node.figure.outline.box;
    const scale = node.look.scale * scene.markScale;
    if (Math.min(right, bottom) * scale * zoom > SPECK_RADIUS) shapes.push(node);
    else {
      const dx = Math.max(right * scale * 0.9, LEAST_RADIUS / zoom);
      const dy = Math.max(bottom * scale * 0.9, LEAST_RADIUS / zoom);
      (specks ?? context).fillRect(node.x - dx, node.y - dy, 2 * dx, 2 * dy);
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
