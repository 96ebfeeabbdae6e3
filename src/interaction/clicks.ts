/** Hover, clicks and the selection that they make. */
import type { Point } from '../geometry/box.js';
import type { SceneItem } from '../render/items.js';
import { actionOf, type Pointing } from './pointing.js';
import type { Selection } from './selection.js';

export interface ClickActions {
  selection: Selection;
  /** A double click on the background. */
  zoomIn(about: Point): void;
}

export function listenForClicks(pointing: Pointing, { selection, zoomIn }: ClickActions): void {
  const { surface, scene } = pointing;

  const hover = (item: SceneItem | undefined, event: PointerEvent): void => {
    if (item === pointed) return;
    if (pointed) pointing.emit('graph-leave', pointed, event);
    pointed = item;
    scene.hovered = item && pointing.emit('graph-enter', item, event) ? item : undefined;
    surface.toggleAttribute('data-pointing', item !== undefined);
    pointing.redraw();
  };
  let pointed: SceneItem | undefined;
  surface.addEventListener('pointermove', (event) => {
    if (event.pointerType !== 'touch' && event.buttons === 0) hover(pointing.itemAt(event), event);
  });
  surface.addEventListener('pointerleave', (event) => {
    if (scene.dragged.size === 0) hover(undefined, event);
  });

  surface.addEventListener('pointerdown', (event) => (scene.pressed = pointing.itemAt(event)));
  // A touch has its click after it has ended, and a press that is let go elsewhere has none.
  for (const type of ['click', 'contextmenu', 'pointercancel', 'pointermove'] as const) {
    surface.addEventListener(type, (event) => {
      if (!scene.pressed || (type === 'pointermove' && event.buttons !== 0)) return;
      scene.pressed = undefined;
      pointing.redraw();
    });
  }

  surface.addEventListener('click', (event) => {
    const item = pointing.itemAt(event);
    const action = actionOf(event);
    if (action !== undefined) return void pointing.emit('graph-action', item, event, action);
    if (!pointing.emit('graph-click', item, event)) return event.preventDefault();
    const adds = event.shiftKey || event.ctrlKey || event.metaKey;
    // The second click of a double click must not undo the first.
    if (event.detail > 1 && adds) return;
    if (!adds) selection.set(item ? [item] : []);
    else if (item) selection.toggle(item);
  });

  surface.addEventListener('dblclick', (event) => {
    if (actionOf(event) !== undefined) return;
    const item = pointing.itemAt(event);
    if (pointing.emit('graph-dblclick', item, event) && !item) zoomIn(pointing.pointOf(event));
  });

  surface.addEventListener('contextmenu', (event) => {
    if (!pointing.emit('graph-contextmenu', pointing.itemAt(event), event)) event.preventDefault();
  });
}
