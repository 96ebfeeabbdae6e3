/** A graph from the tables of one file, of which one may hold the nodes and another the links. */
import { GraphError, quote, warning } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { fieldsOf, isUnset } from '../../support/value-checks.js';
import { indexOfName, plainName } from '../shared/ends.js';
import { LINK_LIST, listNames, NODE_LIST, relationOf } from '../shared/names.js';
import type { Parsed, ReadContext, ReadOptions } from '../types.js';
import { graphOf } from './graph.js';
import { belowTitle } from './header-rows.js';
import { linkHeaderTest } from './links.js';
import { endsOf, mergeNodes, tableNodes } from './merge.js';
import { nodeHeaderTest } from './nodes.js';
import { isNumeric } from './numbers.js';
import { findHeader, type Table } from './table.js';

export interface NamedTable extends Table {
  name: string;
  isHidden?: boolean;
}

const named = (tables: NamedTable[], wanted: string | undefined): NamedTable | undefined =>
  wanted
    ? tables[
        indexOfName(
          tables.map(({ name }) => name),
          wanted,
        )
      ]
    : undefined;
const like = (tables: NamedTable[], pattern: RegExp): NamedTable | undefined =>
  tables.find(({ name }) => pattern.test(plainName(name)));

/** The table that the options or its own name give as that of the nodes. */
function statedNodeTable(tables: NamedTable[], { nodesKey }: ReadOptions): NamedTable | undefined {
  const table = nodesKey ? named(tables, nodesKey) : like(tables, NODE_LIST);
  if (table || !nodesKey) return table;
  const message = `The file has no table ${quote(nodesKey)}, which nodes-key names. It has ${listNames(tables.map(({ name }) => name))}.`;
  throw new GraphError('unknown-columns', message, 'attribute nodes-key');
}

export function nodeTableOf(tables: NamedTable[], options: ReadOptions): NamedTable | undefined {
  return (
    statedNodeTable(tables, options) ?? tables.find((table) => findHeader(table, nodeHeaderTest(options)))
  );
}

/** Whether a table starts as a matrix does, or has a column that names other rows. */
function mayHoldLinks(table: Table): boolean {
  const [first, second] = belowTitle(table);
  return (
    !!second &&
    (first.cells.some((name) => relationOf(name)) ||
      first.cells[1] === second.cells[0] ||
      first.cells.every(isNumeric))
  );
}

/** `kind` is what the file calls a table. */
export function* graphOfTables(all: NamedTable[], kind: string, asked: ReadContext): Steps<Parsed> {
  const tables = all.filter(({ rows }) => rows.length > 0);
  if (tables.length === 0) throw new GraphError('empty-file', `The file has no ${kind} with rows in it.`);
  const chosen = named(tables, asked.options.linksKey);
  const options = { ...asked.options, ...(chosen && { linksKey: undefined }) };
  const whereIs = ({ name, isHidden }: NamedTable): string | undefined =>
    tables.length > 1 ? `${isHidden ? 'hidden ' : ''}${kind} ${quote(name)}` : undefined;
  const contextOf = (table: NamedTable): ReadContext => ({
    options,
    report(problem) {
      const where = whereIs(table);
      asked.report(
        where ? { ...problem, where, message: `${problem.message} This is in the ${where}.` } : problem,
      );
    },
  });

  const given = isUnset(options.nodes) ? statedNodeTable(tables, options) : undefined;
  // A hidden list of nodes may be an old one, so it has to prove itself by holding all the links' ends.
  const stated = given?.isHidden && !options.nodesKey ? undefined : given;
  const others = tables.filter((table) => table !== stated && belowTitle(table).length > 0);
  const linkTableIn = (list: NamedTable[]): NamedTable | undefined =>
    like(list, LINK_LIST) ?? list.find((table) => findHeader(table, linkHeaderTest(options)));
  const relatedIn = (list: NamedTable[]): NamedTable | undefined =>
    stated && mayHoldLinks(stated) ? stated : list.find(mayHoldLinks);
  // The links come from a hidden sheet only if no visible one has any.
  const visible = others.filter(({ isHidden }) => !isHidden);
  const candidates = (linkTableIn(visible) ?? relatedIn(visible)) ? visible : others;
  const linkTable = chosen ?? linkTableIn(candidates);
  const main = linkTable ?? relatedIn(candidates) ?? stated ?? others[0] ?? tables[0];
  for (const table of all)
    if (table.problem && (table === main || table.rows.length < 2)) contextOf(table).report(table.problem);
  const own = yield* graphOf(
    main,
    contextOf(main),
    !isUnset(options.nodes) || (!!linkTable && tables.length > 1 && !!stated),
  );
  const placeOf: Parsed['placeOf'] = async (list, index) => {
    const place = await own.placeOf?.(list, index);
    return place && { ...place, ...(whereIs(main) && { where: whereIs(main) }) };
  };
  let parsed: Parsed = { data: own.data, placeOf };

  const ends = endsOf(fieldsOf(own.data));
  const holdsEnds = (table: NamedTable): boolean =>
    table !== main &&
    !findHeader(table, linkHeaderTest(options)) &&
    new Set(table.rows.flatMap(({ cells }) => cells.filter((cell) => ends.has(cell)))).size === ends.size;
  const nodeTable =
    stated ??
    (fieldsOf(own.data).links && isUnset(options.nodes)
      ? nodeTableOf(others.filter(holdsEnds), options)
      : undefined);
  if (nodeTable && nodeTable !== main) {
    const where = whereIs(nodeTable);
    parsed = mergeNodes(parsed, yield* tableNodes(nodeTable, ends, contextOf(nodeTable)), { where });
  }
  const unused = others.filter((table) => table !== main && table !== nodeTable);
  if (unused.length > 0 && !(chosen && (nodeTable || !nodeTableOf(unused, options)))) {
    const message = `The graph comes from the ${whereIs(main)}, and not from ${listNames(unused.map(({ name }) => name))}. To choose, set links-key and nodes-key.`;
    asked.report(warning('unused-keys', message));
  }
  return parsed;
}
