/** Watches what lies around and inside the element, until a signal aborts. */
import type { Size } from '../geometry/box.js';
import { windowOf } from '../render/dom.js';
import { SLOT_PREFIX } from '../render/template-spec.js';
import { watchTheme } from '../render/theme/watch.js';
import { CHILD_CHANGE } from './attributes.js';

export interface Watchers {
  resized(size: Size): void;
  overlaysResized(): void;
  scrolled(isOnScreen: boolean): void;
  printing(isPrinting: boolean): void;
  childrenChanged(): void;
  themeMayHaveChanged(): void;
}

/** The size in the element's own pixels, which a CSS transform does not change. */
export function sizeOfFrame(frame: HTMLElement): Size {
  if (frame.getClientRects().length === 0) return { width: 0, height: 0 };
  const { width, height } = getComputedStyle(frame);
  return { width: parseFloat(width) || 0, height: parseFloat(height) || 0 };
}

/** What happens inside a node's own content is the page's business, and only its size matters. */
function isOfSettings({ type, target, attributeName }: MutationRecord, host: Element): boolean {
  if (target === host) return type !== 'attributes';
  let child = target;
  while (child.parentNode && child.parentNode !== host) child = child.parentNode;
  const isInNode = !child.parentNode || (child as Element).slot?.startsWith(SLOT_PREFIX);
  return !isInNode || (child === target && attributeName === 'slot');
}

export function observeElement(
  host: HTMLElement,
  frame: HTMLElement,
  watchers: Watchers,
  signal: AbortSignal,
): void {
  const view = windowOf(host);
  view.addEventListener('beforeprint', () => watchers.printing(true), { signal });
  view.addEventListener('afterprint', () => watchers.printing(false), { signal });

  const sizes = new view.ResizeObserver(() => {
    watchers.resized(sizeOfFrame(frame));
    watchers.overlaysResized();
  });
  for (const element of [frame, ...frame.querySelectorAll('[data-corner]')]) sizes.observe(element);

  const sight = new view.IntersectionObserver((entries) => watchers.scrolled(entries.at(-1)!.isIntersecting));
  sight.observe(frame);

  const children = new MutationObserver((records) => {
    if (records.some((record) => isOfSettings(record, host))) watchers.childrenChanged();
  });
  children.observe(host, { subtree: true, childList: true, characterData: true, attributes: true });
  host.addEventListener(CHILD_CHANGE, watchers.childrenChanged, { signal });

  watchTheme(host, frame.querySelector('.probe')!, watchers.themeMayHaveChanged, signal);
  signal.addEventListener('abort', () => {
    for (const observer of [sizes, sight, children]) observer.disconnect();
  });
}

/** While the page is being parsed, an element's children may not all be there yet. */
export function whenChildrenParsed(host: Element, signal: AbortSignal): Promise<void> | undefined {
  const isPassed = (): boolean => {
    for (let node: Node | null = host; node; node = node.parentNode) if (node.nextSibling) return true;
    return document.readyState !== 'loading';
  };
  if (isPassed()) return undefined;
  return new Promise((resolve) => {
    document.addEventListener('readystatechange', () => resolve(), { once: true, signal });
  });
}
