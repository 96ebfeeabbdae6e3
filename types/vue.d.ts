// Generated from custom-elements.json by `npm run manifest`.
import type { HTMLAttributes, PublicProps } from 'vue';
import type * as Core from '../dist/types/index.js';
import type * as Props from './props.js';

export * from '../dist/types/index.js';

export interface GraphViewProps extends Props.GraphViewProperties, HTMLAttributes {
  /** A graph has been read. `detail` has the counts and the format. */
  onGraphLoad?: Props.Listener<'graph-load'> | undefined;
  /** A download or a layout has advanced. `detail` is `{phase, progress}`. */
  onGraphProgress?: Props.Listener<'graph-progress'> | undefined;
  /** The picture has come to rest. */
  onGraphSettle?: Props.Listener<'graph-settle'> | undefined;
  /** There is a new problem, which is the `detail`. */
  onGraphProblem?: Props.Listener<'graph-problem'> | undefined;
  /** The camera has moved. `detail` is the view. */
  onGraphViewchange?: Props.Listener<'graph-viewchange'> | undefined;
  /** The selection has changed. `detail` is `{nodes, links}`. */
  onGraphSelect?: Props.Listener<'graph-select'> | undefined;
  /** A cluster or a node has been collapsed or opened. `detail` is `{id, collapsed}`. */
  onGraphToggle?: Props.Listener<'graph-toggle'> | undefined;
  /** An edit is about to be made. Cancel it to refuse the edit. */
  onGraphBeforechange?: Props.Listener<'graph-beforechange'> | undefined;
  /** An edit has been made. `detail` is `{action, changes}`. */
  onGraphChange?: Props.Listener<'graph-change'> | undefined;
  /** A click. Cancel it to leave the selection alone. */
  onGraphClick?: Props.Listener<'graph-click'> | undefined;
  /** A double click. Cancel it to keep it from zooming, toggling a cluster or renaming. */
  onGraphDblclick?: Props.Listener<'graph-dblclick'> | undefined;
  /** A right click or a long press. Cancel it to keep the browser's menu away. */
  onGraphContextmenu?: Props.Listener<'graph-contextmenu'> | undefined;
  /** The pointer has come onto an item. Cancel it to keep the item from being hovered. */
  onGraphEnter?: Props.Listener<'graph-enter'> | undefined;
  /** The pointer has left an item. */
  onGraphLeave?: Props.Listener<'graph-leave'> | undefined;
  /** A drag begins. Cancel it to refuse the drag. */
  onGraphDragstart?: Props.Listener<'graph-dragstart'> | undefined;
  /** A dragged node is about to move. Cancel it to skip that move. */
  onGraphDrag?: Props.Listener<'graph-drag'> | undefined;
  /** A dragged node has been dropped. */
  onGraphDragend?: Props.Listener<'graph-dragend'> | undefined;
  /** A button in a template was clicked. `detail.action` names it. */
  onGraphAction?: Props.Listener<'graph-action'> | undefined;
}

export interface GraphTemplateProps extends Props.GraphTemplateProperties, HTMLAttributes {
}

export interface GraphForceProps extends Props.GraphForceProperties, HTMLAttributes {
}

declare module 'vue' {
  interface GlobalComponents {
    /** Draws a network graph. */
    'graph-view': new () => Core.GraphView<any, any> & { $props: GraphViewProps & PublicProps };
    /** Says how the `<graph-view>` that it is in draws some of its items: SVG with nunjucks in it. */
    'graph-template': new () => Core.GraphTemplate & { $props: GraphTemplateProps & PublicProps };
    /** Adds a force to the `<graph-view>` that it is in. Its attributes are that force's d3 parameters. */
    'graph-force': new () => Core.GraphForce & { $props: GraphForceProps & PublicProps };
  }
}
