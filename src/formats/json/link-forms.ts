/** Links in any form: a list, columns, an object by id, lists of neighbours or a matrix. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { GraphError } from '../../support/problems.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { addUndeclared, foldMirrored } from '../shared/adjacency.js';
import { adopt } from '../shared/adopt.js';
import { plainName } from '../shared/ends.js';
import { looksLikeMatrix, matrixDoubt, matrixLinks } from '../shared/matrix.js';
import { setAsideMeasures } from '../shared/measures.js';
import { putEnds } from '../shared/put.js';
import { idOf, neighborOf } from '../shared/references.js';
import type { ReadContext } from '../types.js';
import { renamed } from './links.js';
import { withIds } from './node-forms.js';
import { isAdjacency, isClosed, isColumns, isLinkLike } from './samples.js';

export interface LinkSource {
  value: unknown;
  /** The key that it stands under, if any. */
  key: string;
  /** What the file says of the whole graph. */
  directed?: unknown;
}

/** The nodes with an id each. One that has none goes by its name, or else by its position. */
function identified(given: unknown[]): Fields[] {
  return withIds(given).map((node, index) => {
    const fields = isRecord(node) ? node : { id: node };
    return { ...fields, id: idOf(fields) ?? String(index) };
  });
}

function fromRows(
  rows: [string, unknown][],
  given: Fields[] | undefined,
  { key, directed }: LinkSource,
  { report }: ReadContext,
): Fields {
  const links: Fields[] = [];
  for (const [source, row] of rows) {
    for (const entry of Array.isArray(row) ? row : Object.entries(fieldsOf(row))) {
      const { name, rest } = neighborOf(entry);
      // An object for each row may be a matrix.
      if (isRecord(row) && rest && 'weight' in rest && !rest.weight) continue;
      const link = adopt('link', { ...rest });
      if (link.weight === undefined || link.weight === true) delete link.weight;
      putEnds(link, link.id, source, name);
      checkLimit('links', links.push(link));
    }
  }
  setAsideMeasures(links);
  const nodes = given ?? [];
  addUndeclared(
    nodes,
    rows.map(([source]) => ({ source })),
  );
  addUndeclared(nodes, links, given && report);
  const isDirected = directed ?? (/^(dep|child)/.test(plainName(key)) || undefined);
  if (isDirected === false) for (const link of links) link.directed ??= false;
  return {
    nodes,
    links: isDirected ? links.map((link) => ({ directed: true, ...link })) : foldMirrored(links),
  };
}

const isCell = (cell: unknown): boolean =>
  cell === null || cell === '' || /^(number|boolean)$/.test(typeof cell);

/** Undefined for lists that are not a square of numbers, or that are more likely links. */
function fromMatrix(
  rows: unknown[],
  given: unknown[] | undefined,
  { key, directed }: LinkSource,
  { options, report }: ReadContext,
): Fields | undefined {
  const isSquare =
    rows.length > 1 &&
    rows.every((row) => Array.isArray(row) && row.length === rows.length && row.every(isCell));
  const isAsked = options.format === 'matrix';
  if (!isSquare || (given && given.length !== rows.length)) {
    if (isAsked)
      throw new GraphError(
        'not-a-graph',
        'The data is not a matrix: it needs a row for each node, and in each row a number for each node.',
      );
    return undefined;
  }
  const weights = (rows as unknown[][]).map((row) =>
    row.map((cell) => (cell === null || cell === '' ? NaN : Number(cell))),
  );
  // A link has three entries at most.
  if (!isAsked && !/matrix|adj/i.test(key) && rows.length <= 3) {
    if (/link|edge/i.test(key)) return undefined;
    const isMatrix = looksLikeMatrix(weights);
    if ((isMatrix && !given) || (!isMatrix && rows.length > 2))
      report(matrixDoubt(rows.length, isMatrix, 'to "links"'));
    if (!isMatrix) return undefined;
  }
  const nodes = identified(given ?? rows.map(() => ({})));
  return {
    nodes,
    links: matrixLinks(
      weights,
      nodes.map(({ id }) => String(id)),
      undefined,
      directed === true,
    ),
  };
}

/** Whether the row at each position lists the neighbours of the node at that position. */
function isByPosition(
  rows: unknown[],
  given: unknown[] | undefined,
  key: string,
  format: string | undefined,
): rows is unknown[][] {
  if (rows.length === 0 || !rows.every(Array.isArray) || (given && given.length !== rows.length))
    return false;
  const isPosition = (entry: unknown): boolean => {
    const end = Number(neighborOf(entry).name);
    return Number.isInteger(end) && end >= 0 && end < rows.length;
  };
  const isNoLink = (row: unknown[]): boolean => row.length < 2 || row.length > 3 || Array.isArray(row[0]);
  return (
    format === 'adjlist' ||
    /adj|neighbo/i.test(key) ||
    (!/link|edge/i.test(key) && rows.some(isNoLink) && rows.every((row) => row.every(isPosition)))
  );
}

function fromList(
  list: unknown[],
  given: unknown[] | undefined,
  source: LinkSource,
  context: ReadContext,
): Fields | undefined {
  const { format } = context.options;
  if (format === 'links') return undefined;
  const matrix = format === 'adjlist' ? undefined : fromMatrix(list, given, source, context);
  if (matrix || !isByPosition(list, given, source.key, format)) return matrix;
  const nodes = identified(given ?? list.map(() => ({})));
  const end = (entry: unknown): unknown => (typeof entry === 'number' ? (nodes[entry]?.id ?? entry) : entry);
  return fromRows(
    list.map((row, index) => [String(nodes[index].id), row.map(end)]),
    nodes,
    source,
    context,
  );
}

/** The links of `{source: […], target: […]}`, or of an object with each link under its id. */
function listed(value: Fields, { options }: ReadContext): unknown[] | undefined {
  const keys = Object.keys(value);
  if (isColumns(value, options)) {
    const columns = keys.map((key) => Object.values(value[key] as object));
    return columns[0].map((_, row) =>
      Object.fromEntries(keys.map((key, column) => [key, columns[column][row]])),
    );
  }
  if (isAdjacency(value) && (isClosed(value) || !isLinkLike(value[keys[0]], options))) return undefined;
  return keys.map((id) => ({ id, ...fieldsOf(value[id]) }));
}

export function fromLinks(source: LinkSource, given: unknown[] | undefined, context: ReadContext): Fields {
  const { value } = source;
  const other = Array.isArray(value) ? fromList(value, given, source, context) : undefined;
  if (other) return other;
  const list = isRecord(value) ? listed(value, context) : value;
  if (isRecord(value) && !list)
    return fromRows(Object.entries(value), given && identified(given), source, context);
  const { links } = renamed({ links: list }, context);
  return { nodes: given && Array.isArray(links) && links.length > 0 ? withIds(given, links) : given, links };
}
