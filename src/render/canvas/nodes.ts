/** Draws nodes on a canvas. */
import { isCircle } from '../../geometry/outline.js';
import { leastRadius } from '../../scene/culling.js';
import type { SceneNode } from '../../scene/items.js';
import { groupBy } from '../../support/group-by.js';
import type { DrawContext } from '../draw-context.js';
import { CONTAINER_TINT } from '../svg/node-shapes.js';
import { channelsOf } from '../theme/colors.js';
import type { PixelBuffer } from './pixel-buffer.js';

/** In screen pixels: the least radius of a node, and the sizes under which detail is not worth its cost. */
const MIN_RADIUS = 0.9;
const SPECK_RADIUS = 1.6;
const BORDERED_RADIUS = 2.5;
/** Specks fade with items at less than one part in this many of their size, down to a least opacity. */
const SPECK_FADE = 7;
const MIN_SPECK_ALPHA = 0.55;
/** A node with no more links than this is no hub. */
const FEW_LINKS = 8;

function nodeKey({ style, geometry: { paint } }: SceneNode): string {
  if (paint) return `${paint.fill} ${paint.stroke} ${style.opacity}`;
  const plain = !style.borderColor && style.opacity === undefined;
  return plain
    ? style.color
    : `${style.fill ?? style.color} ${style.borderColor} ${style.borderWidth} ${style.opacity}`;
}

/** In screen pixels: half the shorter side of a node as it is drawn, given what that would be. */
function drawnRadius({ scene }: DrawContext, node: SceneNode, radius: number): number {
  const mayGrow = radius && (node.links.length > FEW_LINKS || scene.features.scales);
  return mayGrow ? Math.max(radius, leastRadius(scene, node)) : radius;
}

/** In screen pixels: how far from its centre a node's drawing may reach. */
export function reachOf(frame: DrawContext, node: SceneNode): number {
  const { left, top, right, bottom } = node.geometry.outline.box;
  const { scale, borderWidth = 1 } = node.style;
  const zoom = frame.scene.itemScale * frame.zoom;
  const radius = Math.min(right, bottom) * scale * zoom;
  const grown = drawnRadius(frame, node, radius) / radius || 1;
  // A mitred corner reaches further than its border is wide.
  return Math.ceil(Math.max(right, bottom, -left, -top) * scale * zoom * grown + 2 * borderWidth * zoom) + 1;
}

/** With `pixels`, the smallest nodes are written into that. */
export function drawNodes(
  context: CanvasRenderingContext2D,
  frame: DrawContext,
  nodes: readonly SceneNode[],
  pixels?: PixelBuffer,
): void {
  const shapes = [...groupBy(nodes, nodeKey).values()].map((group) =>
    drawAlike(context, frame, group, pixels),
  );
  pixels?.drawOn(context);
  for (const drawShapes of shapes) drawShapes();
}

/** Draws the specks among nodes of one look. The function that it returns draws the rest, which go on top. */
function drawAlike(
  context: CanvasRenderingContext2D,
  frame: DrawContext,
  nodes: SceneNode[],
  pixels?: PixelBuffer,
): () => void {
  const { scene, theme, zoom } = frame;
  const { style, geometry: shape } = nodes[0];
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
  context.globalAlpha = opacity * Math.min(1, Math.max(MIN_SPECK_ALPHA, SPECK_FADE * scene.itemScale * zoom));
  pixels?.setColor(channelsOf(context.fillStyle as string), context.globalAlpha);
  for (const node of nodes) {
    const { right, bottom } = node.geometry.outline.box;
    const scale = node.style.scale * scene.itemScale;
    const radius = Math.min(right, bottom) * scale * zoom;
    const shown = drawnRadius(frame, node, radius);
    if (shown > SPECK_RADIUS) shapes.push([node, shown / radius]);
    else {
      const dx = Math.max(right * scale * 0.9, MIN_RADIUS / zoom);
      const dy = Math.max(bottom * scale * 0.9, MIN_RADIUS / zoom);
      (pixels ?? context).fillRect(node.x - dx, node.y - dy, 2 * dx, 2 * dy);
    }
  }

  return () => {
    context.strokeStyle = stroke;
    context.lineWidth = Math.max((style.borderWidth ?? 1) * scene.itemScale, 0.7 / zoom);
    context.fillStyle = theme.resolve(fill) ?? fill;
    for (const [
      {
        x,
        y,
        geometry: { outline },
        style,
      },
      grown,
    ] of shapes) {
      const scale = style.scale * scene.itemScale * grown;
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
