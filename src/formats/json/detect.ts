/** Converts JSON that is not plainly node-link data: by its dialect where it has one, and otherwise by its shape. */
import { STORED_VERSION } from '../../model/data.js';
import { GraphError, quote, warning, type Problem } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { lazy } from '../lazy.js';
import { findEnds } from '../shared/ends.js';
import type { Converted, JsonPath, ReadContext } from '../types.js';
import { convertList } from './bare-list.js';
import { DIALECTS, dialectOf } from './dialects.js';
import { listOf } from './items.js';
import { valueAt } from './lists.js';
import { convertObject } from './shapes.js';
import { reportUnused } from './unused.js';
import { wrappedIn } from './wrappers.js';

/** The keys that the dialects read. */
const DIALECT_KEYS =
  'nodes links edges elements graph graphs adjacency objects children rels relationships'.split(' ');

const countOf = ({ data }: Converted, list: string): number => listOf(fieldsOf(data)[list]).length;

async function byDialect(value: unknown, dialect: string, context: ReadContext): Promise<Converted> {
  const { convert } = await lazy(`${dialect} reader`, DIALECTS.get(dialect)!.load());
  return { format: dialect, ...convert(value, context) };
}

function under(base: JsonPath, value: unknown, converted: Converted): Converted {
  return {
    ...converted,
    pathOf(list, index) {
      const usual = [list === 'links' && !fieldsOf(value).links ? 'edges' : list, index];
      const path = converted.pathOf ? converted.pathOf(list, index) : usual;
      return path && [...base, ...path];
    },
  };
}

/** Rows under a header, as a spreadsheet's API gives them. */
function isTable(value: unknown): value is unknown[][] {
  const [head, first] = listOf(value).slice(0, 2).map(listOf);
  if (!first || !head.every((name) => typeof name === 'string' || name === null)) return false;
  const ends = findEnds(head.map(String), {});
  const isMatrix = head.length > 2 && head[1] === first[0] && typeof first[1] !== 'string';
  return (
    (isMatrix || /^source/i.test(String(head[ends?.source ?? -1]))) && listOf(value).every(Array.isArray)
  );
}

async function fromTable(value: unknown[][], context: ReadContext): Promise<Converted> {
  const { graphOf } = await lazy('table reader', import('../table/graph.js'));
  const rows = value.map((row) => ({ cells: row.map((cell) => String(cell ?? '')), line: 0 }));
  const { data } = await runInSlices(
    graphOf({ rows, delimiter: ',', comments: [] }, context),
    context.options.signal,
  );
  return { data, pathOf: () => undefined };
}

async function byShape(value: unknown, context: ReadContext): Promise<Converted> {
  const { options, report } = context;
  if (isTable(value) && options.format !== 'links' && !options.sourceField) return fromTable(value, context);
  const [path, second] = options.nodesKey ? [] : wrappedIn(value, options);
  if (!path) return Array.isArray(value) ? convertList(value, context) : convertObject(value, context);
  if (second) {
    const message = `The file holds several graphs. Only ${quote(path.join('.'))} is read, and not ${quote(second.join('.'))}. To choose, set nodes-key and links-key.`;
    report(warning('several-graphs', message));
  }
  const inner = valueAt(value, path);
  const converted = under(path, inner, await convert(inner, context));
  if (!second) reportUnused(fieldsOf(value), [path[0]], fieldsOf(converted.data), context);
  return converted;
}

/** A dialect is told by a few keys. Where it finds no nodes or no links, the shape may show that they are elsewhere. */
async function completed(converted: Converted, value: unknown, context: ReadContext): Promise<Converted> {
  const lacking = ['nodes', 'links'].filter((list) => countOf(converted, list) === 0);
  if (lacking.length === 0 || !isRecord(value)) return converted;
  const problems: Problem[] = [];
  const other = await byShape(value, { ...context, report: (problem) => problems.push(problem) }).catch(
    (thrown: unknown) => {
      if (!(thrown instanceof GraphError) || thrown.code.startsWith('limit-')) throw thrown;
    },
  );
  const isBetter =
    other &&
    lacking.some((list) => countOf(other, list) > 0) &&
    countOf(other, 'links') >= countOf(converted, 'links');
  if (isBetter) {
    problems.forEach(context.report);
    return other;
  }
  const data = fieldsOf(converted.data);
  for (const holder of [value, value.graph, value.elements])
    reportUnused(fieldsOf(holder), DIALECT_KEYS, data, context);
  return converted;
}

export async function convert(value: unknown, asked: ReadContext): Promise<Converted> {
  const { format = '' } = asked.options;
  if (DIALECTS.has(format)) return byDialect(value, format, asked);
  const root = fieldsOf(value);
  // What the element has stored comes back to it with the attributes for its first file still set.
  const isStored = root.version === STORED_VERSION && Array.isArray(root.nodes) && Array.isArray(root.links);
  const options = isStored ? { ...asked.options, nodesKey: undefined, linksKey: undefined } : asked.options;
  const context = { ...asked, options };
  const isShapeAsked = options.nodesKey || options.linksKey || /^(links|matrix|adjlist)$/.test(format);
  const dialect = isShapeAsked ? undefined : dialectOf(value, options);
  return dialect
    ? completed(await byDialect(value, dialect, context), value, context)
    : byShape(value, context);
}
