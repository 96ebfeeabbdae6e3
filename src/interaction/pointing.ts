/** What every pointer gesture needs of the element. */
import type { Point } from '../geometry/box.js';
import type { SceneItem } from '../render/items.js';
import type { Scene } from '../render/scene.js';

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

export interface Pointing {
  surface: SVGSVGElement;
  scene: Scene;
  /** Where an event happened, in graph coordinates. */
  pointOf(event: MouseEvent | TouchEvent): Point;
  /** The item that an event happened on. Undefined for the background. */
  itemAt(event: MouseEvent | TouchEvent): SceneItem | undefined;
  /** Tells the page. Returns false if the page has cancelled the built-in action. */
  emit(
    name: PointerEventName,
    item: SceneItem | undefined,
    event: MouseEvent | TouchEvent,
    action?: string,
  ): boolean;
  redraw(): void;
}

/** The action of the template button that an event happened on, if it did. */
export function actionOf(event: Event): string | undefined {
  const target = event.composedPath()[0];
  const button =
    target instanceof Element && target.closest('[data-templated] :is([data-action], .menu-button)');
  return button ? (button.getAttribute('data-action') ?? 'menu') : undefined;
}
