/** Copies HTML for an export, with the styles that it has in the page written into it. */
import { LINK_URL } from '../../support/value-checks.js';
import { flatChildren, isA } from '../dom.js';

/** Variables, motion, and properties that only repeat others under their logical names. */
const LEFT_OUT =
  /^(--|animation|transition|cursor|pointer-events|(-webkit-)?user-select|content$|perspective-origin|interactivity)|(^|-)(inline|block)(-|$)|-(start|end)-(start|end)-/;
const KEPT_ATTRIBUTES =
  /^(src|href|alt|type|open|start|reversed|colspan|rowspan|span|min|max|low|high|optimum|placeholder|disabled|dir|lang)$/;
/** These would run, play or fetch something in the file. */
const EMPTIED = /^(script|style|link|template|iframe|object|embed|video|audio)$/;

const CONTROLS = 'button, input, select, textarea, progress, meter';

type Styles = Map<string, string>;

/** Copies an SVG element that stands in HTML, without its children. */
export type SvgCopier = (
  element: SVGElement,
  style: CSSStyleDeclaration,
  parent?: CSSStyleDeclaration,
) => SVGElement;

/** A slot in an export's copy of a drawing gets nothing while the drawing itself is shown, so its name is looked up. */
function shownIn(element: Element): Node[] {
  const name = isA(element, HTMLSlotElement) && element.name;
  const { host } = element.getRootNode() as ShadowRoot;
  const slotted = name && host ? [...host.children].filter(({ slot }) => slot === name) : [];
  return slotted.length > 0 ? slotted : flatChildren(element);
}

export class HtmlFreezer {
  private readonly defaults = new Map<string, Styles>();
  /** No rule of the page or of a template reaches in here. */
  private readonly sandbox: HTMLElement;

  /** `stage` is any HTML element of the page. `end` takes off it what this adds. */
  constructor(
    stage: Element,
    private readonly copySvg: SvgCopier,
  ) {
    this.sandbox = stage.appendChild(document.createElement('div'));
    this.sandbox.style.cssText = 'all: initial; display: none';
    this.sandbox.attachShadow({ mode: 'open' });
  }

  end(): void {
    this.sandbox.remove();
  }

  /** Slots and shadow roots are replaced by what they show. `parent` is undefined at the top. */
  copyOf(node: Node, parent?: CSSStyleDeclaration): Node[] {
    if (!isA(node, Element)) return node.nodeType === Node.TEXT_NODE ? [node.cloneNode()] : [];
    const style = getComputedStyle(node);
    if (style.display === 'none' && !isA(node, SVGElement) && node.localName !== 'option') return [];
    const inSvg = isA(node, SVGElement);
    if (inSvg && /^(script|style)$/.test(node.localName)) return [];
    const isEmptied = EMPTIED.test(node.localName) || isA(node, HTMLCanvasElement);
    const copy = inSvg
      ? this.copySvg(node, style, isA(node.parentNode, SVGElement) ? parent : undefined)
      : shellOf(node);
    if (!inSvg || !isA(node.parentNode, SVGElement)) this.writeStyles(copy, style, parent);
    if (isEmptied || isA(node, HTMLTextAreaElement)) return [copy];
    const children = shownIn(node).flatMap((child) => this.copyOf(child, style));
    copy.append(...this.pseudo(node, '::before', style), ...children, ...this.pseudo(node, '::after', style));
    return [copy];
  }

  private pseudo(element: Element, name: string, parent: CSSStyleDeclaration): Element[] {
    const style = getComputedStyle(element, name);
    if (isA(element, SVGElement) || /^(none|normal|)$/.test(style.content) || style.display === 'none')
      return [];
    const copy = document.createElement('span');
    const strings = [...style.content.matchAll(/(?<!url\()"((?:\\.|[^"\\])*)"(?!\))/g)];
    copy.textContent = strings.map(([, text]) => text.replace(/\\(.)/g, '$1')).join('');
    this.writeStyles(copy, style, parent);
    return [copy];
  }

  /** A value can be left out only if neither the browser's defaults nor inheritance would give another. */
  private writeStyles(
    copy: HTMLElement | SVGElement,
    style: CSSStyleDeclaration,
    parent?: CSSStyleDeclaration,
  ): void {
    const isControl = copy.matches(CONTROLS);
    for (const [name, usual] of this.defaultsOf(copy)) {
      const value = style.getPropertyValue(name);
      // A control loses its native look with any border or background of its own, even the usual one.
      const isUnseen = /^border.*color$/.test(name) && style.borderStyle === 'none';
      if (isControl && /^(border|background)/.test(name) && (value === usual || isUnseen)) continue;
      if (value !== usual || (parent ? value !== parent.getPropertyValue(name) : /^(color|font)/.test(name)))
        copy.style.setProperty(name, value);
    }
  }

  private defaultsOf(copy: Element): Styles {
    const key = `${copy.nodeName} ${copy.getAttribute('type')} ${copy.hasAttribute('href')}`;
    if (!this.defaults.has(key)) {
      const probe = document.createElementNS(copy.namespaceURI, copy.localName);
      for (const name of ['type', 'href'])
        if (copy.hasAttribute(name))
          probe.setAttribute(name, name === 'href' ? '#' : copy.getAttribute(name)!);
      const style = getComputedStyle(this.sandbox.shadowRoot!.appendChild(probe));
      const names = [...style].filter((name) => !LEFT_OUT.test(name));
      this.defaults.set(key, new Map(names.map((name) => [name, style.getPropertyValue(name)])));
    }
    return this.defaults.get(key)!;
  }
}

/** An element of the same kind with what the user has entered, and with no children, listeners or styles. */
function shellOf(element: Element): HTMLElement {
  const { localName } = element;
  if (isA(element, HTMLCanvasElement)) {
    const image = document.createElement('img');
    try {
      image.src = element.toDataURL();
    } catch {
      // A canvas that holds another origin's image cannot be read, and leaves a gap of its size.
    }
    return image;
  }
  const copy = document.createElement(
    EMPTIED.test(localName) || /-|^(slot|form)$/.test(localName) ? 'div' : localName,
  );
  if (copy.localName !== localName) return copy;
  for (const { name, value } of element.attributes)
    if (KEPT_ATTRIBUTES.test(name) && !(name === 'href' && LINK_URL.read(value) === undefined))
      copy.setAttribute(name, value);
  const { value, checked, selected, currentSrc } = element as HTMLInputElement &
    HTMLOptionElement &
    HTMLImageElement;
  if (currentSrc) copy.setAttribute('src', currentSrc);
  if (localName === 'textarea') copy.textContent = value;
  // A password is not in the picture, so it must not be in the file.
  else if (element.matches('[type=password]')) copy.setAttribute('value', '*'.repeat(value.length));
  else if (element.matches('input, :is(progress, meter, li)[value]')) copy.setAttribute('value', value);
  copy.toggleAttribute('checked', !!checked);
  copy.toggleAttribute('selected', !!selected);
  return copy;
}
