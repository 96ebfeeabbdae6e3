export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** For those faults of WebKit that nothing but its vendor tells of. */
export function isWebKit(): boolean {
  return navigator.vendor.startsWith('Apple');
}

export type Attributes = Record<string, string | number | undefined>;

/** Sets attributes, and removes those that are undefined. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

export function createSvg<K extends keyof SVGElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): SVGElementTagNameMap[K] {
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/** An element that page styles reach by `::part(name)`, and style templates by `.name`. */
export function named(name: string): Attributes {
  return { part: name, class: name };
}

/** The members of the longest run of `order` that already rises, so that the fewest others have to move. */
function longestRise(order: readonly number[]): Set<number> {
  const tails: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const value of order) {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tails[middle] < value) low = middle + 1;
      else high = middle;
    }
    tails[low] = value;
    previous.set(value, tails[low - 1]);
  }
  const run = new Set<number>();
  for (let value = tails.at(-1); value !== undefined; value = previous.get(value)) run.add(value);
  return run;
}

/**
 * Makes `children` the children of `parent`, in order, with few moves. `still` is never moved, since a
 * browser drops the click on an element that leaves the document between press and release.
 */
export function arrange(parent: Element, children: readonly Element[], still?: Element): void {
  const current = [...parent.children];
  if (current.length === children.length && current.every((child, index) => child === children[index]))
    return;
  const places = new Map(children.map((child, index) => [child, index]));
  const [pivot, pivotPlace] = [still ? current.indexOf(still) : -1, still && places.get(still)];
  const order: number[] = [];
  current.forEach((child, index) => {
    const place = places.get(child);
    if (place === undefined) child.remove();
    else if (pivot < 0 || index < pivot === place < pivotPlace!) order.push(place);
  });
  const staying = longestRise(order);
  // Chromium forgets the pending style changes of an element that `moveBefore` moves, so they are made first.
  if (current.some((child) => places.has(child) && !staying.has(places.get(child)!))) parent.getClientRects();
  for (let index = children.length - 1; index >= 0; index--) {
    if (staying.has(index)) continue;
    const [child, next = null] = children.slice(index, index + 2);
    // Unlike an insertion, a move keeps the focus, scroll positions and animations.
    if (child.parentNode === parent && 'moveBefore' in parent) parent.moveBefore(child, next);
    else parent.insertBefore(child, next);
  }
}

/** Makes `children` the children of `parent`. One that is there already stays in the document, and keeps its state. */
export function setChildren(parent: Element, children: readonly Element[]): void {
  if (parent.firstChild)
    arrange(
      parent,
      children,
      children.find((child) => child.parentNode === parent),
    );
  else parent.append(...children);
}

/** An element and those around it as they are laid out, through slots and shadow roots. */
export function* lineage(element: Element): Generator<Element> {
  let current: Element | undefined = element;
  while (current) {
    yield current;
    current = current.assignedSlot ?? current.parentElement ?? (current.getRootNode() as ShadowRoot).host;
  }
}

/** The children as they are laid out: those of a shadow root, or those that a slot shows. */
export function flatChildren(element: Element): Node[] {
  const assigned = isA(element, HTMLSlotElement) ? element.assignedNodes() : [];
  return assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** `querySelectorAll` through slots and shadow roots. */
export function queryFlat(root: Element, selector: string): Element[] {
  return flatChildren(root).flatMap((node) =>
    isA(node, Element) ? [...(node.matches(selector) ? [node] : []), ...queryFlat(node, selector)] : [],
  );
}

/** The window that a node is in now, which is not the script's own once the element has moved into a frame. */
export function windowOf(node: Node): typeof window {
  return node.ownerDocument?.defaultView ?? window;
}

/** `instanceof` for a node, which may have the classes of the window that it was moved to. */
export function isA<T extends Node>(value: unknown, type: { new (): T; prototype: T }): value is T {
  const moved = (value as Node | null)?.ownerDocument?.defaultView?.[type.name as 'Node'];
  return value instanceof type || (!!moved && value instanceof moved);
}
