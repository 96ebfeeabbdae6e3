/** d3 stops the presses that it handles, but a page needs them too, as to close its menus. */
import { select } from 'd3-selection';

/** Keeps one of d3's listeners, such as `mousedown.drag`, from stopping its event. */
function unstop(target: EventTarget, name: string, capture: boolean): void {
  const selection = select(target as Element);
  const listener = selection.on(name);
  if (!listener) return;
  const wrapper = function (this: Element, event: Event, datum: unknown): void {
    event.stopImmediatePropagation = () => {};
    listener.call(this, event, datum);
    delete (event as Partial<Event>).stopImmediatePropagation;
    // By now d3 listens to the window for the release.
    if (!capture) unstop((event as MouseEvent).view ?? window, name.replace('down', 'up'), true);
  };
  selection.on(name, wrapper, capture);
}

/** Lets the `mousedown` and `mouseup` of a behaviour that has just been bound reach the page. */
export function letThrough(surface: HTMLElement, behavior: 'drag' | 'zoom'): void {
  unstop(surface, `mousedown.${behavior}`, false);
}
