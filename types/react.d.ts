// Generated from custom-elements.json by `npm run manifest`.
import type { ClassAttributes, HTMLAttributes } from 'react';
import type * as Core from '../dist/types/index.js';
import type * as Props from './props.js';

export * from '../dist/types/index.js';

export interface GraphViewProps extends Props.GraphViewProperties, Props.GraphViewAttributes, HTMLAttributes<Core.GraphView<any, any>>, ClassAttributes<Core.GraphView<any, any>> {
  /** A graph has been read. `detail` has the counts and the format. */
  'ongraph-load'?: Props.Listener<'graph-load'> | undefined;
  /** A download or a layout has advanced. `detail` is `{phase, progress}`. */
  'ongraph-progress'?: Props.Listener<'graph-progress'> | undefined;
  /** The picture has come to rest. */
  'ongraph-settle'?: Props.Listener<'graph-settle'> | undefined;
  /** There is a new problem, which is the `detail`. */
  'ongraph-problem'?: Props.Listener<'graph-problem'> | undefined;
  /** The camera has moved. `detail` is the view. */
  'ongraph-viewchange'?: Props.Listener<'graph-viewchange'> | undefined;
  /** The selection has changed. `detail` is `{nodes, links}`. */
  'ongraph-select'?: Props.Listener<'graph-select'> | undefined;
  /** A cluster or a node has been collapsed or opened. `detail` is `{id, collapsed}`. */
  'ongraph-toggle'?: Props.Listener<'graph-toggle'> | undefined;
  /** An edit is about to be made. Cancel it to refuse the edit. */
  'ongraph-beforechange'?: Props.Listener<'graph-beforechange'> | undefined;
  /** An edit has been made. `detail` is `{action, changes}`. */
  'ongraph-change'?: Props.Listener<'graph-change'> | undefined;
  /** A click. Cancel it to leave the selection alone. */
  'ongraph-click'?: Props.Listener<'graph-click'> | undefined;
  /** A double click. Cancel it to keep it from zooming, toggling a cluster or renaming. */
  'ongraph-dblclick'?: Props.Listener<'graph-dblclick'> | undefined;
  /** A right click or a long press. Cancel it to keep the browser's menu away. */
  'ongraph-contextmenu'?: Props.Listener<'graph-contextmenu'> | undefined;
  /** The pointer has come onto an item. Cancel it to keep the item from being hovered. */
  'ongraph-enter'?: Props.Listener<'graph-enter'> | undefined;
  /** The pointer has left an item. */
  'ongraph-leave'?: Props.Listener<'graph-leave'> | undefined;
  /** A drag begins. Cancel it to refuse the drag. */
  'ongraph-dragstart'?: Props.Listener<'graph-dragstart'> | undefined;
  /** A dragged node is about to move. Cancel it to skip that move. */
  'ongraph-drag'?: Props.Listener<'graph-drag'> | undefined;
  /** A dragged node has been dropped. */
  'ongraph-dragend'?: Props.Listener<'graph-dragend'> | undefined;
  /** A button in a template was clicked. `detail.action` names it. */
  'ongraph-action'?: Props.Listener<'graph-action'> | undefined;
}

export interface GraphTemplateProps extends Props.GraphTemplateProperties, Props.GraphTemplateAttributes, HTMLAttributes<Core.GraphTemplate>, ClassAttributes<Core.GraphTemplate> {
}

export interface GraphForceProps extends Props.GraphForceProperties, Props.GraphForceAttributes, HTMLAttributes<Core.GraphForce>, ClassAttributes<Core.GraphForce> {
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      /** Draws a network graph. */
      'graph-view': GraphViewProps;
      /** Says how the `<graph-view>` that it is in draws some of its items: SVG with nunjucks in it. */
      'graph-template': GraphTemplateProps;
      /** Adds a force to the `<graph-view>` that it is in. Its attributes are that force's d3 parameters. */
      'graph-force': GraphForceProps;
    }
  }
}
