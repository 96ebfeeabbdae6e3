/** Content of a node that takes keys, presses or the wheel for itself. */
import { isA } from '../render/dom.js';

const FIELDS =
  'input, textarea, select, iframe, [controls], [contenteditable]:not([contenteditable=false]), [data-no-drag]';

function scrolls(element: Element): boolean {
  const overflows =
    element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
  return overflows && /auto|scroll/.test(getComputedStyle(element).overflow);
}

/** The elements from an event's target up to the picture. */
export function pathOf(event: Event): Element[] {
  const path = event.composedPath().filter((target) => isA(target, Element));
  return path.slice(
    0,
    Math.max(
      0,
      path.findLastIndex((element) => element.matches('[part=surface]')),
    ),
  );
}

/** Whether a press, or a turn of the wheel, is on a field, on content that scrolls, or inside `data-no-drag`. */
export function isOnControl(event: Event): boolean {
  return pathOf(event).some(
    (element) => element.matches(FIELDS) || (isA(element, HTMLElement) && scrolls(element)),
  );
}

/** Whether a key is meant for what has the focus inside a node. A template's button takes only those that press it. */
export function isKeyForContent(event: KeyboardEvent): boolean {
  const path = pathOf(event);
  const presses = (event.key === 'Enter' || event.key === ' ') && !!path[0]?.matches('button, summary');
  return presses || isOnControl(event) || path.some(({ localName }) => localName === 'slot');
}
