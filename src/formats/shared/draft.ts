import type { Fields } from '../../model/data.js';
import { givenIds } from '../../model/identity.js';
import { checkLimit } from '../../support/limits.js';
import { quote, warning, type Report } from '../../support/problems.js';
import { locator } from '../locate.js';
import type { ListName, Parsed } from '../types.js';
import { Expansion } from './expansion.js';
import { finishNodes } from './finish.js';

/** The items that a reader has found so far, each with its offset in the text. */
export class Draft {
  readonly data: Record<ListName, Fields[]> = { nodes: [], links: [], clusters: [] };
  private readonly offsets: Record<ListName, number[]> = { nodes: [], links: [], clusters: [] };
  readonly expansion: Expansion;
  private readonly locate;

  constructor(
    text: string,
    private readonly report: Report,
  ) {
    this.locate = locator(text);
    this.expansion = new Expansion(text.length);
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

  /** Adds a node for each link end that no node has been declared for. */
  addUndeclared(): void {
    const known = givenIds(this.data.nodes);
    this.data.links.forEach(({ source, target }, index) => {
      for (const id of [source, target]) {
        if (typeof id !== 'string' || !id || known.has(id)) continue;
        const offset = this.offsets.links[index];
        known.add(id);
        this.add('nodes', { id }, offset);
        this.warn(
          'undeclared-node',
          `A link names the node ${quote(id)}, which is not declared. It is added.`,
          offset,
        );
      }
    });
  }

  finish(): Parsed {
    finishNodes(this.data.nodes);
    const { data, offsets, locate } = this;
    return { data, placeOf: (list, index) => ({ line: locate(offsets[list][index] ?? 0).line }) };
  }
}
