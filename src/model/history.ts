/** A list of steps that can be undone and done again. */
export class History<Step> {
  private done: Step[] = [];
  private undone: Step[] = [];

  get last(): Step | undefined {
    return this.done.at(-1);
  }

  get next(): Step | undefined {
    return this.undone.at(-1);
  }

  record(step: Step): void {
    this.done.push(step);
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
