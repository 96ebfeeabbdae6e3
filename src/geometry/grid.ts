/** Files things by the square cells that they cover, so that those near a place are quick to find. */
import type { Box } from './box.js';

export class Grid<T> {
  private readonly cells = new Map<number, T[]>();
  private readonly all: T[] = [];
  private readonly large: T[] = [];

  /** A thing that covers more than `mostCells` is compared with everything instead. */
  constructor(
    private readonly cellSize: number,
    private readonly mostCells: number,
  ) {}

  add(thing: T, box: Box): void {
    this.all.push(thing);
    const keys = this.keysOf(box);
    if (!keys) this.large.push(thing);
    for (const key of keys ?? []) {
      const cell = this.cells.get(key);
      if (cell) cell.push(thing);
      else this.cells.set(key, [thing]);
    }
  }

  /** Tries the things that may reach into a box, some more than once, until one passes. */
  some(box: Box, test: (thing: T) => unknown): boolean {
    return (
      this.large.some(test) ||
      (this.keysOf(box)?.some((key) => this.cells.get(key)?.some(test)) ?? this.all.some(test))
    );
  }

  private keysOf(box: Box): number[] | undefined {
    const left = Math.floor(box.left / this.cellSize);
    const top = Math.floor(box.top / this.cellSize);
    const columns = Math.floor(box.right / this.cellSize) - left + 1;
    const rows = Math.floor(box.bottom / this.cellSize) - top + 1;
    if (!(columns * rows <= this.mostCells)) return undefined;
    const keys: number[] = [];
    // Far cells may share a key, which only costs a comparison.
    for (let i = 0; i < columns; i++)
      for (let j = 0; j < rows; j++) keys.push((((left + i) & 0x7fff) << 15) | ((top + j) & 0x7fff));
    return keys;
  }
}
