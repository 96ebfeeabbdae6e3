/** A browser gives no frames to a hidden tab or a far-off iframe, and what waits for the picture must not hang. */
const NO_FRAME_MS = 200;

/** Asks for animation frames one at a time, and for none while there is nothing to draw. */
export class FrameScheduler {
  private frame?: number;
  private timer?: ReturnType<typeof setTimeout>;
  private last?: number;

  /** `run` is given the milliseconds since the last frame of the same movement. */
  constructor(private readonly run: (elapsed: number) => void) {}

  get pending(): boolean {
    return this.frame !== undefined;
  }

  request(): void {
    if (this.pending) return;
    this.frame = requestAnimationFrame(this.fire);
    this.timer = setTimeout(this.fire, NO_FRAME_MS);
  }

  /** Runs the frame that was asked for now. */
  flush(): void {
    if (this.pending) this.fire();
  }

  cancel(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    this.frame = undefined;
  }

  private readonly fire = (): void => {
    this.cancel();
    const now = performance.now();
    this.run(this.last === undefined ? 16 : now - this.last);
    this.last = this.pending ? now : undefined;
  };
}
