/** GML, as NetworkX, igraph, Gephi, yEd, Cytoscape and OGDF write it. */
import type { Fields } from '../../model/data.js';
import { GraphError, quote } from '../../support/problems.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { isRecord, TEXT } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { Draft } from '../shared/draft.js';
import { arrowsOf, direct, dressLink, dressNode, putPosition } from '../shared/look.js';
import { setAsideMeasures } from '../shared/measures.js';
import { put, putEnds, putId } from '../shared/put.js';
import { labelText } from '../shared/text.js';
import type { ReadContext, Parsed } from '../types.js';
import { GmlParser } from './parse.js';

/** Takes a nested list out of an item. Of several, the first counts. */
function take(item: Fields, key: string): Fields {
  const value = Array.isArray(item[key]) ? item[key][0] : item[key];
  if (!isRecord(value)) return {};
  delete item[key];
  return value;
}

/** Gives the item its label, and gives back that label's look. */
function takeLabel(item: Fields): Fields {
  const look = take(item, 'LabelGraphics');
  const text = TEXT.read(item.label) ?? TEXT.read(look.text);
  if (text !== undefined) item.label = labelText(text);
  return look;
}

function finishNode(node: Fields, isGephi: boolean): void {
  const graphics = take(node, 'graphics');
  const label = takeLabel(node);
  adopt('node', node);
  putId(node, 'parent', node.gid);
  const { x, y } = isRecord(graphics.center) ? graphics.center : graphics;
  putPosition(node, x, y, isGephi);
  // Gephi writes its radius as the width.
  if (isGephi && graphics.w !== undefined) node.size ??= graphics.w;
  dressNode(node, {
    shape: graphics.type,
    width: isGephi ? undefined : graphics.w,
    height: graphics.h,
    fill: graphics.hasFill === 0 ? undefined : graphics.fill,
    border: graphics.outline,
    borderWidth: graphics.outlineWidth ?? graphics.outline_width ?? graphics.width,
    textColor: label.color,
  });
}

function finishLink(link: Fields, directed: unknown): void {
  const graphics = take(link, 'graphics');
  takeLabel(link);
  if (typeof link.value === 'number') link.weight ??= link.value;
  adopt('link', link);
  putEnds(link, link.id, link.source, link.target);
  dressLink(link, { color: graphics.fill, width: graphics.width, line: graphics.style });
  const { arrow, targetArrow, sourceArrow } = graphics;
  if (arrow ?? targetArrow ?? sourceArrow) {
    const head = arrow === 'last' || arrow === 'both' || (targetArrow ?? 'none') !== 'none';
    const tail = arrow === 'first' || arrow === 'both' || (sourceArrow ?? 'none') !== 'none';
    put(link, 'directed', arrowsOf(head, tail));
  }
  direct(link, directed);
}

/** Collects the graph's items in the draft, and its own keys in `header`. */
function* readItems(parser: GmlParser, draft: Draft, header: Map<string, unknown>): Steps {
  let count = 0;
  for (let key = parser.key(); key !== undefined; key = parser.key()) {
    if (isBreak(count++)) yield;
    const [offset, word, value] = [parser.keyOffset, key.toLowerCase(), parser.value(key)];
    if (word !== 'node' && word !== 'edge') header.set(word, value);
    else if (!isRecord(value))
      draft.warn('invalid-value', `A ${word} is ${quote(value)}, not a list.`, offset);
    else if (Array.isArray(value[word === 'node' ? 'id' : 'source'])) {
      draft.warn(
        'invalid-value',
        `A ${word} has more than one ${word === 'node' ? 'id' : 'source'}. It is left out.`,
        offset,
      );
    } else draft.add(word === 'node' ? 'nodes' : 'links', value, offset);
  }
}

export function* read(text: string, { report }: ReadContext): Steps<Parsed> {
  const parser = new GmlParser(text);
  const draft = new Draft(text, report);
  const header = new Map<string, unknown>();
  let found = false;
  for (let key = parser.key(); key !== undefined; key = parser.key()) {
    const word = key.toLowerCase();
    if (word === 'graph' && !found && parser.enter()) {
      found = true;
      yield* readItems(parser, draft, header);
      continue;
    }
    if (word === 'graph' && found) draft.warnOfSecondGraph(parser.keyOffset);
    if (found && (word === 'node' || word === 'edge')) {
      draft.warn(
        'syntax',
        `A ${word} is outside the graph, and is left out. Is there a "]" too many?`,
        parser.keyOffset,
      );
    }
    header.set(word, parser.value(key));
  }
  if (!found) throw new GraphError('not-a-graph', 'The file is not GML: it has no "graph [ … ]".');

  const isGephi = /gephi/i.test(String(TEXT.read(header.get('creator'))));
  for (const [index, node] of draft.data.nodes.entries()) {
    if (isBreak(index)) yield;
    finishNode(node, isGephi);
  }
  for (const [index, link] of draft.data.links.entries()) {
    if (isBreak(index)) yield;
    finishLink(link, header.get('directed'));
  }
  setAsideMeasures(draft.data.links);
  return draft.finish();
}
