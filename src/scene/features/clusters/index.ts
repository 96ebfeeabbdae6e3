/** A scene's clusters at work: their members, hulls and labels. */
import type { Hull } from '../../../geometry/hull.js';
import type { Extent } from '../../../geometry/view.js';
import type { PlacedLabel, SceneCluster } from '../../items.js';
import type { Scene } from '../../scene.js';
import type { Theme } from '../../theme.js';
import { EVERYTHING } from '../../update/changes.js';
import type { Feature, PassInput, Updates } from '../../update/step.js';
import { resolverFor } from '../../update/style.js';
import { currentHull, drawnHull, hullOf } from './hulls.js';
import { clusterOption, hullExtents, placeClusterLabels, widenHulls, type Labelling } from './labels.js';
import { Members } from './members.js';
import { collapsedStyle, styleCluster } from './style.js';

export default class Clusters implements Feature {
  private readonly members: Members;

  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
  ) {
    this.members = new Members(scene.clusters);
  }

  *filter({ scene, clusterOf }: PassInput): Updates {
    // A cluster's hull, colour and count depend on all of its members.
    yield EVERYTHING;
    ({ nodes: scene.nodes, links: scene.links } = this.members.gather(
      scene.all.nodes,
      scene.afterUserFilters,
      clusterOf,
    ));
  }

  /** Styles the clusters, and the nodes and links that stand for collapsed ones. */
  *style(input: PassInput): Updates {
    const resolver = resolverFor(input);
    for (const [cluster, members] of this.members.membersAmong(this.scene.all.nodes)) {
      styleCluster(cluster, members, resolver.color, input);
      if (cluster.collapsedNode?.shown) resolver.styleNode(cluster.collapsedNode, collapsedStyle(cluster));
    }
    for (const link of this.members.refreshMergedLinks()) yield resolver.styleLink(link);
  }

  remove(): void {
    const { nodes } = this.scene.all;
    this.members.gather(nodes, { nodes, links: [] }, () => undefined);
  }

  /** Puts each collapsed cluster at the centroid of its members. */
  followMembers(): void {
    this.members.followMembers();
  }

  hullOf(cluster: SceneCluster): Hull {
    return currentHull(this.scene, cluster);
  }

  /** The hull once its nodes have arrived, with items at their own size. */
  finalHull(cluster: SceneCluster): Hull {
    return hullOf(this.scene, cluster, 1, true);
  }

  /** The present hull in the scene's `pathUnit`. */
  drawnHull(cluster: SceneCluster): Hull {
    return drawnHull(this.scene, cluster);
  }

  /** What a view must hold to show the hulls and their labels. */
  extents(): Extent[] {
    return this.scene.clusters.open.flatMap((cluster) => hullExtents(this.scene, cluster, this.theme));
  }

  labelOf(cluster: SceneCluster, zoom: number): PlacedLabel | undefined {
    return clusterOption({ scene: this.scene, theme: this.theme, zoom }, cluster);
  }

  /** The clusters' labels come before all others. */
  placeLabels(labelling: Labelling): void {
    placeClusterLabels({ ...labelling, scene: this.scene, theme: this.theme });
  }

  /** Widens each hull around its members' labels. */
  widenHulls(labelling: Labelling): void {
    widenHulls({ ...labelling, scene: this.scene, theme: this.theme });
  }
}

declare module '../../scene.js' {
  interface ActiveFeatures {
    clusters?: Clusters;
  }
}
