/**
 * A quick pass over the tags, before the parser. The parser builds a whole tree at once, recursively and at many
 * times the size of the text. So limits are checked here, and nodes and edges are handed to it in batches.
 */
import { checkLimit, LIMITS } from '../../support/limits.js';
import { GraphError, type SourceLocation } from '../../support/problems.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { locator } from '../locate.js';

export interface Range {
  start: number;
  end: number;
}

export const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<!ENTITY|<(\/?)([^\s<>/!]+)(?=[\s/>])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/g;

const BATCH_LENGTH = 32_768;
/** A level of nesting takes two elements, and the outermost and innermost parts some more. */
const DEEPEST = 2 * LIMITS.depth + 20;

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function entityError(place?: SourceLocation): GraphError {
  const message = 'The file declares an XML entity, which is refused for safety. Remove the declaration.';
  return new GraphError('xml-entity', message, place);
}

/** Runs of sibling elements that are nodes or edges. It stops at a wrong end tag, which the parser will report. */
export function* findBatches(text: string): Steps<Range[]> {
  const batches: Range[] = [];
  const open: { name: string; start: number }[] = [];
  const counts = { nodes: 0, links: 0 };
  let itemDepth = 0;
  let canExtend = false;
  let steps = 0;
  for (const { 0: tag, 1: slash, 2: name, index } of text.matchAll(MARKUP)) {
    if (isBreak(steps++)) yield;
    if (tag === '<!ENTITY') throw entityError(locator(text)(index));
    if (!name) continue;
    const local = localName(name);
    const list = local === 'node' ? 'nodes' : local === 'edge' ? 'links' : undefined;
    if (!list && !itemDepth) canExtend = false;
    if (!slash) {
      if (open.push({ name, start: index }) > DEEPEST) checkLimit('depth', Infinity);
      if (list) checkLimit(list, ++counts[list]);
      if (list) checkLimit('depth', itemDepth++);
      if (!tag.endsWith('/>')) continue;
    }
    const element = open.pop();
    if (element?.name !== name) break;
    if (!list || --itemDepth > 0 || open.length === 0) continue;
    const [last, end] = [batches.at(-1), index + tag.length];
    if (last && canExtend && end - last.start < BATCH_LENGTH) last.end = end;
    else batches.push({ start: element.start, end });
    canExtend = true;
  }
  return batches;
}
