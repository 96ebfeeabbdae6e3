/** Runs a layout as fast as it goes, in slices, and reports its positions now and then. */
import { nextTask, type Steps } from '../../support/slices.js';
import type { Positions } from '../types.js';
import type { LayoutState } from '../common/layout-state.js';

/** A slice ends at the first pause after this many milliseconds. */
const SLICE_MS = 6;
/** A layout that is done within this many milliseconds shows nothing unfinished. */
const QUIET_MS = 150;
/** Graphs of up to this many nodes show nothing unfinished for much longer. */
const SMALL = 300;

/** Milliseconds between two deliveries of positions. Drawing many nodes takes time from the layout. */
export function deliveryInterval(count: number): number {
  return Math.max(34, count / 100);
}

/** Lets work be paused or ended from outside. Once it has been ended, none of its promises resolves. */
export class Scheduler {
  ended = false;
  private isPaused = false;
  private timer?: ReturnType<typeof setTimeout>;
  private waiting?: () => void;

  get paused(): boolean {
    return this.isPaused;
  }

  set paused(paused: boolean) {
    this.isPaused = paused;
    if (!paused) this.wake();
  }

  end(): void {
    this.ended = true;
    clearTimeout(this.timer);
  }

  /** Waits so many milliseconds, or without a number until `wake`, and then for the end of any pause. */
  async wait(ms?: number): Promise<void> {
    const woken = (): Promise<void> => new Promise((resolve) => (this.waiting = resolve));
    if (ms === undefined) await woken();
    else if (ms < 1 || this.ended) await nextTask();
    else await new Promise((resolve) => (this.timer = setTimeout(resolve, ms)));
    while (this.isPaused || this.ended) await woken();
  }

  wake(): void {
    this.waiting?.();
  }

  /** Runs the work in slices, each in a task of its own. */
  async run<T>(steps: Steps<T>, afterSlice?: () => void): Promise<T> {
    for (;;) {
      await this.wait(0);
      const deadline = performance.now() + SLICE_MS;
      while (!this.ended && performance.now() < deadline) {
        const step = steps.next();
        if (step.done && !this.ended) return step.value;
      }
      if (!this.ended) afterSlice?.();
    }
  }
}

/** Gives a function to call after each slice. It passes the state's positions on when they are due. */
export function whenDue(
  state: LayoutState,
  deliver: (positions: Positions, progress: number) => void,
): () => void {
  const { count } = state.input;
  let due = performance.now() + (count > SMALL ? QUIET_MS : 10 * QUIET_MS);
  return () => {
    if (state.progress === undefined || performance.now() < due) return;
    deliver(state, state.progress);
    // Half as often as during a drag, since each drawing takes time from the layout.
    due = performance.now() + 2 * deliveryInterval(count);
  };
}
