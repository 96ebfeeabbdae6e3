/** Remembers answers, and forgets those that have long gone unasked, so that a live graph does not fill it for ever. */
export class Memo<Value> {
  private recent = new Map<string, Value>();
  private older = new Map<string, Value>();

  /** An answer is kept until at least `room()` others have been asked for since. */
  constructor(
    private readonly answer: (key: string) => Value,
    private readonly room: () => number,
  ) {}

  get(key: string): Value {
    if (!this.recent.has(key)) {
      const value = this.older.has(key) ? this.older.get(key)! : this.answer(key);
      if (this.recent.size >= this.room()) [this.older, this.recent] = [this.recent, new Map()];
      this.recent.set(key, value);
    }
    return this.recent.get(key)!;
  }

  clear(): void {
    this.recent.clear();
    this.older.clear();
  }
}
