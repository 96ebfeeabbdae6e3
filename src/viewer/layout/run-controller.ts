/** Starts and stops the layout's runs, and carries their positions to the scene. */
import type { PolicyState } from '../../layout/run/choose-mode.js';
import { LayoutRunner } from '../../layout/run/runner.js';
import type { Force, LayoutInput, LayoutResult, StartMode } from '../../layout/types.js';
import { prefersReducedMotion } from '../../render/easing.js';
import type { SceneNode } from '../../scene/items.js';
import type { LayoutItems } from '../../scene/layout/input.js';
import { inPixels } from '../../scene/layout/unit.js';
import type { Scene } from '../../scene/scene.js';
import type { Report } from '../../support/problems.js';
import { createWorker } from '../create-worker.js';

export interface RunHost {
  scene: Scene;
  report: Report;
  /** Nodes have new target positions. `drag` means that a drag is the cause. */
  moved(mode: StartMode | 'drag', progress: number): void;
  finished(input: LayoutInput, result: LayoutResult): void;
  settled(): void;
}

/** After this many runs in a row have been cut short, new data waits for the next one. */
const MAX_CUT_SHORT = 3;
/** It waits until that run has settled, or has given positions this many milliseconds after its start. */
const MAX_WAIT_MS = 2000;

export class RunController {
  paused = false;
  mode: StartMode | 'drag' = 'hold';
  /** The items of `state.input`. Their order is kept for as long as the same ones are there. */
  wholeItems: LayoutItems = { nodes: [], links: [], indices: new Map() };
  /** The items of the last run. They differ from `wholeItems` once a change has been laid out by itself. */
  items = this.wholeItems;
  isLayered = false;
  /** The nodes that a drag holds. */
  readonly held = new Set<SceneNode>();
  private last?: { input: LayoutInput; unit: number; startedAt: number };
  private cutShort = 0;
  private release?: () => void;
  private readonly runner: LayoutRunner;

  constructor(
    private readonly host: RunHost,
    private readonly state: PolicyState,
  ) {
    this.runner = new LayoutRunner({
      createWorker,
      report: host.report,
      onPositions: (x, y, progress) => this.receive(x, y, progress),
      onResult: (result) => host.finished(this.last!.input, result),
      onSettle: () => {
        state.unfinished = undefined;
        this.advanced();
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

  get hasOwnForces(): boolean {
    return this.runner.hasOwnForces;
  }

  /** Under a feed, each update would restart the layout. This resolves when it may be restarted, if that is not now. */
  whenInterruptible(): Promise<void> | undefined {
    return this.busy && this.cutShort >= MAX_CUT_SHORT
      ? new Promise((resolve) => (this.release = resolve))
      : undefined;
  }

  start(input: LayoutInput, mode: StartMode): void {
    const { unit } = this.host.scene;
    if (this.busy) this.cutShort++;
    this.mode = mode;
    this.last = { input, unit, startedAt: performance.now() };
    this.state.pristine = mode === 'fresh';
    this.state.unfinished = mode === 'hold' ? undefined : mode;
    this.runner.start(inPixels(input, unit), mode);
    // A drag that began before this run goes on in it.
    if (!this.state.asGiven && !this.state.editable) for (const node of this.held) this.pull(node);
  }

  /** Ends the run. The next pass takes it up again. */
  stop(): void {
    if (this.busy) this.cutShort++;
    this.state.stopped = true;
    this.cancel();
  }

  /** Ends the run for good. */
  cancel(): void {
    this.runner.stop();
    this.endWait();
  }

  pause(): void {
    this.paused = true;
    this.runner.pause();
    this.endWait();
    // A run that starts in a pause still places the nodes that have no position, so that there is something to see.
    if (this.running && !this.items.nodes.every((node) => node.placed))
      this.runner.start(inPixels(this.last!.input, this.last!.unit), this.mode as StartMode);
  }

  resume(): void {
    this.paused = false;
    this.runner.resume();
    if (this.running && this.mode === 'hold') this.mode = 'reheat';
  }

  setForce(name: string, force: Force | null): void {
    this.runner.setForce(name, force);
  }

  /** Has the simulation follow a held node. */
  pull(node: SceneNode): void {
    const index = this.items.indices.get(node);
    if (index === undefined) return;
    this.mode = 'drag';
    this.runner.drag(index, node.targetX / this.last!.unit, node.targetY / this.last!.unit);
  }

  letGo(node: SceneNode, isPinned: boolean): void {
    const index = this.items.indices.get(node);
    if (this.mode === 'drag' && index !== undefined) this.runner.drop(index, isPinned);
  }

  private endWait(): void {
    this.release?.();
    this.release = undefined;
  }

  private advanced(): void {
    this.cutShort = 0;
    this.endWait();
  }

  private receive(x: Float64Array, y: Float64Array, progress: number): void {
    // Held positions are the scene's own, which a drag may have changed since.
    if (this.mode === 'hold') return;
    const isOverdue = !!this.release && performance.now() > this.last!.startedAt + MAX_WAIT_MS;
    if (progress >= 1 || !prefersReducedMotion() || this.paused || isOverdue) {
      const { held, items } = this;
      const { input: from, unit } = this.last!;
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
      if (held.size > 0 || isOverdue) this.advanced();
    }
    this.host.moved(this.mode, progress);
  }
}
