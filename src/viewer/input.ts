/** Connects the pointer and the keyboard to the camera, the layout and the page. */
import { boxSelectTool } from '../interaction/box-select.js';
import { carryTool, type CarryActions } from '../interaction/drag-nodes.js';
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
import { publicItem, type SceneCluster, type SceneItem } from '../scene/items.js';
import type { GraphTarget } from './events.js';
import type { Stage, StageHost } from './viewer.js';

type Parts = Pick<
  Stage,
  | 'scene'
  | 'renderer'
  | 'presenter'
  | 'viewport'
  | 'layout'
  | 'selection'
  | 'explorer'
  | 'pipeline'
  | 'emit'
  | 'options'
>;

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

function pointingOf({ scene, renderer, presenter, viewport, emit }: Parts): Pointing {
  const pointing: Pointing = {
    scene,
    renderer,
    pointOf: (event) => viewport.toGraph(clientPoint(event)),
    itemAt: (event) => renderer.itemAt(event, pointing.pointOf(event), isTouch(event)),
    emit(name, item, sourceEvent, action) {
      const byKey = sourceEvent instanceof KeyboardEvent;
      const { x, y } = byKey
        ? item
          ? middleOf(scene, item)
          : presenter.camera.view
        : pointing.pointOf(sourceEvent);
      const detail = { ...targetOf(item), x, y, sourceEvent };
      return emit(name, action === undefined ? detail : { ...detail, action }, true);
    },
    redraw: () => presenter.redraw(),
  };
  return pointing;
}

/** `end` gives up any gesture under way. */
export function connectInput(
  stage: Parts,
  { element, frame, say, showHint }: StageHost,
): Input & { end(): void } {
  const { scene, renderer, presenter, layout, selection, explorer } = stage;
  const { camera } = presenter;
  const options = (): Stage['options'] => stage.options;
  const pointing = pointingOf(stage);
  const toggle = (cluster: SceneCluster): void => explorer.setCollapsed(cluster, !cluster.collapsed);

  const carry: CarryActions = {
    enabled: () => !element.noDrag,
    hold: (places) => layout.hold(places),
    drop(nodes, mayPin) {
      layout.drop(nodes, mayPin && element.sticky);
      // What was let go on a sibling or on a container makes way.
      if (scene.nodes.some((node) => node.size)) stage.pipeline.invalidate();
    },
  };
  const dragger = new Dragger(pointing);
  dragger.tools.push(boxSelectTool(pointing, selection), carryTool(pointing, carry));
  const panZoom = new PanZoom({
    surface: renderer.surface,
    camera,
    viewport: stage.viewport,
    options,
    showHint,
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
    ...{ pointing, camera, selection, say, options, toggle },
    picture: frame.querySelector('.picture')!,
    speaker: frame.querySelector('.speaker')!,
    fit: () => presenter.fit([]),
    escape() {
      if (dragger.cancel()) return true;
      if (scene.attention.selected.size > 0 || !explorer.isolation) return false;
      explorer.isolate(undefined);
      return true;
    },
  });

  const input: Input = { pointing, dragger, keyboard, carry };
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
      scene.attention.hovered = scene.attention.pressed = undefined;
    },
  });
}
