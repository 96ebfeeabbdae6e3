import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { warning, type Report } from '../../support/problems.js';
import { locator } from '../locate.js';
import type { ListName, Parsed } from '../types.js';
import { finishNodes } from './finish.js';

/** The items that a reader has found so far, each with its offset in the text. */
export class Draft {
  readonly data: Record<ListName, Fields[]> = { nodes: [], links: [], clusters: [] };
  private readonly offsets: Record<ListName, number[]> = { nodes: [], links: [], clusters: [] };
  private readonly locate;

  constructor(
    text: string,
    private readonly report: Report,
  ) {
    this.locate = locator(text);
  }

  add(list: ListName, item: Fields, offset: number): void {
    const count = this.data[list].push(item);
    this.offsets[list].push(offset);
    if (list !== 'clusters') checkLimit(list, count);
  }

  warn(code: string, message: string, offset: number): void {
    this.report(warning(code, message, { line: this.locate(offset).line }));
  }

  warnOfSecondGraph(offset: number): void {
    this.warn('several-graphs', 'The file holds more than one graph. Only the first is read.', offset);
  }

  finish(): Parsed {
    finishNodes(this.data.nodes);
    const { data, offsets, locate } = this;
    return {
      data,
      placeOf: (list, index) =>
        index in offsets[list] ? { line: locate(offsets[list][index]).line } : undefined,
    };
  }
}
