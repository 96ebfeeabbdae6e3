// Generated from custom-elements.json by `npm run manifest`.
import type { HTMLAttributes, PublicProps } from 'vue';
import type * as Core from '../dist/types/index.js';
import type * as Props from './props.js';

export * from '../dist/types/index.js';

export interface GraphViewProps extends Props.GraphViewProperties, HTMLAttributes {
  /** A graph has been read. `detail` is `{nodes, links, format}`, with the numbers of nodes and links. */
  onGraphLoad?: Props.Listener<'graph-load'> | undefined;
  /** A download or a layout has advanced. `detail` is `{phase, progress}`: `load` or `layout`, and a number from 0 to 1. */
  onGraphProgress?: Props.Listener<'graph-progress'> | undefined;
  /** Loading, layout and animation have finished. */
  onGraphSettle?: Props.Listener<'graph-settle'> | undefined;
  /** A new error or warning was found. `detail` is the problem. */
  onGraphProblem?: Props.Listener<'graph-problem'> | undefined;
  /** The camera has moved. `detail` is `{x, y, zoom}`. */
  onGraphViewchange?: Props.Listener<'graph-viewchange'> | undefined;
  /** The selection has changed. `detail` is `{nodes, links}`. */
  onGraphSelect?: Props.Listener<'graph-select'> | undefined;
  /** A cluster or a node has been collapsed or opened. `detail` is `{id, collapsed}`. */
  onGraphToggle?: Props.Listener<'graph-toggle'> | undefined;
  /** An edit is about to be made. Cancel it to refuse the edit. */
  onGraphBeforechange?: Props.Listener<'graph-beforechange'> | undefined;
  /** An edit has been made. `detail` is `{action, changes}`. */
  onGraphChange?: Props.Listener<'graph-change'> | undefined;
  /** The user clicked an item or the background. `detail` is `{kind, id, item, x, y, sourceEvent}`, as in all pointer events. Cancel it to keep the selection as it is. */
  onGraphClick?: Props.Listener<'graph-click'> | undefined;
  /** The user double-clicked. Cancel it to prevent zooming, toggling a cluster or renaming. */
  onGraphDblclick?: Props.Listener<'graph-dblclick'> | undefined;
  /** The user right-clicked or long-pressed. Cancel it to suppress the browser's menu. */
  onGraphContextmenu?: Props.Listener<'graph-contextmenu'> | undefined;
  /** The pointer has moved onto an item. Cancel it to prevent the hover effect. */
  onGraphEnter?: Props.Listener<'graph-enter'> | undefined;
  /** The pointer has left an item. */
  onGraphLeave?: Props.Listener<'graph-leave'> | undefined;
  /** A drag is about to begin. Cancel it to prevent the drag. */
  onGraphDragstart?: Props.Listener<'graph-dragstart'> | undefined;
  /** A dragged node is about to move. Cancel it to skip that move. */
  onGraphDrag?: Props.Listener<'graph-drag'> | undefined;
  /** A dragged node has been dropped. */
  onGraphDragend?: Props.Listener<'graph-dragend'> | undefined;
  /** The user clicked a button in a template. `detail.action` is the button's name. */
  onGraphAction?: Props.Listener<'graph-action'> | undefined;
}

export interface GraphTemplateProps extends Props.GraphTemplateProperties, HTMLAttributes {
}

export interface GraphForceProps extends Props.GraphForceProperties, HTMLAttributes {
}

declare module 'vue' {
  interface GlobalComponents {
    /** Draws a network graph or a diagram. */
    'graph-view': new () => Core.GraphView<any, any> & { $props: GraphViewProps & PublicProps };
    /** Defines how its parent `<graph-view>` draws nodes, links or clusters, as SVG with nunjucks expressions. */
    'graph-template': new () => Core.GraphTemplate & { $props: GraphTemplateProps & PublicProps };
    /** Adds a force to its parent `<graph-view>`. Its attributes are the force's parameters, named as in d3-force. */
    'graph-force': new () => Core.GraphForce & { $props: GraphForceProps & PublicProps };
  }
}
