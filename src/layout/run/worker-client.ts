/** The page's end of the layout worker. */
import type { Report } from '../../support/problems.js';
import type { Answer, Request } from './messages.js';
import type { LayoutResult, Positions } from '../types.js';
import { runLayout } from './run-layout.js';
import { Scheduler } from './scheduler.js';

/** In milliseconds: how long a worker is waited for, how much longer it may download, and how long it may be silent. */
const START_MS = 3000;
const DOWNLOAD_MS = 60_000;
const SILENCE_MS = 15_000;
/** Once the page has done this share of a layout, a worker would take longer to do it all again. */
const TOO_FAR = 0.7;

export interface RemoteHooks {
  onProgress(positions: Positions, progress: number): void;
  report: Report;
}

/** One layout in a worker of its own. While a worker is late, the page starts on the layout in time slices. */
export class WorkerClient {
  /** Undefined if the worker failed. Never resolves once the layout has been ended. */
  readonly result: Promise<LayoutResult | undefined>;
  private readonly meanwhile = new Scheduler();
  private worker?: Worker;
  private watchdog?: ReturnType<typeof setTimeout>;
  private isLate = false;

  constructor(
    createWorker: () => Worker | undefined,
    request: Extract<Request, { input: unknown }>,
    { onProgress, report }: RemoteHooks,
  ) {
    this.result = new Promise((resolve) => {
      let reached = 0;
      const finish = (result?: LayoutResult): void => {
        this.end();
        resolve(result);
      };
      const watch = (ms: number, expire: () => void): void => {
        clearTimeout(this.watchdog);
        this.watchdog = setTimeout(expire, ms);
      };
      // A worker that takes over does again what has been shown, and gives the same numbers.
      const show = (positions: Positions, progress: number): void => {
        if (progress >= reached) onProgress(positions, (reached = progress));
      };
      const startWithout = (): void => {
        this.isLate = true;
        watch(DOWNLOAD_MS, () => this.dismiss());
        const custom = new Map(request.removed.map((name) => [name, null]));
        runLayout({ ...request, custom, report, onProgress: show }, this.meanwhile).then(finish, () =>
          finish(),
        );
      };
      try {
        const worker = (this.worker = createWorker());
        if (!worker) return finish();
        worker.onerror = worker.onmessageerror = (event: Event) => {
          // Otherwise the error would also reach the page's own handlers.
          event.preventDefault();
          if (this.isLate) this.dismiss();
          else finish();
        };
        worker.onmessage = ({
          data: { x, y, progress = 0, result, problem, failed },
        }: MessageEvent<Answer>) => {
          if (!this.worker || (this.isLate && (this.meanwhile.ended || reached > TOO_FAR)))
            return this.dismiss();
          this.isLate = false;
          this.meanwhile.end();
          watch(SILENCE_MS, () => finish());
          if (problem) report(problem);
          else if (failed) finish();
          else if (result) finish(result);
          else if (x && y) show({ x, y }, progress);
        };
        watch(START_MS, startWithout);
        worker.postMessage(request);
      } catch {
        finish();
      }
    });
  }

  setPaused(paused: boolean): void {
    this.meanwhile.paused = paused;
    this.worker?.postMessage({ paused } satisfies Request);
  }

  end(): void {
    this.meanwhile.end();
    // A late worker goes on downloading, so that the browser has it for the next layout.
    if (!this.isLate) this.dismiss();
  }

  private dismiss(): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.worker = undefined;
  }
}
