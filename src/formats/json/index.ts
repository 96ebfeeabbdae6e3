/** Converts JSON that is not plainly node-link data: by its dialect where it has one, and otherwise by its shape. */
import { STORED_VERSION, type Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { GraphError, quote, warning, type Problem } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { findEnds } from '../shared/ends.js';
import { direct } from '../shared/look.js';
import { isNodeName, relationOf } from '../shared/names.js';
import { TABLES } from '../table/part.js';
import type { Converted, JsonPath, ReadContext } from '../types.js';
import { convertList } from './bare-list.js';
import { DIALECT_NAMES, type DialectName } from './dialect-names.js';
import { DIALECTS, dialectOf } from './dialects.js';
import { listOf } from './items.js';
import { fromLinks } from './link-forms.js';
import { findLists, valueAt } from './lists.js';
import { refuseOtherJson } from './other-formats.js';
import { isCollection, isLinkLike } from './samples.js';
import { convertObject } from './shapes.js';
import { reportUnused } from './unused.js';
import { wrappedIn } from './wrappers.js';

/** The keys that the dialects read. */
const DIALECT_KEYS =
  'nodes links edges elements graph graphs adjacency objects children rels relationships'.split(' ');

const countOf = ({ data }: Converted, list: string): number => listOf(fieldsOf(data)[list]).length;

async function byDialect(value: unknown, dialect: DialectName, context: ReadContext): Promise<Converted> {
  return { format: dialect, ...(await DIALECTS[dialect].convert(value, context)) };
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
  const names = head.map(String);
  const ends = findEnds(names, {});
  const usual =
    ends && ends.stem === undefined
      ? [names[ends.source], names[ends.target]]
      : names.filter((name) => isNodeName(name) || relationOf(name));
  // Links between nodes that happen to have such names would name them again.
  const isHeader =
    (usual.length > 1 || usual.some((name) => relationOf(name) === 'parent')) &&
    !usual.some((name) => /^(.|start)$/i.test(name)) &&
    !listOf(value).some(
      (row, index) => index > 0 && listOf(row).some((cell) => usual.includes(cell as string)),
    );
  const isMatrix = head.length > 2 && head[1] === first[0] && typeof first[1] !== 'string';
  return (
    (isMatrix || isHeader || /^source/i.test(String(head[ends?.source ?? -1]))) &&
    listOf(value).every(Array.isArray)
  );
}

async function fromTable(value: unknown[][], context: ReadContext): Promise<Converted> {
  const { graphOf } = await TABLES.require();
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

/** A dialect's nodes with links that stand under a key of their own. Undefined where there are none. */
function withOtherLinks(converted: Converted, root: Fields, context: ReadContext): Converted | undefined {
  const data = fieldsOf(converted.data);
  for (const base of [[], ['graph']]) {
    const holder = fieldsOf(valueAt(root, base));
    const path = findLists(holder, context.options).links;
    if (!path || (!context.options.linksKey && /^(links|edges|graph)$/.test(path[0]))) continue;
    const source = { value: valueAt(holder, path), key: path.at(-1)!, directed: holder.directed };
    if (
      !isCollection(source.value) ||
      ('data' in fieldsOf(listOf(source.value)[0]) && !isLinkLike(listOf(source.value)[0], context.options))
    )
      continue;
    const linked = { ...data, ...fromLinks(source, listOf(data.nodes), context) };
    for (const link of listOf(linked.links).filter(isRecord)) direct(link, holder.directed);
    reportUnused(
      holder,
      [...DIALECT_KEYS.filter((key) => key !== 'links' && key !== 'edges'), path[0]],
      linked,
      context,
    );
    return {
      data: linked,
      pathOf: (list, index) => (list === 'links' ? [...base, ...path, index] : undefined),
    };
  }
  return undefined;
}

/** A dialect is told by a few keys. Where it finds no nodes or no links, they may be elsewhere. */
async function completed(converted: Converted, root: Fields, context: ReadContext): Promise<Converted> {
  const data = fieldsOf(converted.data);
  const hasNodes = listOf(data.nodes).some((node) => ownId(node) !== undefined);
  const linkCount = countOf(converted, 'links');
  const linked =
    hasNodes && (linkCount === 0 || context.options.linksKey)
      ? withOtherLinks(converted, root, context)
      : undefined;
  if (linked || (hasNodes && linkCount > 0)) return linked ?? converted;
  const problems: Problem[] = [];
  const other = hasNodes
    ? undefined
    : await byShape(root, { ...context, report: (problem) => problems.push(problem) }).catch(
        (thrown: unknown) => {
          // Without anything from the dialect, the reason is worth more than an empty graph.
          if (
            !(thrown instanceof GraphError) ||
            thrown.code.startsWith('limit-') ||
            (!data.nodes && !data.links)
          )
            throw thrown;
        },
      );
  if (
    other &&
    (countOf(other, 'links') > linkCount ||
      (countOf(other, 'links') === linkCount && countOf(other, 'nodes') > countOf(converted, 'nodes')))
  ) {
    problems.forEach(context.report);
    return other;
  }
  for (const holder of [root, root.graph, root.elements])
    reportUnused(fieldsOf(holder), DIALECT_KEYS, data, context);
  return converted;
}

export async function convert(value: unknown, asked: ReadContext): Promise<Converted> {
  const { format = '' } = asked.options;
  const named = DIALECT_NAMES.find((name) => name === format);
  if (named) return byDialect(value, named, asked);
  const root = fieldsOf(value);
  // What the element has stored comes back to it with the attributes for its first file still set.
  const isStored = root.version === STORED_VERSION && Array.isArray(root.nodes) && Array.isArray(root.links);
  const options = isStored ? { ...asked.options, nodesKey: undefined, linksKey: undefined } : asked.options;
  const context = { ...asked, options };
  if (!options.nodesKey && !options.linksKey) refuseOtherJson(value);
  const dialect =
    options.nodesKey || /^(links|matrix|adjlist)$/.test(format) ? undefined : dialectOf(value, options);
  if (!dialect) return byShape(value, context);
  const converted = await byDialect(value, dialect, context);
  return isRecord(value) ? completed(converted, value, context) : converted;
}
