/** Connects the pointer and the keyboard to the camera, the layout and the page. */
import { holds, type Point } from '../geometry/box.js';
import { boxSelectTool } from '../interaction/box-select.js';
import { dragNodesTool, type DragActions } from '../interaction/drag-nodes.js';
import { listenForClicks } from '../interaction/clicks.js';
import { Dragger } from '../interaction/dragger.js';
import { Keyboard, middleOf } from '../interaction/keyboard.js';
import { PanZoom } from '../interaction/pan-zoom.js';
import type { Pointing } from '../interaction/pointing.js';
import { clientPoint, isTouch } from '../interaction/press.js';
import type { StoredCluster, StoredLink } from '../model/data.js';
import { copyFields } from '../support/plain.js';
import { storeNode } from '../model/stored.js';
import type { Input } from '../overlays/types.js';
import { lineage } from '../render/dom.js';
import { publicItem, type SceneCluster, type SceneItem } from '../scene/items.js';
import type { GraphTarget, ItemReference } from './events.js';
import { EVERYTHING } from '../scene/update/changes.js';
import type { ViewerParts, ViewerHost } from './parts.js';

function targetOf(shown: SceneItem | undefined): GraphTarget {
  if (!shown) return { kind: 'background', id: null, item: null };
  const item = publicItem(shown);
  const { id } = item;
  if (item.kind === 'node')
    return {
      kind: 'node',
      id,
      item: storeNode(item.item, { x: item.x, y: item.y, fx: item.fx, fy: item.fy, ...item.size }),
    };
  if (item.kind === 'link') return { kind: 'link', id, item: copyFields(item.item.data) as StoredLink };
  const members = item.members.map((node) => node.id);
  return {
    kind: 'cluster',
    id,
    item: { ...(copyFields(item.item.data) as StoredCluster), collapsed: item.collapsed, members },
  };
}

function pointingOf({ scene, renderer, frames, viewport, emit }: ViewerParts): Pointing {
  const pointing: Pointing = {
    scene,
    renderer,
    pointOf: (event) => viewport.toGraph(clientPoint(event)),
    itemAt: (event) => renderer.itemAt(event, pointing.pointOf(event), isTouch(event)),
    emit(name, item, sourceEvent, action) {
      const byKey = 'key' in sourceEvent;
      const { x, y } = byKey
        ? item
          ? middleOf(scene, item)
          : frames.camera.view
        : pointing.pointOf(sourceEvent);
      const detail = { ...targetOf(item), x, y, sourceEvent };
      const isAllowed = emit(name, action === undefined ? detail : { ...detail, action }, true);
      if (isAllowed && item && action === 'toggle') pointing.toggle?.(item, sourceEvent);
      return isAllowed;
    },
    redraw: () => frames.redraw(),
  };
  return pointing;
}

/** What is at a client point, also where something else lies over the picture. */
export function targetAt({ renderer, viewport }: ViewerParts, at: Point): ItemReference | null {
  const { surface } = renderer;
  const root = surface.getRootNode() as ShadowRoot;
  const top = root.elementsFromPoint(at.x, at.y).find((element) => [...lineage(element)].includes(surface));
  // The renderer reads only the path of an event.
  const path = { composedPath: (): EventTarget[] => [...lineage(top ?? surface)] } as Event;
  const shown =
    holds(surface.getBoundingClientRect(), at) && renderer.itemAt(path, viewport.toGraph(at), false);
  return shown ? { kind: publicItem(shown).kind, id: shown.id } : null;
}

/** `end` gives up any gesture under way. */
export function connectInput(
  viewer: ViewerParts,
  { element, frame, translate, showHint }: ViewerHost,
): Input & { end(): void } {
  const { scene, renderer, frames, selection, userFilters } = viewer;
  const { camera } = frames;
  const options = (): ViewerParts['options'] => viewer.options;
  const pointing = pointingOf(viewer);
  const toggle = (cluster: SceneCluster): void => userFilters.setCollapsed(cluster, !cluster.collapsed);

  const dragActions: DragActions = {
    enabled: () => !element.noDrag,
    grid: () => options().snap,
    hold: (places) => viewer.drag.hold(places),
    drop(nodes, mayPin) {
      viewer.drag.drop(nodes, mayPin && element.sticky);
      // What was let go on a sibling or on a container makes way.
      if (scene.nodes.some((node) => node.size)) viewer.updates.invalidate(EVERYTHING);
    },
  };
  const dragger = new Dragger(pointing);
  dragger.tools.push(boxSelectTool(pointing, selection), dragNodesTool(pointing, dragActions));
  const panZoom = new PanZoom({
    surface: renderer.surface,
    camera,
    viewport: viewer.viewport,
    options,
    showHint,
    isDragging: () => dragger.active,
    released: pointing.redraw,
  });
  const bind = (): void => {
    dragger.bind();
    panZoom.bind();
  };
  bind();
  // A second finger makes a pinch of what began as a drag.
  const onTouch = ({ touches }: TouchEvent): void => {
    if (touches.length < 2 || !dragger.active) return;
    dragger.abandon();
    bind();
  };
  frame.addEventListener('touchstart', onTouch, { capture: true, passive: true });

  const keyboard = new Keyboard({
    ...{ pointing, camera, selection, translate, options, toggle },
    picture: frame.querySelector('.picture')!,
    speaker: frame.querySelector('.speaker')!,
    fit: () => frames.autoFit.fit([]),
    escape() {
      if (dragger.cancel()) return true;
      if (scene.states.selected.size > 0 || !userFilters.isolation) return false;
      userFilters.isolate(undefined);
      return true;
    },
  });

  const input: Input = { pointing, dragger, keyboard, selection, dragActions };
  listenForClicks(pointing, {
    selection,
    toggle,
    zoomIn: (about) => options().noZoom || camera.zoomBy(2, options().noPan ? undefined : about),
    open: (item) => input.open?.(item),
    pressed: (item) => keyboard.startFrom(item),
  });
  return Object.assign(input, {
    end() {
      dragger.abandon();
      panZoom.cancel();
      scene.states.hovered = scene.states.pressed = undefined;
    },
  });
}
