/** Why a graph needs an update. */

/** All that has happened since the layout was last brought up to date. */
export interface UpdateCause {
  /** No node is left from before: this is another graph. */
  fresh?: boolean;
  /** Nodes or links came or went, or a node changed its container. */
  structure?: boolean;
  /** A node that was there before has been moved or pinned. */
  moved?: boolean;
  /** A force attribute or a `<graph-force>` has changed. */
  settings?: boolean;
  /** Other items pass the filters, though the graph may be the same. */
  filtered?: boolean;
  /** Why nodes may have new sizes that call for room. A new label is no such cause. */
  resized?: 'data' | 'measured' | 'settings';
  /** The page has asked for a run. */
  asked?: 'reheat' | 'fresh';
  /** The changes are edits, and with `restored`, their undoing, which has put every node in its place. */
  edited?: boolean;
  restored?: boolean;
  /** What else may be out of date besides the scene's `changed` nodes: the styles of all nodes or items, or anything. */
  scope?: 'nodes' | 'styles' | 'all';
}

/** The values of a cause from the weakest up. A stronger one calls for all that a weaker one does. */
const STRENGTHS: unknown[] = [
  true,
  'data',
  'measured',
  'settings',
  'reheat',
  'fresh',
  'nodes',
  'styles',
  'all',
];

/** Adds to a cause. Nothing is ever taken back, so the order of the calls does not matter. */
export function mergeCause(cause: UpdateCause, more: UpdateCause): void {
  for (const [key, value] of Object.entries(more)) {
    if (STRENGTHS.indexOf(value) > STRENGTHS.indexOf(cause[key as keyof UpdateCause]))
      Object.assign(cause, { [key]: value });
  }
}
