/** What the user has chosen to see: open clusters and branches, legend entries, and the neighbourhood of one node. */
import type { View } from '../geometry/view.js';
import { filterGraph, type Isolation, type Subgraph } from '../model/filter.js';
import type { SceneCluster, SceneNode } from '../scene/items.js';
import { legendKey } from '../scene/legend-key.js';
import type { Scene } from '../scene/scene.js';
import type { Emit } from './events.js';
import type { FrameLoop } from './frames/frame-loop.js';

export interface UserFiltersHost {
  scene: Scene;
  frames: FrameLoop;
  emit: Emit;
  /** Asks for the scene to be brought up to date. */
  invalidate(): void;
  isLayingOut(): boolean;
  select(node: SceneNode): void;
}

/** The least zoom at which a node that was searched for is shown. */
const CLOSE_UP = 1.25;

export class UserFilters {
  isolation?: Isolation;
  readonly hidden = new Set<string>();
  /** The view to go back to after isolation. Unset where the camera was following the graph. */
  private wayBack?: View;
  /** Waits for the scene to be up to date. */
  private next?: () => void;
  private sought?: SceneNode;

  constructor(private readonly host: UserFiltersHost) {}

  /** Applies the user's choices to what the page's filters have left. Another graph starts with none. */
  narrow(listed: Subgraph, hideUnlinked: boolean, isFresh: boolean): Subgraph {
    if (isFresh) {
      this.isolation = this.next = this.sought = undefined;
      this.hidden.clear();
    }
    const { scene } = this.host;
    const { graph, all } = scene;
    if (this.isolation && !graph.nodeById.has(this.isolation.id)) this.isolation = undefined;
    const { hidden, isolation } = this;
    if (hidden.size === 0 && !isolation) return listed;
    return filterGraph(
      { ...graph, ...listed },
      {
        keepNode: ({ index }) => !hidden.has(legendKey(scene, all.nodes[index])),
        keepLink: ({ index }) => !hidden.has(legendKey(scene, all.links[index])),
        hideUnlinked,
        isolation,
      },
    );
  }

  /** The scene is up to date. */
  applied(): void {
    const { next } = this;
    this.next = undefined;
    next?.();
    if (!this.sought?.shown) this.sought = undefined;
    this.arrive();
  }

  toggleHidden(key: string): void {
    if (!this.hidden.delete(key)) this.hidden.add(key);
    this.host.invalidate();
  }

  setCollapsed(item: SceneCluster | SceneNode, collapsed: boolean): void {
    const isNode = item.kind === 'node';
    const before = !!(isNode ? item.folded : item.collapsed);
    if (isNode) item.folded = collapsed;
    else item.collapsed = collapsed;
    if (before === collapsed) return;
    this.host.invalidate();
    this.host.emit('graph-toggle', { id: item.id, collapsed });
  }

  /** Without an isolation, goes back to the whole graph and to the view from before. */
  isolate(isolation: Isolation | undefined): void {
    const { frames, scene } = this.host;
    const { camera } = frames;
    if (!isolation && !this.isolation) return;
    for (const each of (isolation && scene.features.folding?.hiding(scene.nodeById.get(isolation.id)!)) ?? [])
      this.setCollapsed(each, false);
    if (!this.isolation) this.wayBack = camera.following ? undefined : camera.destination;
    this.isolation = isolation;
    const back = isolation ? undefined : this.wayBack;
    this.next = () => {
      camera.following = !back;
      if (back) camera.moveTo(back, true);
      else frames.autoFit.follow();
    };
    this.host.invalidate();
  }

  reveal(node: SceneNode): void {
    const { clusters, features } = this.host.scene;
    const around = [
      ...(node.cluster ? clusters.chainOf(node.cluster) : []),
      ...(features.folding?.hiding(node) ?? []),
    ];
    if (node.shown && node.placed) return this.flyTo(node);
    this.sought = node;
    for (const each of around) this.setCollapsed(each, false);
  }

  /** Goes to the node that was searched for, once it has its place. */
  arrive(): void {
    if (this.sought?.shown && this.sought.placed && !this.host.isLayingOut()) this.flyTo(this.sought);
  }

  private flyTo(node: SceneNode): void {
    const { scene, frames } = this.host;
    const { camera } = frames;
    this.sought = undefined;
    this.host.select(node);
    camera.following = false;
    const zoom = Math.max(camera.destination.zoom, node.size ? 0 : CLOSE_UP / scene.unit);
    camera.moveTo({ x: node.targetX, y: node.targetY, zoom }, true);
  }
}
