/** Measures a drawing that is in the document: its body's outline, its bounds and its anchors. */
import {
  boxAround,
  centreOf,
  cornersOf,
  grow,
  holds,
  placeBox,
  union,
  type Box,
  type Point,
} from '../../../geometry/box.js';
import { circleOutline, polygonOutline, type Outline } from '../../../geometry/outline.js';
import type { NodeGeometry } from '../../../scene/styles.js';
import { displayedIn, fixOrigins, localBox, matricesIn } from './browser-quirks.js';
import { isA, lineage } from '../../dom.js';
import { HTML_CARD, htmlCardIn } from '../html-card.js';
import { BODY_CLASSES } from '../parts.js';
import { borderRing, htmlBoxOf } from './html.js';
import { localRings } from './rings.js';

/** An `anchors` group also has its node's id as a class, which may be any word. */
const BODIES = BODY_CLASSES.map((name) => `.${name}:not(.anchors)`);
const GRAPHICS = 'path, rect, circle, ellipse, polygon, polyline, line, image, use, text, foreignObject';
/** A border that reaches further out than this would hide the tip of an arrow. */
const THIN_BORDER = 2;

export interface Measured {
  geometry: NodeGeometry;
  /** The body's centre in the drawing's own coordinates. */
  centre: Point;
  /** The positions, among the drawing's `<text>` elements, of those that lie on the bare background. */
  bareTexts: number[];
}

/** An `<svg>` inside HTML has a CSS box, and is measured like the HTML around it. */
function isHtml(element: Element): boolean {
  return !isA(element, SVGElement) || (element.localName === 'svg' && !isA(element.parentNode, SVGElement));
}

function transformed(rings: Point[][], { a, b, c, d, e, f }: DOMMatrix): Point[][] {
  return rings.map((ring) => ring.map(({ x, y }) => ({ x: a * x + c * y + e, y: b * x + d * y + f })));
}

/** Gives coordinates in the holder's own system, whatever transforms and viewports lie between. */
class LocalGeometry {
  private matrices?: (element: SVGGraphicsElement) => DOMMatrix;

  /** `graphics` are the displayed shapes, texts and HTML elements. */
  constructor(
    private readonly holder: SVGGElement,
    readonly graphics: Element[],
  ) {}

  matrixOf(element: Element): DOMMatrix {
    return (this.matrices ??= matricesIn(this.holder))(element as SVGGraphicsElement);
  }

  graphicsIn(element: Element): Element[] {
    const isGraphic = isHtml(element) || element.matches(GRAPHICS);
    return this.graphics.filter((graphic) =>
      isGraphic ? graphic === element : !isHtml(graphic) && element.contains(graphic),
    );
  }

  /** With `isBox`, only the corners of the element's box. */
  ringsOf(element: Element, isBox = false): Point[][] {
    if (isHtml(element) || htmlCardIn(this.holder)) {
      const { box, frame } = htmlBoxOf(element);
      const rings = [isBox ? cornersOf(box) : borderRing(element, box)];
      return frame ? transformed(rings, this.matrixOf(frame)) : rings;
    }
    const [shape, matrix] = [element as SVGGraphicsElement, this.matrixOf(element)];
    const scale = Math.max(Math.hypot(matrix.a, matrix.b), Math.hypot(matrix.c, matrix.d)) || 1;
    return transformed(isBox ? [cornersOf(localBox(shape))] : localRings(shape, scale), matrix);
  }

  boxOf(element: Element): Box {
    if (isHtml(element) || element.matches(GRAPHICS)) return boxAround(this.ringsOf(element, true)[0]);
    // Browsers disagree on the box of a nested <svg>, but not on those of the graphics in it.
    return this.graphicsIn(element).reduce((box, graphic) => union(box, this.boxOf(graphic)), boxAround([]));
  }

  /** How far the stroke reaches beyond the shape. */
  borderOf(element: Element): number {
    if (isHtml(element)) return 0;
    const { stroke, strokeWidth } = getComputedStyle(element);
    const { a, b } = this.matrixOf(element);
    return stroke === 'none' ? 0 : (parseFloat(strokeWidth) * Math.hypot(a, b)) / 2;
  }

  /** The radius of a circle that is still one after its transforms. */
  radiusOf(element: Element): number | undefined {
    if (!isA(element, SVGCircleElement) || htmlCardIn(this.holder)) return undefined;
    const { a, b, c, d } = this.matrixOf(element);
    const even = Math.abs(Math.hypot(a, b) - Math.hypot(c, d)) + Math.abs(a * c + b * d) < 1e-3;
    return even ? (element.getBBox().width / 2) * Math.hypot(a, b) : undefined;
  }
}

/** The colours in which the canvas draws a node with this body. */
export function paintOf(graphic: Element): NodeGeometry['paint'] {
  const style = getComputedStyle(graphic);
  if (isHtml(graphic))
    return {
      fill: style.backgroundColor,
      stroke: parseFloat(style.borderRightWidth) ? style.borderRightColor : undefined,
    };
  const { fill, stroke } = style;
  const solid = (paint: string): string | undefined => {
    const id = /^url\("?#([^")]+)/.exec(paint)?.[1];
    const stop = id && (graphic.getRootNode() as ShadowRoot).getElementById(id)?.querySelector('stop');
    return stop ? getComputedStyle(stop).stopColor : id || paint === 'none' ? undefined : paint;
  };
  return { fill: solid(fill) ?? 'transparent', stroke: solid(stroke) };
}

/** SVG text is black unless told otherwise, which vanishes on a dark page where no shape lies behind it. */
function bareTextsOf(holder: SVGGElement, graphics: Element[], boxes: Box[]): number[] {
  return [...holder.querySelectorAll('text')].flatMap((text, index) => {
    const place = graphics.indexOf(text);
    const styled = text.closest('[fill], [style*=fill]');
    if (place < 0 || (styled && holder.contains(styled)) || getComputedStyle(text).fill !== 'rgb(0, 0, 0)')
      return [];
    const isBehind = (graphic: Element, at: number): boolean =>
      graphic.localName !== 'text' &&
      !isHtml(graphic) &&
      holds(boxes[at], centreOf(boxes[place])) &&
      getComputedStyle(graphic).fill !== 'none';
    return graphics.some(isBehind) ? [] : [index];
  });
}

/** Children go on the `components-background`, or else from the origin of `components` to the body's far corner. */
function areaOf(displayed: Element[], local: LocalGeometry, body: Box): Box | undefined {
  const background = displayed.find((element) => element.matches('.components-background'));
  if (background && local.graphicsIn(background).length > 0) return local.boxOf(background);
  const group = displayed.find((element) => element.matches('.components'));
  if (group && isHtml(group)) return local.boxOf(group);
  const origin = group && local.matrixOf(group);
  return origin ? { ...body, left: origin.e, top: origin.f } : undefined;
}

/** Whether nothing cuts off an element where it reaches beyond those around it. */
function mayOverflow(element: Element): boolean {
  for (const outer of [...lineage(element)].slice(1)) {
    if (getComputedStyle(outer).overflow !== 'visible') return false;
    if (isA(outer, SVGElement)) break;
  }
  return true;
}

/** The element that holds all others, if there is one. */
function onlyRootOf([first, ...others]: Element[]): Element | undefined {
  return others.every((other) => [...lineage(other)].includes(first)) ? first : undefined;
}

function measureGraphics(
  holder: SVGGElement,
  displayed: Element[],
  graphics: Element[],
): Measured | undefined {
  const local = new LocalGeometry(holder, graphics);
  const boxes = graphics.map((graphic) => local.boxOf(graphic));
  const bounds = boxes
    .filter((_, index) => index === 0 || !isHtml(graphics[index]) || mayOverflow(graphics[index]))
    .reduce(union);
  const marked = BODIES.map((selector) => displayed.find((element) => element.matches(selector))).find(
    Boolean,
  );
  const body = marked ?? (htmlCardIn(holder) && onlyRootOf(graphics));
  const parts = body ? local.graphicsIn(body) : [];
  const shapes = parts.some((part) => part.localName !== 'text')
    ? parts.filter((part) => part.localName !== 'text')
    : parts;
  const rings = shapes.flatMap((shape) => local.ringsOf(shape)).filter((ring) => ring.length > 1);
  if (rings.length === 0) rings.push(cornersOf(bounds));

  const centre = centreOf(boxAround(rings.flat()));
  if (!Number.isFinite(centre.x + centre.y)) return undefined;
  const centred = ({ x, y }: Point): Point => ({ x: x - centre.x, y: y - centre.y });
  const radius = shapes.length === 1 ? local.radiusOf(shapes[0]) : undefined;
  const outline: Outline =
    radius === undefined ? polygonOutline(rings.map((ring) => ring.map(centred))) : circleOutline(radius);
  const border = shapes.length === 1 ? local.borderOf(shapes[0]) : 0;
  if (border > THIN_BORDER) outline.border = border;
  const anchors = displayed
    .filter((anchor) => anchor.matches('.anchor:not(.anchors)') && local.graphicsIn(anchor).length > 0)
    .map((anchor) => ({
      name: anchor.getAttribute('name') ?? '',
      ...centred(centreOf(local.boxOf(anchor))),
    }));
  const area = areaOf(displayed, local, boxAround(rings.flat()));
  return {
    geometry: {
      outline,
      bounds: grow(placeBox(bounds, -centre.x, -centre.y), 1),
      anchors,
      area: area && placeBox(area, -centre.x, -centre.y),
      paint: paintOf(shapes[0] ?? graphics[0]),
    },
    centre,
    bareTexts: bareTextsOf(holder, graphics, boxes),
  };
}

/** Undefined where the drawing shows nothing. */
export function measure(holder: SVGGElement): Measured | undefined {
  const displayed = displayedIn(holder);
  const card = htmlCardIn(holder);
  const isDrawn = (element: Element): boolean =>
    isHtml(element)
      ? !element.hasAttribute(HTML_CARD)
      : element.matches(GRAPHICS) && element !== card?.parentNode;
  const graphics = displayed.filter((element) => isDrawn(element) && element.getClientRects().length > 0);
  if (graphics.length === 0) return undefined;
  const undo = fixOrigins(displayed);
  const measured = measureGraphics(holder, displayed, graphics);
  undo();
  return measured;
}
