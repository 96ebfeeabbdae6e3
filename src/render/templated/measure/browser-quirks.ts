/** Evens out what Chromium, Firefox and WebKit each do in their own way with SVG. */
import { placeBox, type Box } from '../../../geometry/box.js';
import { createSvg, flatChildren, isWebKit, isA } from '../../dom.js';

const UNDRAWN = 'defs, clipPath, mask, marker, pattern, symbol';

function probing<T>(parent: Node, probe: SVGGraphicsElement, read: (probe: SVGGraphicsElement) => T): T {
  const result = read(parent.appendChild(probe));
  probe.remove();
  return result;
}

/** An element and all in it that is displayed. WebKit has client rectangles also for what is in a hidden group. */
export function displayedIn(element: Element, found: Element[] = []): Element[] {
  if (element.matches(UNDRAWN) || getComputedStyle(element).display === 'none') return found;
  found.push(element);
  for (const child of flatChildren(element)) if (isA(child, Element)) displayedIn(child, found);
  return found;
}

export function localBox(element: SVGGraphicsElement): Box {
  const length = (name: string): number =>
    (element as unknown as Record<string, SVGAnimatedLength | undefined>)[name]?.baseVal.value ?? 0;
  // WebKit leaves the offset of a <use> out of its box.
  if (isA(element, SVGUseElement) && (length('x') || length('y'))) {
    const copy = element.cloneNode() as SVGUseElement;
    for (const name of 'xy') copy.removeAttribute(name);
    return placeBox(probing(element.parentNode!, copy, localBox), length('x'), length('y'));
  }
  let { x, y, width, height } = element.getBBox();
  // It does the same for a <foreignObject>.
  if (isA(element, SVGForeignObjectElement)) [x, y] = [x || length('x'), y || length('y')];
  // Firefox has no box for a shape that it does not paint: one in <defs>, or one with no area.
  if (width + height === 0 && element.matches('rect, circle, ellipse')) {
    const [rx, ry] = ['rx', 'ry'].map((name) => (element.matches('rect') ? 0 : length('r') + length(name)));
    [x, y] = [length('x') + length('cx') - rx, length('y') + length('cy') - ry];
    [width, height] = [length('width') + 2 * rx, length('height') + 2 * ry];
  }
  return { left: x, top: y, right: x + width, bottom: y + height };
}

/** Gives the matrix from the inside of any element of `holder` to the holder's own system. */
export function matricesIn(holder: SVGGElement): (element: SVGGraphicsElement) => DOMMatrix {
  const inverse = DOMMatrix.fromMatrix(holder.getScreenCTM()!).inverse();
  let unit = 1;
  const matrixOf = (element: SVGGraphicsElement): DOMMatrix => {
    // Firefox leaves a nested <svg>'s own viewport out of its matrix.
    if (isA(element, SVGSVGElement)) return probing(element, createSvg('g'), matrixOf);
    const matrix = inverse.multiply(element.getScreenCTM() ?? undefined);
    matrix.e /= unit;
    matrix.f /= unit;
    return matrix;
  };
  // Under a CSS zoom, Firefox zooms a matrix's offset and not its scale.
  if ((holder.currentCSSZoom ?? 1) !== 1)
    unit = probing(holder, createSvg('g', { transform: 'translate(1000)' }), matrixOf).e / 1000;
  return matrixOf;
}

/**
 * Firefox's matrices miss where a `fill-box` lies, so such origins are given from the viewport's instead.
 * Returns a function that undoes this.
 */
export function fixOrigins(elements: Element[]): () => void {
  const undos = elements.flatMap((element) => {
    const computed = getComputedStyle(element);
    if (computed.transformBox !== 'fill-box' || !isA(element, SVGGraphicsElement)) return [];
    const { transformOrigin, transform } = computed;
    const [x, y] = transformOrigin.split(' ').map(parseFloat);
    const { left, top } = localBox(element);
    const { style } = element;
    const before = style.cssText;
    // The computed transform has no percentages left, which would be of another box now.
    style.cssText += `;transform-box:view-box;transform-origin:${left + x}px ${top + y}px`;
    if (transform !== 'none') style.transform = transform;
    return () => (style.cssText = before);
  });
  return () => undos.forEach((undo) => undo());
}

/** WebKit paints no CSS outline around a group or a nested <svg>. */
export function losesOutline(source: string): boolean {
  return isWebKit() && /outline\s*:/.test(source);
}
