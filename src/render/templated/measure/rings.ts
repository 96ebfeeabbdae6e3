/** The outlines of SVG shapes, as polygons in their own coordinates. */
import { cornersOf, sizeOf, type Point } from '../../../geometry/box.js';
import { simplify } from '../../../geometry/outline.js';
import { roundedRing } from '../../../geometry/shapes.js';
import { distance } from '../../../geometry/vector.js';
import { isA } from '../../dom.js';
import { localBox } from './browser-quirks.js';

/** Pixels between the samples of a path, and how far the simplified outline may stray from them. */
const SAMPLE_STEP = 1.5;
const MAX_SAMPLES = 600;
const TOLERANCE = 0.25;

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

export function localRings(element: SVGGraphicsElement, scale: number): Point[][] {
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
