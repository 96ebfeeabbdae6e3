/** Bounds what a small file can stand for through compression, defaults, shared strings and empty cells. */
import { GraphError } from '../../support/problems.js';

/** In bytes. Any file may expand this far, which takes about a second to read. */
const FREE = 10_000_000;
/** Real files stay far below this many times their size. */
const RATIO = 100;

/** In bytes: what a field or a cell of a label takes, apart from its text. */
export const FIELD_SIZE = 32;

export class Expansion {
  private left: number;

  constructor(fileSize: number) {
    this.left = FREE + RATIO * fileSize;
  }

  /** `cause` is what expands, in the plural. */
  charge(bytes: number, cause: string): void {
    this.left -= bytes;
    if (this.left >= 0) return;
    const message = `The file's ${cause} expand past the limit of 10 MB plus ${RATIO} times its size.`;
    throw new GraphError('limit-bytes', message);
  }
}
