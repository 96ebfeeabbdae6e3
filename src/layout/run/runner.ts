import { LAYOUTS } from '../registry.js';
import { LayoutRun, type LayoutHost } from './layout-run.js';
import type { Force, LayoutInput, StartMode } from '../types.js';

/** Runs the layouts of one graph, one at a time, and the simulation while its nodes are dragged. */
export class LayoutRunner {
  private run?: LayoutRun;
  private readonly custom = new Map<string, Force | null>();
  private isPaused = false;
  /** What was asked for during a pause. */
  private postponed?: StartMode;

  constructor(private readonly host: LayoutHost) {}

  get hasOwnForces(): boolean {
    return [...this.custom.values()].some(Boolean);
  }

  /** True from `start` or `drag` until `onSettle`, also while paused in between. */
  get running(): boolean {
    return this.run?.running ?? false;
  }

  /**
   * Replaces any run, and always ends in `onSettle`. During a pause it only places new nodes and settles, and the
   * rest follows at `resume`.
   */
  start(input: LayoutInput, mode: StartMode): void {
    const isPostponed = this.isPaused && !input.x.every(Number.isNaN);
    const movesAll = mode === 'fresh' || mode === 'reheat';
    if (!isPostponed) this.postponed = undefined;
    else if (movesAll || (mode === 'local' && !LAYOUTS[input.layout].simulates)) this.postponed = mode;
    else if (this.run?.isLayingOut) this.postponed ??= 'reheat';
    this.run?.end();
    this.run = new LayoutRun(input, new Map(this.custom), this.host);
    this.run.isFrozen = this.isPaused;
    void this.run.layOut(isPostponed ? 'hold' : mode);
  }

  /** Holds a node at a point. Several can be held at once. */
  drag(index: number, x: number, y: number): void {
    this.run?.drag(index, x, y);
  }

  /** Lets a held node go. `keepPinned` pins it where it is, and otherwise only a pin on one axis is kept. */
  drop(index: number, keepPinned: boolean): void {
    this.run?.drop(index, keepPinned);
  }

  /** Suspends a layout under way. Until `resume`, a drag moves only its own node. */
  pause(): void {
    this.isPaused = true;
    this.run?.setPaused(true);
  }

  resume(): void {
    this.isPaused = false;
    if (this.run && this.postponed) this.start(this.run.current(), this.postponed);
    else this.run?.setPaused(false);
  }

  /** Ends all work, with no `onSettle`. */
  stop(): void {
    this.run?.end();
    this.run = this.postponed = undefined;
  }

  /** Adds a d3 force, or replaces the one of that name, from the next `start`. Null removes it. */
  setForce(name: string, force: Force | null): void {
    if (force !== null && typeof force !== 'function') {
      throw new TypeError('setForce() needs a d3 force, which is a function, or null.');
    }
    this.custom.set(name, force);
  }
}
