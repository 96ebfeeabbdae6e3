/** Writes the styles that elements have in the page into the elements themselves, so that they hold outside it. */
import { flatChildren, isA } from '../dom.js';
import { HtmlFreezer } from './frozen-html.js';

const words = (list: string): string[] => list.split(' ');

/** Written where they differ from the parent's, which keeps `<use>` and markers inheriting as they did. */
const INHERITED = words(
  'color fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray stroke-dashoffset ' +
    'stroke-linecap stroke-linejoin stroke-miterlimit paint-order visibility marker-start marker-mid marker-end ' +
    'font-family font-size font-style font-weight letter-spacing word-spacing text-anchor dominant-baseline clip-rule',
);
/** Written where they differ from these, their initial values. */
const OWN: Record<string, string> = {
  opacity: '1',
  'stop-color': 'rgb(0, 0, 0)',
  'stop-opacity': '1',
  'flood-color': 'rgb(0, 0, 0)',
  'flood-opacity': '1',
  'vector-effect': 'none',
};
/** These have values that only CSS can hold. */
const CSS_ONLY: Record<string, string> = {
  filter: 'none',
  'clip-path': 'none',
  'mask-image': 'none',
  'text-transform': 'none',
  'unicode-bidi': 'normal',
  'text-decoration-line': 'none',
  'mix-blend-mode': 'normal',
  'outline-style': 'none',
};
const OUTLINE = words('outline-color outline-width outline-offset');

type Write = () => void;

function freezeSvg(
  element: SVGElement,
  style: CSSStyleDeclaration,
  parent: CSSStyleDeclaration | undefined,
  target = element,
): Write {
  const attributes: [string, string | undefined][] = [];
  const css: [string, string][] = [];
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    const isOwn = value !== parent?.getPropertyValue(name) || element.hasAttribute(name);
    attributes.push([name, isOwn ? value : undefined]);
  }
  for (const [name, initial] of Object.entries(OWN)) {
    const value = style.getPropertyValue(name);
    attributes.push([name, value === initial ? undefined : value]);
  }
  for (const [name, initial] of Object.entries(CSS_ONLY)) {
    const value = style.getPropertyValue(name);
    if (value === initial || !value) continue;
    for (const each of name === 'outline-style' ? [name, ...OUTLINE] : [name])
      css.push([each, style.getPropertyValue(each)]);
  }
  if (element.style.transform)
    for (const name of words('transform transform-origin transform-box'))
      css.push([name, style.getPropertyValue(name)]);
  if (element.matches('svg, foreignObject')) attributes.push(['overflow', style.overflow]);
  // Sizes may come from CSS, and with calc(), which few programs outside a browser read.
  if (isA(element, SVGRectElement) && /width|height/.test(element.style.cssText)) {
    const { width, height } = element.getBBox();
    attributes.push(['width', `${width}`], ['height', `${height}`]);
  }
  for (const name of isA(element, SVGGeometryElement) ? words('r rx ry') : []) {
    const value = style.getPropertyValue(name);
    if (parseFloat(value) > 0) attributes.push([name, value.replace(/px$/, '')]);
  }
  return () => {
    target.removeAttribute('style');
    for (const [name, value] of css) target.style.setProperty(name, value);
    for (const [name, value] of attributes) {
      if (value === undefined) target.removeAttribute(name);
      else target.setAttribute(name, value);
    }
  };
}

function frozenCopy(
  element: SVGElement,
  style: CSSStyleDeclaration,
  parent?: CSSStyleDeclaration,
): SVGElement {
  const copy = element.cloneNode() as SVGElement;
  for (const name of copy.getAttributeNames()) if (name.startsWith('on')) copy.removeAttribute(name);
  freezeSvg(element, style, parent, copy)();
  return copy;
}

/** Reads all styles first and writes afterwards, since each write would make the page work them out again. */
export function freezeStyles(root: SVGElement): void {
  const writes: Write[] = [];
  const html = new HtmlFreezer(root.ownerSVGElement!.parentElement!, frozenCopy);
  const visit = (element: Element, parent?: CSSStyleDeclaration): void => {
    const style = getComputedStyle(element);
    const isDefinition =
      element.closest('defs, symbol, marker, mask, clipPath, pattern, filter, title, desc') ||
      /Gradient|stop|anim|set/.test(element.localName);
    if (style.display === 'none' && !isDefinition) return void writes.push(() => element.remove());
    writes.push(freezeSvg(element as SVGElement, style, parent));
    if (!isA(element, SVGForeignObjectElement)) for (const child of element.children) visit(child, style);
    else {
      const copies = flatChildren(element).flatMap((child) => html.copyOf(child));
      writes.push(() => element.replaceChildren(...copies));
    }
  };
  visit(root);
  html.end();
  for (const write of writes) write();
}
