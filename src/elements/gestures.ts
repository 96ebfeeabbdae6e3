/** Connects the pointer gestures to the camera, the layout and the page. */
import { listenForClicks } from '../interaction/clicks.js';
import { NodeDrag } from '../interaction/node-drag.js';
import { PanZoom } from '../interaction/pan-zoom.js';
import type { Pointing } from '../interaction/pointing.js';
import { clientPoint, isTouch } from '../interaction/press.js';
import type { Selection } from '../interaction/selection.js';
import type { Viewport } from '../interaction/viewport.js';
import type { StoredLink } from '../model/data.js';
import { copyFields } from '../model/plain.js';
import { storeNode } from '../model/stored.js';
import type { SceneItem } from '../render/items.js';
import type { Renderer } from '../render/renderer.js';
import type { Scene } from '../render/scene.js';
import type { GraphViewAttributes } from './attributes.js';
import type { Emit, GraphTarget } from './events.js';
import type { LayoutController } from './layout-controller.js';
import type { Presenter } from './presenter.js';
import type { ViewOptions } from './settings.js';

export interface GesturesHost {
  element: Pick<GraphViewAttributes, 'noDrag' | 'sticky'>;
  frame: HTMLElement;
  scene: Scene;
  renderer: Renderer;
  presenter: Presenter;
  viewport: Viewport;
  layout: LayoutController;
  selection: Selection;
  emit: Emit;
  options(): ViewOptions;
  showHint(): void;
}

function targetOf(item: SceneItem | undefined): GraphTarget {
  if (!item) return { kind: 'background', id: null, item: null };
  const { id } = item;
  if (item.kind === 'node') return { kind: 'node', id, item: storeNode(item.item, item) };
  return { kind: 'link', id, item: copyFields(item.item.data) as StoredLink };
}

/** Returns a function that ends any gesture under way. */
export function connectGestures(host: GesturesHost): () => void {
  const { element, scene, renderer, presenter, viewport, layout, selection, options } = host;
  const { surface } = renderer;
  const { camera } = presenter;
  const pointing: Pointing = {
    surface,
    scene,
    pointOf: (event) => viewport.toGraph(clientPoint(event)),
    itemAt: (event) => renderer.itemAt(event, pointing.pointOf(event), isTouch(event)),
    emit(name, item, sourceEvent, action) {
      const detail = { ...targetOf(item), ...pointing.pointOf(sourceEvent), sourceEvent };
      return host.emit(name, action === undefined ? detail : { ...detail, action }, true);
    },
    redraw: () => presenter.redraw(),
  };

  const drag = new NodeDrag(pointing, {
    enabled: () => !element.noDrag,
    hold: (node, at) => layout.hold(node, at),
    drop: (nodes) => layout.drop(nodes, element.sticky),
  });
  const panZoom = new PanZoom({
    surface,
    camera,
    options,
    showHint: host.showHint,
    released: pointing.redraw,
  });
  const bind = (): void => {
    drag.bind();
    panZoom.bind();
  };
  bind();
  // A second finger makes a pinch of what began as a drag.
  const onTouch = ({ touches }: TouchEvent): void => {
    if (touches.length < 2 || !drag.active) return;
    drag.cancel();
    bind();
  };
  host.frame.addEventListener('touchstart', onTouch, { capture: true, passive: true });

  listenForClicks(pointing, {
    selection,
    zoomIn: (about) => options().noZoom || camera.zoomBy(2, options().noPan ? undefined : about),
  });
  host.frame.addEventListener('keydown', ({ key }) => key === 'Escape' && selection.set([]));

  return () => {
    drag.cancel();
    panZoom.cancel();
    scene.hovered = scene.pressed = undefined;
  };
}
