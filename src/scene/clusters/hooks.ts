/** What the rest of the scene asks of the clusters' code, which only a graph with clusters loads. */
import type { Box } from '../../geometry/box.js';
import type { Hull } from '../../geometry/hull.js';
import type { LabelSpace } from '../../geometry/label-space.js';
import type { Extent } from '../../geometry/view.js';
import type { GraphNode } from '../../model/graph.js';
import type { Memo } from '../../support/memo.js';
import type { Kind } from '../../support/value-checks.js';
import type { ItemSet, PlacedLabel, SceneCluster, SceneItem, SceneLink, SceneNode } from '../items.js';
import type { NodeStyle } from '../styles.js';

/** The labels that have been placed so far, at a zoom and within a limit. */
export interface Labelling {
  zoom: number;
  limit?: Box;
  placed: Map<SceneItem, PlacedLabel>;
  taken: LabelSpace;
}

export interface ItemStyler {
  color: Kind<string>;
  /** The index of each group's colour. */
  groups: Memo<number>;
  styleNode(node: SceneNode, style: NodeStyle): unknown;
  styleLink(link: SceneLink): void;
}

export interface SceneGrouping {
  /** Sorts all nodes into clusters, and returns what is to be drawn of the `present` ones. */
  gather(present: ItemSet, clusterOf: (node: GraphNode) => string | undefined): ItemSet;
  /** Styles the clusters, and the nodes and links that stand for collapsed ones. */
  style(styler: ItemStyler): void;
  /** Puts each collapsed cluster at the centroid of its members. */
  followMembers(): void;
  hullOf(cluster: SceneCluster): Hull;
  /** The one that it will have once its nodes have arrived, with marks at their own size. */
  finalHull(cluster: SceneCluster): Hull;
  /** The same in the scene's `pathUnit`. */
  drawnHull(cluster: SceneCluster): Hull;
  /** What a view must hold to show the hulls and their labels. */
  extents(): Extent[];
  labelOf(cluster: SceneCluster, zoom: number): PlacedLabel | undefined;
  /** The clusters' labels come before all others. */
  placeLabels(labelling: Labelling): void;
  /** Widens each hull around its members' labels. */
  widenHulls(labelling: Labelling): void;
}
