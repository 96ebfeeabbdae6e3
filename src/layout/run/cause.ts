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
  /** The changes are edits. */
  edited?: boolean;
  /** An undo or a redo has put every node in its position. */
  restored?: boolean;
  /** A graph in the stored format has been set, and it gives every position. */
  opened?: boolean;
}
