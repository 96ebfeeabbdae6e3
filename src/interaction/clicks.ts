/** Hover, clicks and the selection that they make. */
import type { Point } from '../geometry/box.js';
import { publicItem, type SceneCluster, type SceneItem } from '../scene/items.js';
import { isOnControl } from './own-input.js';
import { actionName, BUTTONS, followLink, pressedOn, type Pointing } from './pointing.js';
import { isTouch } from './press.js';
import type { Selection } from './selection.js';

export interface ClickActions {
  selection: Selection;
  /** A double click on the background. */
  zoomIn(about: Point): void;
  toggle(cluster: SceneCluster): void;
  /** A double click on a node or a link. */
  open(item: SceneItem): void;
  /** The keyboard goes on from the item that was last pressed. */
  pressed(item: SceneItem | undefined): void;
}

/** Two taps within this many milliseconds and pixels are a double click, which not every browser reports. */
const DOUBLE_TAP = { ms: 400, reach: 24 };

export function listenForClicks(pointing: Pointing, actions: ClickActions): void {
  const { surface } = pointing.renderer;
  const { states } = pointing.scene;
  const { selection } = actions;
  let pointed: SceneItem | undefined;
  let byTouch = false;
  let lastTap: MouseEvent | undefined;

  const hover = (item: SceneItem | undefined, event: PointerEvent): void => {
    if (item === pointed) return;
    if (pointed) pointing.emit('graph-leave', pointed, event);
    pointed = item;
    states.hovered = item && pointing.emit('graph-enter', item, event) ? item : undefined;
    surface.toggleAttribute('data-pointing', item !== undefined);
    pointing.redraw();
  };
  surface.addEventListener('pointermove', (event) => {
    if (!isTouch(event) && event.buttons === 0) hover(pointing.itemAt(event), event);
  });
  surface.addEventListener('pointerleave', (event) => {
    if (states.dragged.size === 0) hover(undefined, event);
  });

  surface.addEventListener('pointerdown', (event) => {
    byTouch = isTouch(event);
    states.pressed = pointing.itemAt(event);
    if (!isOnControl(event)) actions.pressed(states.pressed);
  });
  // A touch has its click after it has ended, and a press that is let go elsewhere has none.
  for (const type of ['click', 'contextmenu', 'pointercancel', 'pointermove'] as const) {
    surface.addEventListener(type, (event) => {
      if (!states.pressed || (type === 'pointermove' && event.buttons !== 0)) return;
      states.pressed = undefined;
      pointing.redraw();
    });
  }

  const doubleClick = (event: MouseEvent): void => {
    const item = pointing.itemAt(event);
    if (
      pressedOn(event, `${BUTTONS}, button, summary`) ||
      isOnControl(event) ||
      !pointing.emit('graph-dblclick', item, event)
    )
      return;
    const meant = item && publicItem(item);
    if (!meant) actions.zoomIn(pointing.pointOf(event));
    else if (meant.kind === 'cluster') actions.toggle(meant);
    else actions.open(meant);
  };
  surface.addEventListener('dblclick', (event) => byTouch || doubleClick(event));

  surface.addEventListener('click', (event) => {
    const item = pointing.itemAt(event);
    const button = pressedOn(event, BUTTONS);
    // Shift adds to the selection, and opens no window.
    if ((button || event.shiftKey) && !isOnControl(event)) event.preventDefault();
    if (button) return void pointing.emit('graph-action', item, event, actionName(button));
    const adds = event.shiftKey || ((event.ctrlKey || event.metaKey) && !pressedOn(event, 'a'));
    if (!pointing.emit('graph-click', item, event)) event.preventDefault();
    else if (!adds) selection.set(item ? [item] : []);
    // The second click of a double click must not undo the first.
    else if (item && event.detail < 2) selection.toggle(item);

    // A tap on the canvas, or just beside a node, lands on no link.
    if (!event.defaultPrevented && !adds && !pressedOn(event, 'a, button, summary') && !isOnControl(event))
      followLink(item);

    const near =
      lastTap &&
      Math.hypot(event.clientX - lastTap.clientX, event.clientY - lastTap.clientY) < DOUBLE_TAP.reach;
    const isSecond = byTouch && near && event.timeStamp - lastTap!.timeStamp < DOUBLE_TAP.ms;
    lastTap = byTouch && !isSecond ? event : undefined;
    if (isSecond) doubleClick(event);
  });

  surface.addEventListener('contextmenu', (event) => {
    if (!pointing.emit('graph-contextmenu', pointing.itemAt(event), event)) event.preventDefault();
  });
}
