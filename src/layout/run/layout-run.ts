/** The layout of one input, and the drags that follow it. */
import { problemOf, type Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { NUMBER } from '../../support/value-checks.js';
import { DragSimulation, type Coordinates } from '../force/drag-simulation.js';
import { FORCE_PART } from '../force/tags/registry.js';
import { LAYOUTS } from '../registry.js';
import { Scheduler, deliveryInterval } from './scheduler.js';
import { runLayout } from './run-layout.js';
import { WorkerClient } from './worker-client.js';
import type { LayoutInput, LayoutResult, Positions, StartMode } from '../types.js';
import { Bounds } from '../common/bounds.js';
import { createState, type CustomForces, type LayoutState } from '../common/layout-state.js';

export interface LayoutHost {
  /** `progress` runs from 0 to 1. The arrays are the host's to keep. */
  onPositions(x: Float64Array, y: Float64Array, progress: number): void;
  /** A layout is done. It comes just before its last positions. */
  onResult?(result: LayoutResult): void;
  onSettle(): void;
  report: Report;
  createWorker?: () => Worker | undefined;
}

/** From this many nodes and links to be moved, a worker is worth its start. */
const WORKER_FROM = 4000;
const FRAME_MS = 16;

export class LayoutRun {
  running = true;
  isLayingOut = true;
  /** Whether a drag moves only its own node, because of a pause. */
  isFrozen = false;
  private readonly scheduler = new Scheduler();
  private readonly input: LayoutInput;
  private readonly held = new Map<number, Coordinates>();
  /** Nodes that were let go before a frame has put them at their last point. */
  private readonly dropped = new Map<number, Coordinates>();
  private shown: Positions;
  private shownAt = -Infinity;
  private progress = 0;
  private state?: LayoutState;
  private remote?: WorkerClient;
  private bounds?: Bounds;

  constructor(
    input: LayoutInput,
    private custom: CustomForces,
    private readonly host: LayoutHost,
  ) {
    this.input = { ...input, fx: input.fx.slice(), fy: input.fy.slice() };
    this.shown = input;
  }

  /** The input, with the positions and pins as they are now. */
  current(): LayoutInput {
    return { ...this.input, x: this.shown.x, y: this.shown.y };
  }

  async layOut(mode: StartMode): Promise<void> {
    const result = await this.arrange(mode);
    if (this.scheduler.ended) return;
    this.isLayingOut = false;
    this.host.onResult?.(result);
    this.show(result, 1);
    if (this.held.size + this.dropped.size > 0) await this.follow();
    else this.settle();
  }

  drag(index: number, x: number, y: number): void {
    if (!(index in this.input.x) || NUMBER.read(x) === undefined || NUMBER.read(y) === undefined) return;
    this.bounds ??= new Bounds(this.input, this.input.forces);
    this.held.set(index, [this.bounds.clamp(0, index, x), this.bounds.clamp(1, index, y)]);
    this.dropped.delete(index);
    this.stir();
  }

  drop(index: number, keepPinned: boolean): void {
    const point = this.held.get(index);
    if (!point) return;
    this.held.delete(index);
    if (keepPinned || !this.isLayingOut || this.isFrozen) this.dropped.set(index, point);
    const pins = [this.input.fx, this.input.fy];
    const wasFree = pins.map((pin) => Number.isNaN(pin[index]));
    pins.forEach(
      (pin, axis) => (pin[index] = keepPinned || (!wasFree[axis] && wasFree[1 - axis]) ? point[axis] : NaN),
    );
    this.stir();
  }

  setPaused(paused: boolean): void {
    this.isFrozen = paused;
    this.scheduler.paused = paused && this.isLayingOut;
    this.remote?.setPaused(paused);
  }

  end(): void {
    this.running = false;
    this.scheduler.end();
    this.remote?.end();
  }

  private readonly report: Report = (problem) => {
    if (!this.scheduler.ended) this.host.report(problem);
  };

  /** Whatever fails, gives a position for every node. */
  private async arrange(mode: StartMode): Promise<LayoutResult> {
    // Pins that drags add meanwhile are not to change a layout under way.
    const input = { ...this.input, fx: this.input.fx.slice(), fy: this.input.fy.slice() };
    const job = { input, mode, custom: this.custom, report: this.report, onProgress: this.show };
    try {
      if ([...this.custom.values()].some(Boolean))
        job.custom = this.custom = (await FORCE_PART.require()).adaptForces(this.custom);
      return (await this.inWorker(input, mode)) ?? (await runLayout(job, this.scheduler));
    } catch (thrown) {
      this.report(problemOf(thrown, 'layout-failed', `The ${input.layout} layout failed`));
    }
    this.custom = new Map();
    try {
      const layout = input.layout === 'none' ? 'none' : 'force';
      return await runLayout({ ...job, input: { ...input, layout }, custom: this.custom }, this.scheduler);
    } catch {
      const columns = Math.ceil(Math.sqrt(input.count));
      return {
        x: input.x.map((_, i) => 60 * (i % columns)),
        y: input.x.map((_, i) => 60 * Math.floor(i / columns)),
      };
    }
  }

  private async inWorker(input: LayoutInput, mode: StartMode): Promise<LayoutResult | undefined> {
    const { createWorker } = this.host;
    const movesFew = mode === 'hold' || (mode === 'local' && LAYOUTS[input.layout].incremental);
    const share = movesFew ? input.x.filter(Number.isNaN).length / input.count : 1;
    const isLarge = share * (input.count + input.source.length) >= WORKER_FROM;
    if (!createWorker || !isLarge || [...this.custom.values()].some(Boolean)) return undefined;
    const request = { input: { ...input, fields: [] }, mode, removed: [...this.custom.keys()] };
    this.remote = new WorkerClient(() => createWorker.call(this.host), request, {
      onProgress: (positions, progress) => this.scheduler.paused || this.show(positions, progress),
      report: this.report,
    });
    const result = await this.remote.result;
    await this.scheduler.wait(0);
    return result;
  }

  private readonly show = (positions: Positions, progress = this.progress): void => {
    this.shown = positions = { x: positions.x.slice(), y: positions.y.slice() };
    this.shownAt = performance.now();
    this.progress = Math.max(this.progress, progress);
    const [x, y] = [positions.x.slice(), positions.y.slice()];
    for (const [node, point] of [...this.dropped, ...this.held]) [x[node], y[node]] = point;
    this.host.onPositions(x, y, this.progress);
  };

  private settle(): void {
    if (this.scheduler.ended) return;
    this.running = false;
    this.host.onSettle();
  }

  /** Answers a drag or a drop. A layout under way goes on as it would have, and the drag takes over at its end. */
  private stir(): void {
    if (this.scheduler.ended) return;
    if (!this.running) void this.follow();
    else if (!this.isLayingOut) this.scheduler.wake();
    else if (this.isDue() && !this.shown.x.some(Number.isNaN)) this.show(this.shown);
  }

  private isDue(): boolean {
    return performance.now() - this.shownAt >= deliveryInterval(this.input.count / 4);
  }

  private async follow(): Promise<void> {
    const { scheduler, held, dropped } = this;
    this.running = true;
    const state = (this.state ??= await scheduler.run(createState(this.input, this.custom, this.report)));
    Object.assign(state, {
      x: this.shown.x.slice(),
      y: this.shown.y.slice(),
      fx: this.input.fx,
      fy: this.input.fy,
    });
    let dragging: DragSimulation | undefined;
    for (;;) {
      const began = performance.now();
      const points = new Map([...dropped, ...held]);
      dropped.clear();
      let isMoving = false;
      if (this.isFrozen || !LAYOUTS[this.input.layout].simulates) dragging = undefined;
      else isMoving = await this.attempt((dragging ??= new DragSimulation(state)).frame(points));
      for (const [node, point] of points) [state.x[node], state.y[node]] = point;
      const isStale = (): boolean =>
        dropped.size > 0 || [...held].some(([node, point]) => points.get(node) !== point);
      const isIdle = !isMoving && !isStale() && points.size === held.size;
      if (isIdle && held.size === 0) {
        if (dragging) await this.attempt(dragging.finish());
        if (held.size + dropped.size === 0) break;
      }
      const isShown = this.isDue();
      if (isShown) this.show(state);
      // A node that is held still needs no ticks until it moves again.
      if (isIdle && isShown && !isStale() && held.size > 0) await scheduler.wait();
      await scheduler.wait(Math.max(0, began + FRAME_MS - performance.now()));
    }
    this.show(state);
    if (held.size + dropped.size > 0) await this.follow();
    else this.settle();
  }

  /** A caller's force may throw at any tick. The drag then goes on without any forces. */
  private async attempt(steps: Steps<boolean | void>): Promise<boolean> {
    try {
      return (await this.scheduler.run(steps)) === true;
    } catch (thrown) {
      this.report(problemOf(thrown, 'layout-failed', 'The simulation failed'));
      this.isFrozen = true;
      return false;
    }
  }
}
