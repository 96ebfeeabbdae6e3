/** The size of a built-in node, on which the element and `layoutGraph` must agree. */
import type { BasicShape } from '../model/data.js';
import type { GraphNode, Label } from '../model/graph.js';
import type { Size } from './box.js';
import { wrapText, type TextWidth } from './text.js';

export const LINE_HEIGHT = 1.2;
/** In ems: a label up to the first stays on one line, and a longer one is wrapped at the second. */
const [ONE_LINE, WRAP_AT] = [24, 18];
const MAX_LINES = { outside: 4, box: 12 };
/**
 * In a node that has only a radius, a longer label would be the smaller on screen for its node being large. So it
 * keeps its screen size, unless it has a colour or a size of its own, which were chosen for that node.
 */
const MAX_INITIALS = 3;
/** The share of a circle's diameter that two short lines may fill. */
const WRAPPED_ROOM = 0.86;
const BOX_PADDING = { x: 12, y: 8 };

/**
 * `width` and `height` are in diameters, at which the shape is regular and looks about as heavy as the circle.
 * `room` is the share of those that text may fill.
 */
const SHAPE_SIZES: Record<BasicShape, Size & { room: number }> = {
  circle: { width: 1, height: 1, room: 0.78 },
  square: { width: 1, height: 1, room: 0.85 },
  box: { width: 1, height: 1, room: 1 },
  diamond: { width: 1.25, height: 1.25, room: 0.55 },
  triangle: { width: 1.25, height: 1.08, room: 0.35 },
  hexagon: { width: 1.1, height: 0.95, room: 0.75 },
};

export interface TextBlock extends Size {
  lines: string[];
}

export interface FontMetrics {
  fontSize: number;
  measure: TextWidth;
}

/** A label broken into lines. Given `width`, it keeps within that. */
export function textBlock(
  text: string,
  { fontSize, measure }: FontMetrics,
  width?: number,
  mostLines = MAX_LINES.outside,
): TextBlock {
  const lineHeight = fontSize * LINE_HEIGHT;
  const whole = text.length < 200 && !text.includes('\n') ? measure(text) : Infinity;
  if (whole <= (width ?? ONE_LINE * fontSize)) return { lines: [text], width: whole, height: lineHeight };
  const lines = wrapText(text, width ?? WRAP_AT * fontSize, mostLines, measure);
  return { lines, width: Math.max(0, ...lines.map(measure)), height: lines.length * lineHeight };
}

export interface Body extends Size {
  /** Set where the label lies inside the shape, and so scales with it. */
  inside?: TextBlock;
  /** Its label keeps its screen size, and lies inside at a zoom at which there is room. */
  mayHoldLabel?: boolean;
}

/** Whether text fits in a circle, with a little room at its corners. */
export function fitsCircle({ width, height }: Size, diameter: number): boolean {
  return Math.hypot(width, height) <= 0.95 * diameter;
}

export interface BodyRequest {
  shape: BasicShape;
  radius: number;
  /** The radius was given. One that follows the degree or a scale would have labels inside the hubs only. */
  sized: boolean;
  label: Label;
  metrics(): FontMetrics;
}

/** A box grows around its label. Any other shape takes the label in only if it has the room. Before `scale`. */
export function builtInBody(node: GraphNode, { shape, radius, sized, label, metrics }: BodyRequest): Body {
  if (node.image) {
    const [width, height] = [node.image.width ?? node.width, node.image.height ?? node.height];
    return { width: width ?? height ?? 2 * radius, height: height ?? width ?? 2 * radius };
  }
  const regular = SHAPE_SIZES[shape];
  const { room } = regular;
  const body: Body = {
    width: node.width ?? 2 * radius * regular.width,
    height: node.height ?? 2 * radius * regular.height,
  };
  const placed = label.anchor || label.offsetX !== undefined || label.offsetY !== undefined;
  if (!label.text || placed) return body;
  if (sized && shape === 'circle' && body.width === body.height) body.mayHoldLabel = true;
  const isStyled = body.mayHoldLabel && !!(label.color ?? label.fontSize);
  const isInitials = sized && label.text.length <= MAX_INITIALS;
  if (shape !== 'box' && node.width === undefined && !isInitials && !isStyled) return body;

  const font = metrics();
  if (shape !== 'box' && body.height * room < font.fontSize * 1.5) return body;
  const block =
    shape === 'box'
      ? textBlock(label.text, font, node.width && node.width - BOX_PADDING.x, MAX_LINES.box)
      : textBlock(label.text, font);
  if (shape === 'box') {
    body.width = node.width ?? Math.max(body.width, Math.ceil(block.width) + 2 * BOX_PADDING.x);
    body.height = node.height ?? Math.max(body.height, Math.ceil(block.height) + 2 * BOX_PADDING.y);
  }
  const isCut =
    node.width !== undefined && block.lines.join('').replace(/\s/g, '') !== label.text.replace(/\s/g, '');
  const splitsWords =
    body.width < 5 * font.fontSize && block.lines.length > label.text.trim().split(/\s+/).length;
  if (!isCut && !splitsWords && block.width <= body.width * room && block.height <= body.height * room)
    body.inside = block;
  else if (isStyled) {
    const wrapped = textBlock(label.text, font, body.width * WRAPPED_ROOM);
    const keepsWords = wrapped.lines.join(' ') === label.text;
    body.inside = [block, ...(keepsWords ? [wrapped] : [])].find((each) => fitsCircle(each, body.width));
  }
  return body;
}
