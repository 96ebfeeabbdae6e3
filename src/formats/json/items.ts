/** What the converters of JSON dialects share. */
import type { Fields, StoredLayout } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { GraphError, quote } from '../../support/problems.js';
import { isRecord } from '../../support/value-checks.js';
import { finishNodes } from '../shared/finish.js';
import { putPosition } from '../shared/look.js';

export function rootOf(value: unknown, dialect: string, ...keys: string[]): Fields {
  if (isRecord(value) && keys.some((key) => value[key] !== undefined)) return value;
  const message = `The data is not ${dialect}, which is an object with ${keys.map(quote).join(' or ')}.`;
  throw new GraphError('not-a-graph', message);
}

/** Converts each object of a list. Anything else stays in its place, for the model to report. */
export function mapItems(
  list: 'nodes' | 'links',
  entries: unknown,
  convert: (entry: Fields) => Fields,
): unknown[] | undefined {
  if (entries === undefined || entries === null) return undefined;
  if (!Array.isArray(entries)) {
    throw new GraphError('not-a-graph', `The ${list} must be a list, but they are ${quote(entries)}.`, list);
  }
  checkLimit(list, entries.length);
  return entries.map((entry: unknown) => (isRecord(entry) ? convert(entry) : entry));
}

/** Node-link data from another program's items, which must be copies. */
export function foreignGraph(nodes: unknown[] | undefined, links?: unknown[]): Fields {
  finishNodes(nodes?.filter(isRecord) ?? []);
  return { nodes, links };
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Labels an item that has neither a label nor a name by what other programs show. */
export function labelByText(item: Fields): Fields {
  const text = [item.text, item.title, item.caption].find((value) => typeof value === 'string');
  if (text !== undefined && item.name === undefined) item.label ??= text;
  return item;
}

/** For programs that draw boxes, and give the top left corner of each. */
export function placeByCorner(node: Fields, x: unknown, y: unknown): void {
  node.shape ??= 'box';
  putPosition(node, Number(x) + Number(node.width ?? 0) / 2, Number(y) + Number(node.height ?? 0) / 2);
}

/** For boxes that a program has placed. Even an empty list of routes keeps links clear of them. */
export const PLACED_DIAGRAM: StoredLayout = { name: 'force', diagram: true, routes: [] };
