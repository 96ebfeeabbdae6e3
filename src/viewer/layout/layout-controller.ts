/** Decides whether a pass calls for a run of the layout, and has links routed when the nodes are in position. */
import { chooseMode, type PolicyState } from '../../layout/run/choose-mode.js';
import type { LayoutInput, LayoutResult, LayoutSettings, StartMode } from '../../layout/types.js';
import type { SceneNode } from '../../scene/items.js';
import { unitFor } from '../../scene/layout/unit.js';
import type { Theme } from '../../scene/theme.js';
import { affectsGeometry } from '../../scene/update/changes.js';
import type { Steps } from '../../support/slices.js';
import { isArranged, planLayout, type LayoutPlan, type PlanRequest } from './plan.js';
import { RouteJobs, type RoutingHost } from './route-jobs.js';
import { RunController, type RunHost } from './run-controller.js';

export interface LayoutHost extends RoutingHost, Omit<RunHost, 'finished'> {
  theme: Theme;
  editable(): boolean;
  /** The layout has given containers new sizes, to which their drawings must be fitted. */
  resized(): void;
}

export class LayoutController {
  readonly state: PolicyState = { asGiven: false, pristine: false, stopped: false, editable: false };
  readonly run: RunController;
  readonly routes: RouteJobs;
  /** Those of the last pass. */
  settings?: LayoutSettings;
  /** Grown nodes that no run has made room for yet. */
  private readonly grown = new Set<SceneNode>();

  constructor(private readonly host: LayoutHost) {
    const routes = (this.routes = new RouteJobs(host));
    const runHost: RunHost = {
      ...host,
      finished: (input, result) => this.takeResult(input, result),
      moved: (mode, progress) => {
        if (mode === 'drag') routes.reroute(true);
        // Paths would only be stretched out of shape while a simulation is seen to move all nodes.
        else if (progress < 1 && mode !== 'local' && !this.run.isLayered)
          host.scene.features.routing?.clearPaths();
        host.moved(mode, progress);
      },
      settled: () => {
        this.grown.clear();
        if (this.run.mode !== 'hold' || routes.isDue) routes.reroute(false);
        host.settled();
      },
    };
    this.run = new RunController(runHost, this.state);
  }

  get bounded(): boolean {
    return !!this.state.input?.bounded;
  }

  plan(request: Pick<PlanRequest, 'settings' | 'changes' | 'report' | 'readsItems'>): Steps<LayoutPlan> {
    const { host, state, run } = this;
    state.editable = host.editable();
    return planLayout({ ...request, scene: host.scene, theme: host.theme, state, run });
  }

  /** Returns the kind of run that it has started, if any. */
  commit(plan: LayoutPlan): StartMode | undefined {
    const { items, input, changes } = plan;
    const { scene } = this.host;
    const { run, routes } = this;
    this.settings = plan.settings;
    let mode: StartMode | undefined;
    if (input) {
      run.items = items;
      mode = items.isPart ? (items.nodes.length > 0 ? 'local' : 'hold') : this.commitWhole(plan, input);
    }
    if (mode) run.start(input!, mode);
    scene.ready = true;
    routes.stop(affectsGeometry(changes));
    if (routes.isDue && (!run.running || mode === 'hold' || run.held.size > 0)) routes.reroute(false);
    return mode;
  }

  private commitWhole(
    { items, changes, kept, grown = [] }: LayoutPlan,
    input: LayoutInput,
  ): StartMode | undefined {
    const { state, run } = this;
    const { scene } = this.host;
    const { routing } = scene.features;
    run.wholeItems = items;
    run.isLayered = !!routing?.isLayered;
    const saved = !run.isLayered && items.nodes.some(({ item }) => item.corner);
    let mode = chooseMode(state, input, { ...changes, ...kept, saved, grown: grown.length > 0 });
    if (routing) mode = routing.chooseMode(mode, state, input, changes);
    const past = routing?.recall(items, input, changes);
    if (past) {
      mode = 'hold';
      this.takeResult(input, past);
      scene.propagate();
    }
    if (mode === 'local' && !isArranged(state, changes)) for (const node of grown) this.grown.add(node);
    input.grown = [...this.grown].flatMap((node) => items.indices.get(node) ?? []);
    scene.isAsGiven = state.asGiven;
    scene.unit = unitFor(scene, input, changes, state.asGiven);
    // Routes are in pixels, so items are not enlarged for a sparse diagram.
    if (routing?.needsPixels) scene.unit = Math.min(1, scene.unit);
    state.input = input;
    state.stopped = false;
    return mode;
  }

  private takeResult(input: LayoutInput, result: LayoutResult): void {
    const { items, held } = this.run;
    if (this.host.scene.features.routing?.apply(items, input, result, held)) this.host.resized();
  }
}
