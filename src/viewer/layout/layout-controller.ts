/** Carries positions between the layout and the scene. The layout sees each top-level container as one body. */
import { clamp, sizeOf, type Point } from '../../geometry/box.js';
import { isCircle } from '../../geometry/outline.js';
import { prepareLayout } from '../../layout/input/prepare.js';
import { LayoutRunner } from '../../layout/run/runner.js';
import type {
  Force,
  LayoutInput,
  LayoutLink,
  LayoutNode,
  LayoutSettings,
  StartMode,
} from '../../layout/types.js';
import type { Report } from '../../support/problems.js';
import { isBreak, runAtOnce, type Steps } from '../../support/slices.js';
import { publicItem, type SceneLink, type SceneNode } from '../../scene/items.js';
import { blockOf, outsideLabel } from '../../scene/labels/sides.js';
import { prefersReducedMotion } from '../../render/easing.js';
import type { Scene } from '../../scene/scene.js';
import type { PageTheme } from '../../render/theme/page-theme.js';
import { createWorker } from '../create-worker.js';
import { chooseMode, compareKept, type LayoutCause, type PolicyState } from '../../layout/run/choose-mode.js';

export interface LayoutControllerHost {
  scene: Scene;
  theme: PageTheme;
  report: Report;
  editable(): boolean;
  /** Nodes have new target positions. `drag` means that a drag is the cause. */
  moved(mode: StartMode | 'drag', progress: number): void;
  settled(): void;
}

/** Past this many links, their labels are too small to read at the fitted zoom, and get no room. */
const MAX_MEASURED_LINKS = 2000;

export class LayoutController {
  paused = false;
  private readonly state: PolicyState = { asGiven: false, pristine: false, stopped: false, editable: false };
  private mode: StartMode | 'drag' = 'hold';
  private settings?: LayoutSettings;
  /** In the order of the input, which is kept for as long as the same items are there. */
  private nodes: SceneNode[] = [];
  private links: SceneLink[] = [];
  private indices = new Map<SceneNode, number>();
  private readonly held = new Set<SceneNode>();
  private readonly runner: LayoutRunner;

  constructor(private readonly host: LayoutControllerHost) {
    this.runner = new LayoutRunner({
      createWorker,
      report: host.report,
      onPositions: (x, y, progress) => this.receive(x, y, progress),
      onSettle: () => {
        this.state.unfinished = undefined;
        host.settled();
      },
    });
  }

  get running(): boolean {
    return this.runner.running;
  }

  /** Whether a result is on its way. A paused layout has none coming, and nor has one that a drag keeps running. */
  get busy(): boolean {
    return this.running && this.held.size === 0 && !(this.paused && this.nodes.every((node) => node.placed));
  }

  get bounded(): boolean {
    return !!this.state.input?.bounded;
  }

  /** Brings the layout up to date with the scene. Returns the kind of run that it has started, if any. */
  *sync(settings: LayoutSettings, cause: LayoutCause, report: Report): Steps<StartMode | undefined> {
    const { state } = this;
    const { afterReaderFilters, nested } = this.host.scene;
    this.settings = settings;
    const old = { indices: this.indices, links: this.links };
    if (cause.structure || cause.filtered || cause.asked === 'fresh') {
      // The run under way counts nodes in the old order.
      this.stop();
      this.nodes =
        nested.length > 0
          ? afterReaderFilters.nodes.filter((node) => !node.parent)
          : afterReaderFilters.nodes;
      this.links =
        nested.length > 0
          ? afterReaderFilters.links.filter(({ source, target }) => source.root !== target.root)
          : afterReaderFilters.links;
      this.indices = new Map();
      for (const node of this.nodes) if (isBreak(this.indices.set(node, this.indices.size).size)) yield;
    }
    const input = yield* this.prepare(report);
    if (cause.structure && !cause.fresh && state.input?.count === old.indices.size) {
      const links = new Map(old.links.map((link, index) => [link, index]));
      const origins = {
        nodes: this.nodes.map((node) => old.indices.get(node)),
        links: this.links.map((link) => links.get(link)),
      };
      Object.assign(cause, compareKept(state.input, input, origins, !!cause.resized));
    }
    state.editable = this.host.editable();
    const mode = chooseMode(state, this.nodes, input, cause);
    Object.assign(state, { input, stopped: false });
    if (mode) this.start(input, mode);
    return mode;
  }

  /** Holds nodes at places. What is inside them, and what stands for them, is there at once too. */
  hold(places: Map<SceneNode, Point>): void {
    const { scene } = this.host;
    const pulls = this.followsDrag && [...places.keys()].some((node) => this.indices.has(node));
    if (pulls && this.held.size === 0 && !this.running) this.start(runAtOnce(this.prepare(() => {})), 'hold');
    this.state.pristine = false;
    for (const [node, at] of places) {
      const { x, y } = this.keptInside(node, at);
      this.held.add(node);
      node.setTarget(x, y);
      if (pulls) this.pull(node);
    }
    scene.propagate();
    for (const node of [...places.keys()].flatMap((each) => [...each.family, each.collapsedInto ?? each]))
      node.moveTo(node.targetX, node.targetY);
    this.host.moved('drag', 1);
  }

  /** A node that was pinned before stays pinned, at its new place. */
  drop(nodes: readonly SceneNode[], sticky: boolean): void {
    this.held.clear();
    for (const node of nodes) {
      const pinned = sticky || (node.fx !== undefined && node.fy !== undefined);
      if (pinned || node.fx !== undefined) node.fx = node.x;
      if (pinned || node.fy !== undefined) node.fy = node.y;
      if (this.mode === 'drag' && this.indices.has(node)) this.runner.drop(this.indices.get(node)!, pinned);
    }
    // The dragged nodes may have left the graph while they were held.
    if (this.mode === 'drag' && !nodes.some((node) => this.indices.has(node))) this.runner.stop();
    // A layout run that the drag interrupted goes on, and the view follows it again.
    if (this.mode === 'drag') this.mode = this.state.unfinished ?? 'drag';
    if (!this.running) this.host.settled();
  }

  pause(): void {
    this.paused = true;
    this.runner.pause();
    // A run that starts in a pause still places the nodes that have no place, so that there is something to see.
    if (this.running && !this.nodes.every((node) => node.placed))
      this.runner.start(this.state.input!, this.mode as StartMode);
  }

  resume(): void {
    this.paused = false;
    this.runner.resume();
    if (this.running && this.mode === 'hold') this.mode = 'reheat';
  }

  setForce(name: string, force: Force | null): void {
    this.runner.setForce(name, force);
  }

  /** Ends the run. The next `sync` takes it up again. */
  stop(): void {
    this.state.stopped = true;
    this.runner.stop();
  }

  private get followsDrag(): boolean {
    const { scene, editable } = this.host;
    // A cluster that is dragged whole keeps its shape, and leaves the rest where it is.
    const carriesCluster = [...scene.states.dragged].some((item) => publicItem(item).kind === 'cluster');
    return (
      !this.state.asGiven &&
      !this.paused &&
      !editable() &&
      !carriesCluster &&
      !prefersReducedMotion() &&
      scene.ready
    );
  }

  private pull(node: SceneNode): void {
    if (!this.indices.has(node)) return;
    this.mode = 'drag';
    this.runner.drag(this.indices.get(node)!, node.targetX, node.targetY);
  }

  private *prepare(report: Report): Steps<LayoutInput> {
    const { scene, theme } = this.host;
    const nodes: LayoutNode[] = [];
    for (const { item, targetX, targetY, fx, fy, layoutShape, style, cluster } of this.nodes) {
      if (isBreak(nodes.length)) yield;
      const { width, height } = sizeOf(layoutShape.outline.box);
      const outermost = cluster && scene.clusters.chainOf(cluster).at(-1)!.id;
      nodes.push({
        node: item,
        x: targetX,
        y: targetY,
        fx,
        fy,
        width: width * style.scale,
        height: height * style.scale,
        round: isCircle(layoutShape.outline),
        cluster: outermost,
      });
    }
    const links: LayoutLink[] = [];
    for (const link of this.links) {
      if (isBreak(links.length)) yield;
      const label =
        this.links.length <= MAX_MEASURED_LINKS &&
        link.style.labelVisibility === 'always' &&
        outsideLabel(link);
      const labelWidth = label ? blockOf(link, label, theme).width : 0;
      links.push({
        link: link.item,
        source: this.indices.get(link.source.root)!,
        target: this.indices.get(link.target.root)!,
        labelWidth,
      });
    }
    return yield* prepareLayout(nodes, links, this.settings!, report);
  }

  private start(input: LayoutInput, mode: StartMode): void {
    this.mode = mode;
    Object.assign(this.state, { pristine: mode === 'fresh', unfinished: mode === 'hold' ? undefined : mode });
    this.runner.start(input, mode);
    // A drag that began before this run goes on in it.
    for (const node of this.held) if (!this.state.asGiven && !this.host.editable()) this.pull(node);
  }

  private receive(x: Float64Array, y: Float64Array, progress: number): void {
    // Held positions are the scene's own, which a drag may have changed since.
    if (this.mode === 'hold') return;
    if (progress >= 1 || !prefersReducedMotion() || this.paused) {
      this.nodes.forEach((node, index) => this.held.has(node) || node.setTarget(x[index], y[index]));
      this.host.scene.propagate();
    }
    this.host.moved(this.mode, progress);
  }

  private keptInside({ layoutShape, style }: SceneNode, at: Point): Point {
    if (!this.bounded) return at;
    const { view } = this.state.input!;
    const { right, bottom } = layoutShape.outline.box;
    const [x, y] = [
      Math.max(0, view.width / 2 - right * style.scale),
      Math.max(0, view.height / 2 - bottom * style.scale),
    ];
    return { x: clamp(at.x, -x, x), y: clamp(at.y, -y, y) };
  }
}
