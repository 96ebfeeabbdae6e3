/** A scene's clusters at work: their members, hulls and labels. It loads lazily. */
import type { Hull } from '../../geometry/hull.js';
import type { Extent } from '../../geometry/view.js';
import type { GraphNode } from '../../model/graph.js';
import type { ItemSet, PlacedLabel, SceneCluster } from '../items.js';
import type { Scene } from '../scene.js';
import type { Theme } from '../theme.js';
import type { ItemStyler, Labelling, SceneGrouping } from './hooks.js';
import { currentHull, drawnHull, hullOf } from './hulls.js';
import { clusterOption, hullExtents, placeClusterLabels, widenHulls } from './labels.js';
import { Members } from './members.js';
import { collapsedStyle, styleCluster } from './style.js';

export class Grouping implements SceneGrouping {
  private readonly members: Members;

  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
  ) {
    this.members = new Members(scene.clusters);
  }

  gather(present: ItemSet, clusterOf: (node: GraphNode) => string | undefined): ItemSet {
    return this.members.gather(this.scene.all.nodes, present, clusterOf);
  }

  style(styler: ItemStyler): void {
    for (const [cluster, members] of this.members.membersAmong(this.scene.all.nodes)) {
      styleCluster(cluster, members, styler, this.theme);
      if (cluster.collapsedNode?.shown) styler.styleNode(cluster.collapsedNode, collapsedStyle(cluster));
    }
    for (const link of this.members.refreshMergedLinks()) styler.styleLink(link);
  }

  followMembers(): void {
    this.members.followMembers();
  }

  hullOf(cluster: SceneCluster): Hull {
    return currentHull(this.scene, cluster);
  }

  finalHull(cluster: SceneCluster): Hull {
    return hullOf(this.scene, cluster, 1, true);
  }

  drawnHull(cluster: SceneCluster): Hull {
    return drawnHull(this.scene, cluster);
  }

  extents(): Extent[] {
    return this.scene.clusters.open.flatMap((cluster) => hullExtents(this.scene, cluster, this.theme));
  }

  labelOf(cluster: SceneCluster, zoom: number): PlacedLabel | undefined {
    return clusterOption({ scene: this.scene, theme: this.theme, zoom }, cluster);
  }

  placeLabels(labelling: Labelling): void {
    placeClusterLabels({ ...labelling, scene: this.scene, theme: this.theme });
  }

  widenHulls(labelling: Labelling): void {
    widenHulls({ ...labelling, scene: this.scene, theme: this.theme });
  }
}
