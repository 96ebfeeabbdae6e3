/** A table with a row for each link. */
import type { Fields } from '../../model/data.js';
import { setField } from '../../support/plain.js';
import { GraphError, quote, warning } from '../../support/problems.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { adopt } from '../shared/adopt.js';
import { findEnds, plainName } from '../shared/ends.js';
import { direct } from '../shared/look.js';
import { guessValue } from '../shared/text.js';
import { listNames, relationOf } from '../shared/names.js';
import type { ReadContext, ReadOptions } from '../types.js';
import { fieldNames, itemsOf, sheetOf } from './columns.js';
import { numberedSheet, type LinkSheet } from './guess.js';
import { belowTitle } from './header-rows.js';
import { isNumeric } from './numbers.js';
import { filledCount } from './rows.js';
import { findHeader, type HeaderTest, type Table } from './table.js';

/** Tells a header by the names of its link ends. `n1,n2` and `start,end` may be links, so those must prove it. */
export function linkHeaderTest(options: ReadOptions): HeaderTest {
  return (row, rows) => {
    const ends = findEnds(row.cells, options);
    if (!ends || options.sourceField || options.targetField) return ends !== undefined;
    // `v11` and `v12` are numbered nodes, not a pair of names.
    if (/\d$/.test(ends.stem ?? '')) return false;
    const names = [row.cells[ends.source], row.cells[ends.target]];
    const isFirst = !rows.some((other) => other.line < row.line && filledCount(other) >= filledCount(row));
    if (isFirst && ends.stem === undefined && !/^(.|start)$/i.test(names[0])) return true;
    const isAlike = (cell = ''): boolean =>
      names.includes(cell) ||
      (ends.stem !== undefined && plainName(cell).replace(/\d+$|[a-z]$/, '') === ends.stem);
    const others = rows.filter(
      ({ cells }) => cells[ends.source] !== names[0] || cells[ends.target] !== names[1],
    );
    return (
      !row.cells.some(isNumeric) &&
      !others.some(({ cells }) => isAlike(cells[ends.source]) || isAlike(cells[ends.target]))
    );
  };
}

/** The sheet whose ends the header or the options name. Undefined where neither does. */
export function namedSheet(table: Table, { options, report }: ReadContext): LinkSheet | undefined {
  const found = findHeader(table, linkHeaderTest(options));
  const given = [options.sourceField, options.targetField];
  const [source, target] = given.map((field) => (/^[1-9]\d*$/.test(field ?? '') ? Number(field) - 1 : -1));
  if (source >= 0 && target >= 0) {
    const sheet = numberedSheet(table, { source, target }, findHeader(table, linkHeaderTest({}))?.header);
    if (Math.max(source, target) < sheet.names.length) return sheet;
  } else if (found) {
    const { header, body } = found;
    const sheet = { ...sheetOf(header, body, table.delimiter), ends: findEnds(header.cells, options)! };
    const { names, ends } = sheet;
    if (ends.rival !== undefined) {
      const message = `${quote(names[ends.source])} and ${quote(names[ends.target])} were taken as the link ends, though ${quote(names[ends.rival])} could be one too. To choose, set source-field and target-field.`;
      report(warning('ambiguous-columns', message, { line: header.line }));
    }
    const above = table.rows.slice(0, Math.max(0, table.rows.indexOf(header)));
    const full = above.filter((row) => filledCount(row) >= names.length);
    if (full.length > 1) {
      const message = `${full.length} rows above the header in line ${header.line} look like data, but are left out.`;
      report(warning('skipped-rows', message, { line: full[0].line }));
    }
    return sheet;
  }
  if (!given.some(Boolean)) return undefined;
  const first = belowTitle(table)[0] ?? table.rows[0];
  const wanted = given
    .map((field, side) => (field ? quote(field) : `a ${side ? 'target' : 'source'}`))
    .join(' and ');
  const message = `The table has no columns for ${wanted}. It has ${listNames(first.cells)}. Check source-field and target-field.`;
  throw new GraphError('unknown-columns', message, { line: first.line });
}

/** Leaves out the row of a tree's root, which has no parent and so is no link. */
export function withoutRoots(sheet: LinkSheet): LinkSheet {
  const { names, body, ends } = sheet;
  const [parent, child] =
    relationOf(names[ends.target] ?? '') === 'parent'
      ? [ends.target, ends.source]
      : [ends.source, ends.target];
  if (relationOf(names[parent] ?? '') !== 'parent') return sheet;
  const parents = new Set(body.map(({ cells }) => cells[parent]));
  const rest = body.filter(({ cells }) => cells[parent] || !cells[child] || !parents.has(cells[child]));
  const isTree =
    parent === ends.source && new Set(body.map(({ cells }) => cells[child])).size === body.length;
  return rest.length < body.length ? { ...sheet, body: rest, isTree } : sheet;
}

const PYTHON_WORDS = new Map<string, unknown>(Object.entries({ True: true, False: false, None: null }));
const PYTHON_ENTRY =
  /(['"])([^'"]*)\1: *(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|(?:np\.\w+\()?(\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}|[^,)}]*))/g;

/** Reads `{'weight': 2, 'kind': 'road'}`. A nested value stays text. */
function addDictionary(link: Fields, dictionary: string): void {
  for (const [, , key, single, double, bare] of dictionary.matchAll(PYTHON_ENTRY)) {
    const value =
      bare === undefined
        ? (single ?? double).replace(/\\(['"\\])/g, '$1')
        : PYTHON_WORDS.has(bare)
          ? PYTHON_WORDS.get(bare)
          : guessValue(bare);
    setField(link, key === 'source' || key === 'target' ? `${key}_` : key, value);
  }
}

export function* linksOf(sheet: LinkSheet, table: Table, context: ReadContext): Steps<Fields[]> {
  const roles = new Map([
    [sheet.ends.source, 'source'],
    [sheet.ends.target, 'target'],
  ]);
  const links = yield* itemsOf(sheet, fieldNames(sheet.names, roles), context);
  // How the SNAP and KONECT collections say it.
  const isDirected = table.comments.some(({ cells }) =>
    /^[#% ]*(directed graph|asym)\b/i.test(cells.join(' ')),
  );
  for (const [index, link] of links.entries()) {
    if (isBreak(index)) yield;
    const { dictionary } = sheet.body[index];
    if (dictionary) addDictionary(link, dictionary);
    // Gephi's Type column.
    const direction = typeof link.type === 'string' && /^(un)?directed$/i.exec(link.type);
    if (direction) {
      link.directed ??= !direction[1];
      delete link.type;
    }
    direct(adopt('link', link), isDirected || sheet.isDirected);
  }
  return links;
}
