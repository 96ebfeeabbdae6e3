// Generated from custom-elements.json by `npm run manifest`.
import type { ClassAttributes, HTMLAttributes } from 'react';
import type * as Core from '../dist/types/index.js';
import type * as Props from './props.js';

export * from '../dist/types/index.js';

export interface GraphViewProps extends Props.GraphViewProperties, Props.GraphViewAttributes, HTMLAttributes<Core.GraphView<any, any>>, ClassAttributes<Core.GraphView<any, any>> {
  /** A graph has been read. `detail` is `{nodes, links, format}`, with the numbers of nodes and links. */
  'ongraph-load'?: Props.Listener<'graph-load'> | undefined;
  /** A download or a layout has advanced. `detail` is `{phase, progress}`: `load` or `layout`, and a number from 0 to 1. */
  'ongraph-progress'?: Props.Listener<'graph-progress'> | undefined;
  /** Loading, layout and animation have finished. */
  'ongraph-settle'?: Props.Listener<'graph-settle'> | undefined;
  /** A new error or warning was found. `detail` is the problem. */
  'ongraph-problem'?: Props.Listener<'graph-problem'> | undefined;
  /** The camera has moved. `detail` is `{x, y, zoom}`. */
  'ongraph-viewchange'?: Props.Listener<'graph-viewchange'> | undefined;
  /** The selection has changed. `detail` is `{nodes, links}`. */
  'ongraph-select'?: Props.Listener<'graph-select'> | undefined;
  /** A cluster or a node has been collapsed or opened. `detail` is `{id, collapsed}`. */
  'ongraph-toggle'?: Props.Listener<'graph-toggle'> | undefined;
  /** An edit is about to be made. Cancel it to refuse the edit. */
  'ongraph-beforechange'?: Props.Listener<'graph-beforechange'> | undefined;
  /** An edit has been made. `detail` is `{action, changes}`. */
  'ongraph-change'?: Props.Listener<'graph-change'> | undefined;
  /** The user clicked an item or the background. `detail` is `{kind, id, item, x, y, sourceEvent}`, as in all pointer events. Cancel it to keep the selection as it is. */
  'ongraph-click'?: Props.Listener<'graph-click'> | undefined;
  /** The user double-clicked. Cancel it to prevent zooming, toggling a cluster or renaming. */
  'ongraph-dblclick'?: Props.Listener<'graph-dblclick'> | undefined;
  /** The user right-clicked or long-pressed. Cancel it to suppress the browser's menu. */
  'ongraph-contextmenu'?: Props.Listener<'graph-contextmenu'> | undefined;
  /** The pointer has moved onto an item. Cancel it to prevent the hover effect. */
  'ongraph-enter'?: Props.Listener<'graph-enter'> | undefined;
  /** The pointer has left an item. */
  'ongraph-leave'?: Props.Listener<'graph-leave'> | undefined;
  /** A drag is about to begin. Cancel it to prevent the drag. */
  'ongraph-dragstart'?: Props.Listener<'graph-dragstart'> | undefined;
  /** A dragged node is about to move. Cancel it to skip that move. */
  'ongraph-drag'?: Props.Listener<'graph-drag'> | undefined;
  /** A dragged node has been dropped. */
  'ongraph-dragend'?: Props.Listener<'graph-dragend'> | undefined;
  /** The user clicked a button in a template. `detail.action` is the button's name. */
  'ongraph-action'?: Props.Listener<'graph-action'> | undefined;
}

export interface GraphTemplateProps extends Props.GraphTemplateProperties, Props.GraphTemplateAttributes, HTMLAttributes<Core.GraphTemplate>, ClassAttributes<Core.GraphTemplate> {
}

export interface GraphForceProps extends Props.GraphForceProperties, Props.GraphForceAttributes, HTMLAttributes<Core.GraphForce>, ClassAttributes<Core.GraphForce> {
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      /** Draws a network graph or a diagram. */
      'graph-view': GraphViewProps;
      /** Defines how its parent `<graph-view>` draws nodes, links or clusters, as SVG with nunjucks expressions. */
      'graph-template': GraphTemplateProps;
      /** Adds a force to its parent `<graph-view>`. Its attributes are the force's parameters, named as in d3-force. */
      'graph-force': GraphForceProps;
    }
  }
}
