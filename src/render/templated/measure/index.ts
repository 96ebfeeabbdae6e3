/** Measures a drawing that is in the document: its body's outline, its bounds and its anchors. */
import {
  boxAround,
  centreOf,
  cornersOf,
  grow,
  holds,
  placeBox,
  sizeOf,
  union,
  type Box,
  type Point,
} from '../../../geometry/box.js';
import { circleOutline, polygonOutline, simplify, type Outline } from '../../../geometry/outline.js';
import { roundedRing } from '../../../geometry/shapes.js';
import { distance } from '../../../geometry/vector.js';
import type { NodeGeometry } from '../../../scene/styles.js';
import { displayedIn, fixOrigins, localBox, matricesIn } from './browser-quirks.js';
import { isA } from '../../dom.js';

/** In order of preference. An `anchors` group also has its node's id as a class, which may be any word. */
const BODIES = ['.body', '.gly-body', '.background'].map((name) => `${name}:not(.anchors)`);
const GRAPHICS = 'path, rect, circle, ellipse, polygon, polyline, line, image, use, text, foreignObject';
/** Pixels between the samples of a path, and how far the simplified outline may stray from them. */
const SAMPLE_STEP = 1.5;
const MAX_SAMPLES = 600;
const TOLERANCE = 0.25;
/** A border that reaches further out than this would hide the tip of an arrow. */
const THIN_BORDER = 2;

export interface Measured {
  shape: NodeGeometry;
  /** The body's centre in the drawing's own coordinates. */
  centre: Point;
  /** The positions, among the drawing's `<text>` elements, of those that lie on the bare background. */
  bareTexts: number[];
}

const sampled = new Map<string, Point[][]>();

/** A path's subpaths as polygons. Asking the browser for points is slow, so equal paths are asked once. */
function pathRings(path: SVGPathElement, scale: number): Point[][] {
  const key = `${scale.toPrecision(2)} ${path.getAttribute('d')}`;
  if (sampled.size > 200) sampled.clear();
  if (!sampled.has(key)) {
    const length = path.getTotalLength();
    const count = Math.max(16, Math.min(MAX_SAMPLES, Math.ceil((length * scale) / SAMPLE_STEP)));
    const rings: Point[][] = [];
    for (let i = 0; i <= count && length > 0; i++) {
      const { x, y } = path.getPointAtLength((length * i) / count);
      const previous = rings.at(-1)?.at(-1);
      // Points further apart than the step between them belong to different subpaths.
      if (!previous || distance(previous, { x, y }) > (1.05 * length) / count) rings.push([]);
      rings.at(-1)!.push({ x, y });
    }
    sampled.set(
      key,
      rings.map((ring) => simplify(ring, TOLERANCE / scale)),
    );
  }
  return sampled.get(key)!;
}

function rectRing(rect: SVGRectElement): Point[] {
  const box = localBox(rect);
  const { width, height } = sizeOf(box);
  const style = getComputedStyle(rect);
  const [rx, ry] = (['rx', 'ry'] as const).map((name) => {
    const value = style.getPropertyValue(name);
    return value.endsWith('px')
      ? parseFloat(value)
      : rect.hasAttribute(name)
        ? rect[name].baseVal.value
        : undefined;
  });
  return roundedRing(box, Math.min(rx ?? ry ?? 0, width / 2), Math.min(ry ?? rx ?? 0, height / 2));
}

function localRings(element: SVGGraphicsElement, scale: number): Point[][] {
  if (isA(element, SVGPathElement)) return pathRings(element, scale);
  const used =
    isA(element, SVGUseElement) &&
    (element.getRootNode() as ShadowRoot).getElementById(element.href.baseVal.slice(1));
  if (isA(used, SVGGeometryElement)) {
    const { a, b, c, d, e, f } = used.transform.baseVal.consolidate()?.matrix ?? new DOMMatrix();
    const [dx, dy] = [
      (element as SVGUseElement).x.baseVal.value + e,
      (element as SVGUseElement).y.baseVal.value + f,
    ];
    return localRings(used, scale).map((ring) =>
      ring.map(({ x, y }) => ({ x: a * x + c * y + dx, y: b * x + d * y + dy })),
    );
  }
  if (isA(element, SVGRectElement)) return [rectRing(element)];
  if (isA(element, SVGPolygonElement) || isA(element, SVGPolylineElement)) {
    return [Array.from(element.points, ({ x, y }) => ({ x, y }))];
  }
  const box = localBox(element);
  const { width, height } = sizeOf(box);
  const isRound = isA(element, SVGCircleElement) || isA(element, SVGEllipseElement);
  return [isRound ? roundedRing(box, width / 2, height / 2, scale) : cornersOf(box)];
}

/** Gives coordinates in the holder's own system, whatever transforms and viewports lie between. */
class LocalGeometry {
  readonly matrixOf: (element: SVGGraphicsElement) => DOMMatrix;

  constructor(
    holder: SVGGElement,
    readonly graphics: SVGGraphicsElement[],
  ) {
    this.matrixOf = matricesIn(holder);
  }

  graphicsIn(element: Element): SVGGraphicsElement[] {
    const isGraphic = element.matches(GRAPHICS);
    return this.graphics.filter((graphic) => (isGraphic ? graphic === element : element.contains(graphic)));
  }

  ringsOf(element: SVGGraphicsElement, local = localRings): Point[][] {
    const { a, b, c, d, e, f } = this.matrixOf(element);
    const rings = local(element, Math.max(Math.hypot(a, b), Math.hypot(c, d)) || 1);
    return rings.map((ring) => ring.map(({ x, y }) => ({ x: a * x + c * y + e, y: b * x + d * y + f })));
  }

  boxOf(element: SVGGraphicsElement): Box {
    if (element.matches(GRAPHICS))
      return boxAround(this.ringsOf(element, () => [cornersOf(localBox(element))])[0]);
    // Browsers disagree on the box of a nested <svg>, but not on those of the graphics in it.
    return this.graphicsIn(element).reduce((box, graphic) => union(box, this.boxOf(graphic)), boxAround([]));
  }

  /** How far the stroke reaches beyond the shape. */
  borderOf(element: SVGGraphicsElement): number {
    const { stroke, strokeWidth } = getComputedStyle(element);
    const { a, b } = this.matrixOf(element);
    return stroke === 'none' ? 0 : (parseFloat(strokeWidth) * Math.hypot(a, b)) / 2;
  }

  /** The radius of a circle that is still one after its transforms. */
  radiusOf(element: SVGGraphicsElement): number | undefined {
    const { a, b, c, d } = this.matrixOf(element);
    const even = Math.abs(Math.hypot(a, b) - Math.hypot(c, d)) + Math.abs(a * c + b * d) < 1e-3;
    return isA(element, SVGCircleElement) && even
      ? (element.getBBox().width / 2) * Math.hypot(a, b)
      : undefined;
  }
}

function paintOf(graphic: Element | undefined): NodeGeometry['paint'] {
  if (!graphic) return undefined;
  const { fill, stroke } = getComputedStyle(graphic);
  const solid = (paint: string): string | undefined => {
    const id = /^url\("?#([^")]+)/.exec(paint)?.[1];
    const stop = id && (graphic.getRootNode() as ShadowRoot).getElementById(id)?.querySelector('stop');
    return stop ? getComputedStyle(stop).stopColor : id || paint === 'none' ? undefined : paint;
  };
  return { fill: solid(fill) ?? 'transparent', stroke: solid(stroke) };
}

/** SVG text is black unless told otherwise, which vanishes on a dark page where no shape lies behind it. */
function bareTextsOf(holder: SVGGElement, graphics: SVGGraphicsElement[], boxes: Box[]): number[] {
  return [...holder.querySelectorAll('text')].flatMap((text, index) => {
    const place = graphics.indexOf(text);
    const styled = text.closest('[fill], [style*=fill]');
    if (place < 0 || (styled && holder.contains(styled)) || getComputedStyle(text).fill !== 'rgb(0, 0, 0)')
      return [];
    const isBehind = (graphic: SVGGraphicsElement, at: number): boolean =>
      graphic.localName !== 'text' &&
      holds(boxes[at], centreOf(boxes[place])) &&
      getComputedStyle(graphic).fill !== 'none';
    return graphics.some(isBehind) ? [] : [index];
  });
}

/** Children go on the `components-background`, or else from the origin of `components` to the body's far corner. */
function areaOf(holder: SVGGElement, local: LocalGeometry, body: Box): Box | undefined {
  const background = holder.querySelector<SVGGraphicsElement>('.components-background');
  if (background && local.graphicsIn(background).length > 0) return local.boxOf(background);
  const group = holder.querySelector<SVGGraphicsElement>('.components');
  const origin = group && local.matrixOf(group);
  return origin ? { ...body, left: origin.e, top: origin.f } : undefined;
}

function measureGraphics(holder: SVGGElement, graphics: SVGGraphicsElement[]): Measured | undefined {
  const local = new LocalGeometry(holder, graphics);
  const boxes = graphics.map((graphic) => local.boxOf(graphic));
  const bounds = boxes.reduce(union);
  const body = BODIES.map((selector) => holder.querySelector(selector)).find((element) => element);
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
  const anchors = [...holder.querySelectorAll<SVGGraphicsElement>('.anchor:not(.anchors)')]
    .filter((anchor) => local.graphicsIn(anchor).length > 0)
    .map((anchor) => ({
      name: anchor.getAttribute('name') ?? '',
      ...centred(centreOf(local.boxOf(anchor))),
    }));
  const area = areaOf(holder, local, boxAround(rings.flat()));
  return {
    shape: {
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
  const graphics = displayed.filter(
    (graphic) => graphic.matches(GRAPHICS) && graphic.getClientRects().length > 0,
  );
  if (graphics.length === 0) return undefined;
  const undo = fixOrigins(displayed);
  const measured = measureGraphics(holder, graphics);
  undo();
  return measured;
}
