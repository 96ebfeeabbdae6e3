/** Knows whether anything is still under way, for `whenSettled()`. */
export class PendingWork {
  private tasks = 0;
  private waiters: (() => void)[] = [];

  /** `isMoving` tells of work that is no promise. Whoever ends such work calls `check`. */
  constructor(
    private readonly isMoving: () => boolean,
    private readonly onIdle: () => void,
  ) {}

  get busy(): boolean {
    return this.tasks > 0 || this.isMoving();
  }

  /** Counts a task until it ends or the signal aborts, whichever is first. */
  track(task: Promise<unknown>, signal?: AbortSignal): void {
    let open = true;
    const close = (): void => {
      if (!open) return;
      open = false;
      signal?.removeEventListener('abort', close);
      this.tasks--;
      queueMicrotask(() => this.check());
    };
    this.tasks++;
    signal?.addEventListener('abort', close);
    void task.finally(close);
  }

  check(): void {
    if (this.busy) return;
    this.onIdle();
    for (const resolve of this.waiters.splice(0)) resolve();
  }

  idle(): Promise<void> {
    return this.busy ? new Promise((resolve) => this.waiters.push(resolve)) : Promise.resolve();
  }
}
