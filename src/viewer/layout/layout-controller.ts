/** Decides when the layout runs, and carries positions between it and the scene. */
import { clamp, type Point } from '../../geometry/box.js';
import { mergeCause, type UpdateCause } from '../../layout/run/cause.js';
import { chooseMode, compareKept, type KeptChanges, type PolicyState } from '../../layout/run/choose-mode.js';
import { LayoutRunner } from '../../layout/run/runner.js';
import type { Force, LayoutInput, LayoutSettings, StartMode } from '../../layout/types.js';
import { prefersReducedMotion } from '../../render/easing.js';
import type * as Given from '../../scene/given/index.js';
import type * as Large from '../../scene/large/index.js';
import { publicItem, type SceneNode } from '../../scene/items.js';
import { layoutInputOf, layoutItemsOf, type LayoutItems } from '../../scene/layout-input.js';
import type { Scene } from '../../scene/scene.js';
import type { Theme } from '../../scene/theme.js';
import { sameList } from '../../support/plain.js';
import type { Report } from '../../support/problems.js';
import { runAtOnce, type Steps } from '../../support/slices.js';
import type { DiagramController } from './diagram-controller.js';
import { createWorker } from '../create-worker.js';

export interface LayoutControllerHost {
  scene: Scene;
  theme: Theme;
  report: Report;
  editable(): boolean;
  /** Nodes have new target positions. `drag` means that a drag is the cause. */
  moved(mode: StartMode | 'drag', progress: number): void;
  settled(): void;
  /** The layout has given containers new sizes, to which their drawings must be fitted. */
  resized(): void;
}

/** What a layout would run on, worked out aside. */
export interface LayoutPlan {
  settings: LayoutSettings;
  items: LayoutItems;
  /** Unset where nothing has changed for the layout. */
  input?: LayoutInput;
  kept?: KeptChanges;
  /** The nodes that their data has made larger. */
  grown: SceneNode[];
}

export class LayoutController {
  paused = false;
  /** Loaded for a graph whose data gives positions. */
  given?: typeof Given;
  diagram?: DiagramController;
  large?: typeof Large;
  private readonly state: PolicyState = { asGiven: false, pristine: false, stopped: false, editable: false };
  private mode: StartMode | 'drag' = 'hold';
  private settings?: LayoutSettings;
  /** The input of the last run. */
  private started?: LayoutInput;
  /** The scene's unit when the run started. */
  private unit = 1;
  /** The items of `state.input`. Their order is kept for as long as the same ones are there. */
  private wholeItems: LayoutItems = { nodes: [], links: [], indices: new Map() };
  /** The items of the last run. They are others once a change has been laid out by itself. */
  private items = this.wholeItems;
  private wasLayered?: boolean;
  private readonly held = new Set<SceneNode>();
  /** Grown nodes that no run has made room for yet. */
  private readonly grown = new Set<SceneNode>();
  private readonly runner: LayoutRunner;

  constructor(private readonly host: LayoutControllerHost) {
    this.runner = new LayoutRunner({
      createWorker,
      report: host.report,
      onPositions: (x, y, progress) => this.receive(x, y, progress),
      onResult: (result) => {
        if (this.diagram?.apply(this.items, this.started!, result, this.held)) host.resized();
      },
      onSettle: () => {
        this.state.unfinished = undefined;
        this.grown.clear();
        if (this.mode !== 'hold' || this.diagram?.wasStopped) this.diagram?.reroute(false);
        host.settled();
      },
    });
  }

  get running(): boolean {
    return this.runner.running;
  }

  /** Whether a result is on its way. A paused layout has none coming, and nor has one that a drag keeps running. */
  get busy(): boolean {
    return (
      this.running && this.held.size === 0 && !(this.paused && this.items.nodes.every((node) => node.placed))
    );
  }

  get runsOnPart(): boolean {
    return this.running && !!this.items.isPart;
  }

  get isDragging(): boolean {
    return this.held.size > 0;
  }

  get hasOwnForces(): boolean {
    return this.runner.hasOwnForces;
  }

  get bounded(): boolean {
    return !!this.state.input?.bounded;
  }

  /**
   * Works out the layout's input for the scene as it is. Nothing of it takes effect before `commit`. With `isPartial`,
   * only the scene's `changed` nodes may matter to it.
   */
  *plan(settings: LayoutSettings, cause: UpdateCause, report: Report, isPartial: boolean): Steps<LayoutPlan> {
    const { scene, theme } = this.host;
    const { wholeItems: old, state } = this;
    const part = isPartial && (yield* this.planPart(settings, cause, report));
    if (part) return part;
    const isBehind = this.items !== old;
    if (isBehind) cause.structure = true;
    const isLayered = this.diagram?.isLayered;
    // A layered layout works on what is drawn, which is other items than any other layout's.
    if (this.wasLayered ? !isLayered || !sameList(old.nodes, scene.nodes) : isLayered)
      mergeCause(cause, { filtered: true });
    const hasOtherItems = cause.structure || cause.filtered || cause.asked === 'fresh';
    // The run under way counts nodes in the old order.
    if (hasOtherItems) this.stop();
    const items = hasOtherItems ? yield* layoutItemsOf(scene) : old;
    const input = yield* layoutInputOf(scene, theme, items, settings, report);
    if (isLayered) yield* this.diagram!.describe(items, input, settings, report);
    const before = state.input;
    // Rings close up around what is folded away, and so have no room for it when it comes back.
    if (cause.filtered && !cause.fresh && !cause.structure && scene.folds && input.layout === 'radial')
      mergeCause(cause, { asked: 'reheat' });
    if (cause.fresh || !before) return { settings, items, input, grown: [] };
    const hasGrown = (node: SceneNode, now: number): boolean => {
      const then = old.indices.get(node)!;
      return input.halfWidth[now] > before.halfWidth[then] || input.halfHeight[now] > before.halfHeight[then];
    };
    const plan = { settings, items, input, grown: cause.resized ? items.nodes.filter(hasGrown) : [] };
    if (!cause.structure) return plan;
    const links = new Map(old.links.map((link, index) => [link, index]));
    const origins = {
      nodes: items.nodes.map((node) => old.indices.get(node)),
      links: items.links.map((link) => links.get(link)),
    };
    const isRestyled = !!cause.resized && cause.resized !== 'data';
    const kept = compareKept(before, input, origins, isRestyled);
    // Links that came a few at a time have their places, however many they are by now.
    if (isBehind && scene.added.size <= items.links.length / 2) kept.rewired = false;
    return { ...plan, kept };
  }

  /** Returns the kind of run that it has started, if any. */
  commit({ settings, items, input, kept, grown }: LayoutPlan, cause: UpdateCause): StartMode | undefined {
    const { state } = this;
    this.settings = settings;
    if (!input) return undefined;
    this.items = items;
    if (items.isPart) {
      const mode = items.nodes.length > 0 ? 'local' : 'hold';
      this.start(input, mode);
      return mode;
    }
    this.wholeItems = items;
    state.editable = this.host.editable();
    const { diagram } = this;
    this.wasLayered = diagram?.isLayered;
    const saved = !this.wasLayered && items.nodes.some(({ item }) => item.corner);
    let mode = chooseMode(state, input, { ...cause, ...kept, saved, grown: grown.length > 0 });
    if (diagram) mode = diagram.chooseMode(mode, state, input, cause);
    const past = diagram?.recall(items, input, cause);
    if (past) {
      mode = 'hold';
      if (diagram!.apply(items, input, past, this.held)) this.host.resized();
      this.host.scene.propagate();
    }
    if (mode === 'local' && !this.isArranged(cause)) for (const node of grown) this.grown.add(node);
    input.grown = [...this.grown].flatMap((node) => items.indices.get(node) ?? []);
    const { scene } = this.host;
    scene.unit = this.given?.unitFor(scene, input, cause, state.asGiven) ?? 1;
    // Routes are in pixels, so marks are not enlarged for a sparse diagram.
    if (diagram?.hasRoutes) scene.unit = Math.min(1, scene.unit);
    Object.assign(state, { input, stopped: false });
    if (mode) this.start(input, mode);
    return mode;
  }

  /** Holds nodes at places. What is inside them, and what stands for them, is there at once too. */
  hold(places: Map<SceneNode, Point>): void {
    const { scene, theme } = this.host;
    if (this.items.isPart && this.followsDrag) {
      this.runner.stop();
      this.items = runAtOnce(layoutItemsOf(scene));
    }
    const pulls = this.followsDrag && [...places.keys()].some((node) => this.items.indices.has(node));
    if (pulls && this.held.size === 0 && !this.running)
      this.start(runAtOnce(layoutInputOf(scene, theme, this.items, this.settings!, () => {})), 'hold');
    this.state.pristine = false;
    for (const [node, at] of places) {
      const { x, y } = this.keptInside(node, at);
      this.held.add(node);
      node.dragged = true;
      node.setTarget(x, y);
      if (pulls) this.pull(node);
    }
    scene.propagate();
    for (const node of [...places.keys()].flatMap((each) => [...each.family, each.collapsedInto ?? each]))
      node.moveTo(node.targetX, node.targetY);
    this.diagram?.reroute(true);
    this.host.moved('drag', 1);
  }

  /** A node that was pinned before stays pinned, at its new place. */
  drop(nodes: readonly SceneNode[], sticky: boolean): void {
    this.held.clear();
    for (const node of nodes) {
      const pinned = sticky || (node.fx !== undefined && node.fy !== undefined);
      if (pinned || node.fx !== undefined) node.fx = node.x;
      if (pinned || node.fy !== undefined) node.fy = node.y;
      if (this.mode === 'drag' && this.items.indices.has(node))
        this.runner.drop(this.items.indices.get(node)!, pinned);
    }
    // The dragged nodes may have left the graph while they were held.
    if (this.mode === 'drag' && !nodes.some((node) => this.items.indices.has(node))) this.runner.stop();
    // A layout run that the drag interrupted goes on, and the view follows it again.
    if (this.mode === 'drag') this.mode = this.state.unfinished ?? 'drag';
    if (!this.running) this.host.settled();
  }

  pause(): void {
    this.paused = true;
    this.runner.pause();
    // A run that starts in a pause still places the nodes that have no place, so that there is something to see.
    if (this.running && !this.items.nodes.every((node) => node.placed))
      this.runner.start(this.inPixels(this.started!), this.mode as StartMode);
  }

  resume(): void {
    this.paused = false;
    this.runner.resume();
    if (this.running && this.mode === 'hold') this.mode = 'reheat';
  }

  setForce(name: string, force: Force | null): void {
    this.runner.setForce(name, force);
  }

  /** Ends the run. The next update takes it up again. */
  stop(): void {
    this.state.stopped = true;
    this.runner.stop();
  }

  /** Whether the nodes are where someone has put them, so that none gives way to one that has grown. */
  private isArranged({ restored, edited, moved }: UpdateCause): unknown {
    return this.state.asGiven || restored || (edited && (this.host.editable() || moved));
  }

  private *planPart(
    settings: LayoutSettings,
    cause: UpdateCause,
    report: Report,
  ): Steps<LayoutPlan | undefined> {
    const { scene, theme } = this.host;
    const { state, items, wholeItems } = this;
    const { structure, resized, moved } = cause;
    if (cause.settings || cause.asked || cause.filtered || state.stopped || this.hasOwnForces)
      return undefined;
    if (!structure && !resized && !moved) return { settings, items, grown: [] };
    const isBusy = this.paused || (this.running && !items.isPart);
    if (isBusy || (moved && !cause.edited) || resized === 'settings') return undefined;
    const mayGrow = !!resized && !this.isArranged(cause);
    const part = yield* this.large!.planNearby({
      scene,
      theme,
      settings,
      report,
      mayGrow,
      whole: state.input!,
      wholeItems,
    });
    return part && { ...part, settings, grown: [] };
  }

  private get followsDrag(): boolean {
    const { scene, editable } = this.host;
    // A cluster that is dragged whole keeps its shape, and leaves the rest where it is.
    const carriesCluster = [...scene.states.dragged].some((item) => publicItem(item).kind === 'cluster');
    return (
      !this.state.asGiven &&
      !this.wasLayered &&
      !this.paused &&
      !editable() &&
      !carriesCluster &&
      !prefersReducedMotion() &&
      scene.ready
    );
  }

  private inPixels(input: LayoutInput): LayoutInput {
    return this.given?.inPixels(input, this.unit) ?? input;
  }

  private pull(node: SceneNode): void {
    if (!this.items.indices.has(node)) return;
    this.mode = 'drag';
    const { unit } = this;
    this.runner.drag(this.items.indices.get(node)!, node.targetX / unit, node.targetY / unit);
  }

  private start(input: LayoutInput, mode: StartMode): void {
    [this.mode, this.started] = [mode, input];
    // Paths would only be stretched out of shape while a simulation moves all nodes.
    if (!this.wasLayered && (mode === 'fresh' || mode === 'reheat')) this.diagram?.clearPaths();
    Object.assign(this.state, { pristine: mode === 'fresh', unfinished: mode === 'hold' ? undefined : mode });
    this.unit = this.host.scene.unit;
    this.runner.start(this.inPixels(input), mode);
    // A drag that began before this run goes on in it.
    for (const node of this.held) if (!this.state.asGiven && !this.host.editable()) this.pull(node);
  }

  private receive(x: Float64Array, y: Float64Array, progress: number): void {
    // Held positions are the scene's own, which a drag may have changed since.
    if (this.mode === 'hold') return;
    if (progress >= 1 || !prefersReducedMotion() || this.paused) {
      const { unit, held, items } = this;
      const from = this.started!;
      items.nodes.forEach((node, i) => {
        // What the page has pinned or moved since the run began is not put back.
        const isPinnedSince =
          node.fx !== undefined &&
          node.fy !== undefined &&
          (node.fx !== from.fx[i] || node.fy !== from.fy[i]);
        const isLeftAlone = items.isPart && x[i] * unit === from.x[i] && y[i] * unit === from.y[i];
        if (!isPinnedSince && !isLeftAlone && !held.has(node)) node.setTarget(x[i] * unit, y[i] * unit);
      });
      this.host.scene.propagate();
      if (this.mode === 'drag') this.diagram?.reroute(true);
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
