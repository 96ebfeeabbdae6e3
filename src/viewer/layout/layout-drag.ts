/** Holds nodes where a drag puts them, and lets the simulation follow if it should. */
import { clamp, type Point } from '../../geometry/box.js';
import { prefersReducedMotion } from '../../render/easing.js';
import { publicItem, type SceneNode } from '../../scene/items.js';
import { layoutInputOf, layoutItemsOf } from '../../scene/layout/input.js';
import { runAtOnce } from '../../support/slices.js';
import type { LayoutController, LayoutHost } from './layout-controller.js';

export class LayoutDrag {
  constructor(
    private readonly layout: LayoutController,
    private readonly host: LayoutHost,
  ) {}

  /** What is inside the nodes, and what stands for them, is in position at once too. */
  hold(positions: Map<SceneNode, Point>): void {
    const { scene, theme } = this.host;
    const { run, routes, state, settings } = this.layout;
    if (run.items.isPart && this.isSimulated) {
      run.cancel();
      run.items = runAtOnce(layoutItemsOf(scene));
    }
    const pulls = this.isSimulated && [...positions.keys()].some((node) => run.items.indices.has(node));
    if (pulls && run.held.size === 0 && !run.running)
      run.start(runAtOnce(layoutInputOf(scene, theme, run.items, settings!, () => {})), 'hold');
    state.pristine = false;
    scene.exported = undefined;
    for (const [node, at] of positions) {
      const { x, y } = this.keptInside(node, at);
      run.held.add(node);
      node.dragged = true;
      node.setTarget(x, y);
      if (pulls) run.pull(node);
    }
    scene.propagate();
    for (const node of [...positions.keys()].flatMap((each) => [...each.family, each.collapsedInto ?? each]))
      node.moveTo(node.targetX, node.targetY);
    routes.reroute(true);
    this.host.moved('drag', 1);
  }

  /** A node that was pinned before stays pinned, at its new position. */
  drop(nodes: readonly SceneNode[], sticky: boolean): void {
    const { run, state } = this.layout;
    run.held.clear();
    for (const node of nodes) {
      const pinned = sticky || (node.fx !== undefined && node.fy !== undefined);
      if (pinned || node.fx !== undefined) node.fx = node.x;
      if (pinned || node.fy !== undefined) node.fy = node.y;
      run.letGo(node, pinned);
    }
    if (run.mode === 'drag') {
      // The dragged nodes may have left the graph while they were held.
      if (!nodes.some((node) => run.items.indices.has(node))) run.cancel();
      // A layout run that the drag interrupted goes on, and the view follows it again.
      run.mode = state.unfinished ?? 'drag';
    }
    if (run.running) return;
    // Routes between cards have only been stretched so far.
    if (this.host.scene.features.routing?.hasCards) this.layout.routes.reroute(false);
    this.host.settled();
  }

  private get isSimulated(): boolean {
    const { scene, editable } = this.host;
    const { run, state } = this.layout;
    // A cluster that is dragged whole keeps its shape, and leaves the rest where it is.
    const carriesCluster = [...scene.states.dragged].some((item) => publicItem(item).kind === 'cluster');
    return (
      !state.asGiven &&
      !run.isLayered &&
      !run.paused &&
      !editable() &&
      !carriesCluster &&
      !prefersReducedMotion() &&
      scene.ready
    );
  }

  private keptInside({ layoutGeometry, style }: SceneNode, at: Point): Point {
    const { input } = this.layout.state;
    if (!input?.bounded) return at;
    const { right, bottom } = layoutGeometry.outline.box;
    const x = Math.max(0, input.view.width / 2 - right * style.scale);
    const y = Math.max(0, input.view.height / 2 - bottom * style.scale);
    return { x: clamp(at.x, -x, x), y: clamp(at.y, -y, y) };
  }
}
