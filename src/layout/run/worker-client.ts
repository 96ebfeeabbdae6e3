/** The page's end of the layout worker. */
import type { Report } from '../../support/problems.js';
import type { Answer, Request } from './messages.js';
import type { LayoutResult, Positions } from '../types.js';

/** Milliseconds of silence after which a worker is given up: before its first answer, and after it. */
const START_MS = 3000;
const SILENCE_MS = 15_000;

export interface RemoteHooks {
  onProgress(positions: Positions, progress: number): void;
  report: Report;
}

/** One layout in a worker of its own. */
export class WorkerClient {
  /** Undefined if the worker failed. Never resolves once the layout has been ended. */
  readonly result: Promise<LayoutResult | undefined>;
  private worker?: Worker;
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(createWorker: () => Worker | undefined, request: Request, hooks: RemoteHooks) {
    this.result = new Promise((resolve) => {
      const finish = (result?: LayoutResult): void => {
        this.end();
        resolve(result);
      };
      const watch = (ms: number): void => {
        clearTimeout(this.watchdog);
        this.watchdog = setTimeout(() => finish(), ms);
      };
      try {
        const worker = (this.worker = createWorker());
        if (!worker) return finish();
        worker.onerror = worker.onmessageerror = (event: Event) => {
          // Otherwise the error would also reach the page's own handlers.
          event.preventDefault();
          finish();
        };
        worker.onmessage = ({
          data: { x, y, progress = 0, result, problem, failed },
        }: MessageEvent<Answer>) => {
          if (!this.worker) return;
          watch(SILENCE_MS);
          if (problem) hooks.report(problem);
          else if (failed) finish();
          else if (result) finish(result);
          else if (x && y) hooks.onProgress({ x, y }, progress);
        };
        watch(START_MS);
        worker.postMessage(request);
      } catch {
        finish();
      }
    });
  }

  setPaused(paused: boolean): void {
    this.worker?.postMessage({ paused } satisfies Request);
  }

  end(): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.worker = undefined;
  }
}
