/** The events of `<graph-view>`. All bubble and are composed. */
import type { View } from '../geometry/view.js';
import type { EditAction } from '../interaction/editing/types.js';
import type { GraphSelection } from '../interaction/selection.js';
import type { Fields, StoredCluster, StoredLink, StoredNode } from '../model/data.js';
import type { Problem } from '../support/problems.js';

export interface ItemReference {
  kind: 'node' | 'link' | 'cluster';
  id: string;
}

/** What a pointer event happened on. `item` is a copy, and a node's has its present position. */
export type GraphTarget<N = Fields, L = Fields> =
  | { kind: 'node'; id: string; item: StoredNode<N> }
  | { kind: 'link'; id: string; item: StoredLink<L> }
  | { kind: 'cluster'; id: string; item: StoredCluster & { members: string[] } }
  | { kind: 'background'; id: null; item: null };

/** `x` and `y` are the pointer's, in graph coordinates. */
export type GraphPointerDetail<N = Fields, L = Fields> = GraphTarget<N, L> & {
  x: number;
  y: number;
  sourceEvent: Event;
};

/** What an edit does to one item. `before` is null where it is added, and `after` where it is deleted. */
export interface GraphChange {
  kind: 'node' | 'link' | 'cluster';
  id: string;
  before: Fields | null;
  after: Fields | null;
}

export interface GraphEventDetails<N = Fields, L = Fields> {
  'graph-load': { nodes: number; links: number; format: string };
  'graph-progress': { phase: 'load' | 'layout'; progress: number };
  'graph-settle': null;
  'graph-problem': Problem;
  'graph-viewchange': View;
  'graph-select': GraphSelection;
  'graph-toggle': { id: string; collapsed: boolean };
  'graph-beforechange': { action: EditAction; changes: GraphChange[] };
  'graph-change': { action: EditAction; changes: GraphChange[] };
  'graph-click': GraphPointerDetail<N, L>;
  'graph-dblclick': GraphPointerDetail<N, L>;
  'graph-contextmenu': GraphPointerDetail<N, L>;
  'graph-enter': GraphPointerDetail<N, L>;
  'graph-leave': GraphPointerDetail<N, L>;
  'graph-dragstart': GraphPointerDetail<N, L>;
  'graph-drag': GraphPointerDetail<N, L>;
  'graph-dragend': GraphPointerDetail<N, L>;
  'graph-action': GraphPointerDetail<N, L> & { action: string };
}

export type GraphEventMap<N = Fields, L = Fields> = {
  [Name in keyof GraphEventDetails]: CustomEvent<GraphEventDetails<N, L>[Name]>;
};

/** Fires an event. Returns false if it could be cancelled, and was. */
export type Emit = <Name extends keyof GraphEventDetails>(
  name: Name,
  detail: GraphEventDetails[Name],
  cancelable?: boolean,
) => boolean;

export function emitterFor(target: EventTarget): Emit {
  return (name, detail, cancelable = false) =>
    target.dispatchEvent(new CustomEvent(name, { detail, cancelable, bubbles: true, composed: true }));
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends GraphEventMap {}
}
