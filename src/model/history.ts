/** So that a page that edits for ever does not fill the memory. */
const MAX_STEPS = 1000;

/** The latest steps, which can be undone and done again. */
export class History<Step> {
  private done: Step[] = [];
  private undone: Step[] = [];

  get last(): Step | undefined {
    return this.done.at(-1);
  }

  get next(): Step | undefined {
    return this.undone.at(-1);
  }

  /** The steps that can be undone, the latest first. */
  get past(): Step[] {
    return this.done.toReversed();
  }

  record(step: Step): void {
    if (this.done.push(step) > MAX_STEPS) this.done.shift();
    this.undone = [];
  }

  /** Swaps the last step for the one that would do it again. */
  back(redo: Step): void {
    this.done.pop();
    this.undone.push(redo);
  }

  forward(undo: Step): void {
    this.undone.pop();
    this.done.push(undo);
  }

  clear(): void {
    this.done = [];
    this.undone = [];
  }
}
