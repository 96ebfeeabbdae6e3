/** All that `editable` adds: gestures, handles, keys, the clipboard, the field for renaming, and buttons for a touch screen. */
import { css, html } from 'lit';
import { dragNodesTool } from '../interaction/drag-nodes.js';
import { Handles } from '../interaction/editing/handles.js';
import { EditKeys } from '../interaction/editing/keys.js';
import { Operations } from '../interaction/editing/operations.js';
import { EditTools } from '../interaction/editing/tools.js';
import { Clipboard } from './clipboard.js';
import { Renamer, renamerStyles } from './renamer.js';
import { toolbar, toolbarStyles } from './toolbar.js';
import type { Overlay, OverlayHost } from './types.js';

export const styles = css`
  ${toolbarStyles}
  ${renamerStyles}
  [part~='handle'] {
    fill: var(--_background);
    stroke: var(--_accent);
    stroke-width: 1.5px;
  }
  [part~='handle-link'] {
    fill: var(--_accent);
  }
  [data-handle] {
    cursor: crosshair;
  }
  [data-handle='resize'] {
    cursor: nwse-resize;
  }
  [part='guide'],
  [part='link-preview'],
  [part='resize-preview'] {
    fill: none;
    stroke: var(--_accent);
    stroke-width: 1.5px;
    stroke-dasharray: 5 4;
    vector-effect: non-scaling-stroke;
    pointer-events: none;
  }
  [part='guide'] {
    stroke-width: 1px;
    stroke-dasharray: none;
  }
`;

export function create(host: OverlayHost, signal: AbortSignal): Overlay {
  const { input, camera, commands, translate } = host;
  const { pointing, dragger, keyboard } = input;
  const { selected } = pointing.scene.states;
  const operations = new Operations(
    pointing.scene,
    commands,
    () => host.element.sticky,
    input.dragActions.grid,
  );
  const clipboard = new Clipboard(host, operations, signal);
  const renamer = new Renamer(host, operations);
  const handles = new Handles(pointing, operations);
  const keys = new EditKeys(pointing, keyboard, operations, translate, {
    rename: renamer.open,
    duplicate: (items) => clipboard.duplicate(items),
    select: (items) => input.selection.set(items),
  });
  const editTools = new EditTools(pointing, camera, operations);
  // After the selection box, and before the plain drag.
  const tools = [editTools.tool, dragNodesTool(pointing, input.dragActions, editTools.handlerOf)];
  dragger.tools.splice(1, 0, ...tools);
  keyboard.handlers.push(keys.handler);
  input.open = renamer.open;
  pointing.renderer.surface.addEventListener('pointerdown', () => keys.stop(), { signal });
  signal.addEventListener('abort', () => {
    dragger.cancel();
    keys.stop();
    dragger.tools.splice(dragger.tools.indexOf(tools[0]), tools.length);
    keyboard.handlers.splice(keyboard.handlers.indexOf(keys.handler), 1);
    input.open = undefined;
    handles.remove();
  });

  // The keys for the next edit belong to the graph, and a button that has become disabled would swallow them.
  const thenFocus = (act: () => unknown) => (): void => {
    act();
    keyboard.startFrom(keyboard.item);
  };

  return {
    drawn() {
      if (!pointing.scene.ready) return;
      handles.draw(camera.view.zoom);
      renamer.place();
    },
    render: () =>
      toolbar('edit-bar', translate('editing'), [
        {
          label: translate('undo'),
          icon: 'M6 3L2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7',
          act: thenFocus(commands.undo),
          disabled: !commands.canUndo,
        },
        {
          label: translate('redo'),
          icon: 'M10 3l3.5 3.5L10 10M13 6.5H6.5a3.5 3.5 0 0 0 0 7H9',
          act: thenFocus(commands.redo),
          disabled: !commands.canRedo,
        },
        {
          label: translate('rename'),
          icon: 'M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8zM9.5 4l2.5 2.5',
          act: () => renamer.open([...selected][0]),
          disabled: selected.size !== 1,
        },
        {
          label: translate('duplicate'),
          icon: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
          act: () => clipboard.duplicate([...selected]),
          disabled: ![...selected].some(({ kind }) => kind === 'node'),
        },
        {
          label: translate('delete'),
          icon: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.7 9h6.6l.7-9',
          act: thenFocus(() => operations.delete([...selected])),
          disabled: selected.size === 0,
        },
      ]),
    renderLoose: () => html`${renamer.field}`,
  };
}
