/** What every gesture needs of the element. */
import type { Point } from '../geometry/box.js';
import type { SceneItem } from '../scene/items.js';
import type { Renderer } from '../render/renderer.js';
import type { Scene } from '../scene/scene.js';
import { isA } from '../render/dom.js';

export type PointerEventName =
  | 'graph-click'
  | 'graph-dblclick'
  | 'graph-contextmenu'
  | 'graph-enter'
  | 'graph-leave'
  | 'graph-dragstart'
  | 'graph-drag'
  | 'graph-dragend'
  | 'graph-action';

export type PressEvent = MouseEvent | TouchEvent;

export interface Pointing {
  scene: Scene;
  renderer: Renderer;
  /** Where an event happened, in graph coordinates. */
  pointOf(event: PressEvent): Point;
  /** The item that an event happened on. Undefined for the background. */
  itemAt(event: PressEvent): SceneItem | undefined;
  /** Tells the page. Returns false if the page has cancelled the built-in action. */
  emit(
    name: PointerEventName,
    item: SceneItem | undefined,
    event: PressEvent | KeyboardEvent,
    action?: string,
  ): boolean;
  redraw(): void;
  /** Folds or opens a node for the user, where that is allowed. */
  toggle?: (item: SceneItem, event: Event) => void;
}

export const BUTTONS = '[data-action], .menu-button:not(.anchors, [data-id])';

export function actionName(button: Element): string {
  return button.getAttribute('data-action') ?? 'menu';
}

/** The nearest element around an event's target that matches a selector. */
export function pressedOn(event: Event, selector: string): Element | null {
  // The path leads through slots. Past the graph's own frame, the elements are the page's.
  for (const target of event.composedPath()) {
    if (!isA(target, Element)) continue;
    if (target.matches(selector)) return target;
    if (target.matches('[part=surface], .overlays')) break;
  }
  return null;
}

/** Goes to a node's `href`, where its own link has not been clicked. */
export function followLink(item: SceneItem | undefined): void {
  const href = item?.kind === 'node' ? item.item.href : undefined;
  if (href !== undefined) Object.assign(document.createElement('a'), { href }).click();
}
