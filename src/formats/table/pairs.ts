/** A link table whose second column is named for how it relates to the first, such as `person,friend`. */
import { quote, warning } from '../../support/problems.js';
import { findEnds, MAX_NAMES } from '../shared/ends.js';
import { isNeverCount, isWeightName, LABEL_NAMES, listNames, relationOf } from '../shared/names.js';
import { namesIn } from '../shared/references.js';
import type { ReadContext } from '../types.js';
import { sheetOf } from './columns.js';
import { overlap, type LinkSheet } from './guess.js';
import { belowTitle, isNumberColumn } from './header-rows.js';
import { columnNamed } from './nodes.js';
import { isMissing } from './numbers.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

/** Whether the header has link ends of the usual names, several relations, or a column for the names of its rows. */
function hasOtherMeaning(names: string[]): boolean {
  return (
    !!findEnds(names, {}) ||
    names.slice(0, MAX_NAMES).filter(relationOf).length > 1 ||
    columnNamed(names.slice(1), columnNamed(names, ['id']) === 0 ? LABEL_NAMES : ['name', 'title']) >= 0
  );
}

/** Undefined for any other table. Whether names repeat in the first column plays no part, as one row can change that. */
export function pairSheet(table: Table, { options, report }: ReadContext): LinkSheet | undefined {
  const [header, ...rows] = belowTitle(table);
  if (!header || options.idField || options.parentField || options.linksKey) return undefined;
  const other = header.cells.findIndex((name, column) => column > 0 && !isWeightName(name));
  const relation = relationOf(header.cells[other] ?? '');
  if (!relation || relation === 'parent' || relation === 'child') return undefined;
  const sheet = sheetOf(header, rows, table.delimiter);
  const { names, body } = sheet;
  const firsts = new Set(body.map(({ cells }) => cells[0]));
  const isLone = ({ cells }: Row): boolean => isMissing(cells[other] ?? '');
  const fits = (row: Row): boolean =>
    isLone(row)
      ? // Cells that are empty just where the link is missing belong to the link.
        relation === 'mutual' && names.length > 2 && row.cells.slice(1).every(isMissing)
      : !row.cells[other].startsWith('[') &&
        namesIn(row.cells[other], (name) => firsts.has(name)).length === 1;
  // The first row may be a link itself, and numbers may be counts.
  const isHeader = !body.some(({ cells }) =>
    [cells[0], cells[other]].some((cell) => cell === names[0] || cell === names[other]),
  );
  const areNames = !isNumberColumn(body, other) || isNeverCount(names[other]);
  const isWeighted = names.some(isWeightName);
  if (
    !isHeader ||
    !areNames ||
    hasOtherMeaning(names) ||
    !(isWeighted || overlap(body, 0, other)) ||
    !body.every(fits)
  )
    return undefined;
  if (names.length > 2 && !isWeighted) {
    const message = `Each row was read as a link between ${quote(names[0])} and ${quote(names[1])}, with ${listNames(names.slice(2))} on the link. If each row is a node, set id-field.`;
    report(warning('ambiguous-columns', message, { line: header.line }));
  }
  const named = new Set(body.map(({ cells }) => cells[other]));
  return {
    ...sheet,
    body: body.filter((row) => !isLone(row) || !named.has(row.cells[0])),
    ends: relation === 'incoming' ? { source: other, target: 0 } : { source: 0, target: other },
    isDirected: relation !== 'mutual',
  };
}
