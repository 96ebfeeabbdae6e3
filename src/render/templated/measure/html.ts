/** Measures HTML inside a `<foreignObject>`, in that element's own coordinates. */
import { cornersOf, sizeOf, type Box, type Point } from '../../../geometry/box.js';
import { roundedRing } from '../../../geometry/shapes.js';
import { isA, lineage } from '../../dom.js';
import { HTML_CARD, layoutSizeOf } from '../html-card.js';
import { localBox } from './browser-quirks.js';

/** The element's box, given a client rectangle that is known to be `known`. */
function boxBeside(element: Element, rect: DOMRect, known: Box): Box {
  const scale = sizeOf(known).width / rect.width;
  if (!Number.isFinite(scale)) return known;
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const x = (client: number): number => known.left + (client - rect.left) * scale;
  const y = (client: number): number => known.top + (client - rect.top) * scale;
  return { left: x(left), top: y(top), right: x(right), bottom: y(bottom) };
}

/** A card that lifts under the pointer, or grows as it appears, stays where it is for the layout. */
function untransformedBox(root: HTMLElement): Box | undefined {
  const style = getComputedStyle(root);
  if ([style.transform, style.translate, style.scale, style.rotate].every((value) => value === 'none'))
    return undefined;
  const [left, top] = [style.marginLeft, style.marginTop].map((margin) => parseFloat(margin) || 0);
  return { left, top, right: left + root.offsetWidth, bottom: top + root.offsetHeight };
}

export interface HtmlBox {
  box: Box;
  /** Undefined for an HTML card, whose coordinates are the drawing's own. */
  frame?: SVGForeignObjectElement;
}

/** Client rectangles are compared with one another, so the camera's zoom and the page's transforms cancel out. */
export function htmlBoxOf(element: Element): HtmlBox {
  const path: Element[] = [];
  for (const each of lineage(element)) {
    if (isA(each, SVGForeignObjectElement))
      return { frame: each, box: boxBeside(element, each.getBoundingClientRect(), localBox(each)) };
    if (each.hasAttribute(HTML_CARD)) {
      const { width, height } = layoutSizeOf(each);
      const root = path.findLast((inner) => inner.getClientRects().length > 0) as HTMLElement;
      const cardBox = { left: 0, top: 0, right: width, bottom: height };
      const rootBox = untransformedBox(root) ?? boxBeside(root, each.getBoundingClientRect(), cardBox);
      return { box: root === element ? rootBox : boxBeside(element, root.getBoundingClientRect(), rootBox) };
    }
    path.push(each);
  }
  throw new Error('The element is not in a drawing.');
}

/** The outline of an element's border, with the radii of its first corner. */
export function borderRing(element: Element, box: Box): Point[] {
  const { width, height } = sizeOf(box);
  const [across, down = across] = getComputedStyle(element).borderTopLeftRadius.split(' ');
  const length = (value: string, whole: number): number =>
    (parseFloat(value) || 0) * (value.endsWith('%') ? whole / 100 : 1);
  const [rx, ry] = [length(across, width), length(down, height)];
  // As in CSS, radii that do not fit shrink together.
  const share = Math.min(1, width / (2 * rx), height / (2 * ry));
  return rx && ry ? roundedRing(box, rx * share, ry * share) : cornersOf(box);
}
