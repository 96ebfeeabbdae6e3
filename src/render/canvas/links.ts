/** Draws links on a canvas. */
import type { SceneLink } from '../../scene/items.js';
import { strayFrom } from '../../scene/culling.js';
import { isDirect, routeOf } from '../../scene/link-geometry.js';
import { groupBy } from '../../support/group-by.js';
import type { DrawContext } from '../draw-context.js';
import { channelsOf } from '../theme/colors.js';

/** In screen pixels: the sizes under which detail is not worth its cost. */
const MIN_ARROW = 3;
const MIN_DASHED = 0.5;
/** A line thinner than a device pixel is drawn one wide and fainter, down to this in a dense graph, and less in a sparse one. */
const MIN_LINE_ALPHA = 0.3;
/** Thin lines are drawn up to this many times as strong and as much fainter, so that those that cross add up. */
const MOST_GAIN = 2.3;
/** Where more lines than this cross the average pixel, each is that much fainter, down to a limit. */
const CROWDED = 0.9;
const LEAST_FADE = 0.3;
/** One path of very many parts is slower to fill than several of fewer. */
const BATCH = 256;

function linkKey({ style }: SceneLink): string | number {
  const plain = !style.color && !style.dashes && style.opacity === undefined && !style.arrowColor;
  return plain
    ? style.width
    : `${style.width} ${style.color} ${style.dashes} ${style.opacity} ${style.arrowColor}`;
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

/** How much fainter lines are for their crowding in a region, with `scale` pixels to a graph unit. */
export function fadeOf(links: readonly SceneLink[], width: number, height: number, scale: number): number {
  let length = 0;
  for (const { source: a, target: b } of links)
    length += Math.min(width, Math.abs(a.x - b.x) + Math.abs(a.y - b.y)) || 0;
  return Math.min(1, Math.max(LEAST_FADE, (CROWDED * width * height * scale) / length));
}

export function isDetailed({ scene, zoom }: DrawContext, { style }: SceneLink): boolean {
  return style.arrowSize * scene.itemScale * zoom >= MIN_ARROW;
}

/** Whether a link is drawn as a bare line from centre to centre. */
export function isBareLine(link: SceneLink, detailed: boolean): boolean {
  return detailed
    ? isDirect(link) && link.style.arrows === 'none' && !link.style.padding
    : !link.path && !link.style.curvature && !link.source.size && !link.target.size;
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
export function drawLinks(
  context: CanvasRenderingContext2D,
  frame: DrawContext,
  links: readonly SceneLink[],
  pixels: number,
  fade: number,
): void {
  const shown = links.filter(({ style }) => !style.hidden);
  const groups = [...groupBy(shown, linkKey).values()].sort(([a], [b]) => a.style.width - b.style.width);
  for (const group of groups) drawAlike(context, frame, group, pixels, fade);
  context.setLineDash([]);
}

function drawAlike(
  context: CanvasRenderingContext2D,
  frame: DrawContext,
  links: SceneLink[],
  pixels: number,
  fade: number,
): void {
  const { scene, theme } = frame;
  const { style } = links[0];
  const width = style.width * scene.itemScale * pixels;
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
  context.setLineDash(dashed ? style.dashes!.map((length) => length * scene.itemScale) : []);

  const detailed = isDetailed(frame, links[0]);
  const isPlain = (link: SceneLink): boolean => isBareLine(link, detailed);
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
