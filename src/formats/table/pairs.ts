/** A link table in which one column is named for how it relates to the other, such as `person,friend`. */
import { quote, warning } from '../../support/problems.js';
import { findEnds, MAX_NAMES, plainName } from '../shared/ends.js';
import {
  isNeverCount,
  isTotalName,
  isWeightName,
  LABEL_NAMES,
  listNames,
  relationOf,
} from '../shared/names.js';
import { namesIn } from '../shared/references.js';
import type { ReadContext } from '../types.js';
import { sheetOf, type Columns } from './columns.js';
import { overlap, type LinkSheet } from './guess.js';
import { belowTitle, isNumberColumn } from './header-rows.js';
import { columnNamed } from './nodes.js';
import { isMissing } from './numbers.js';
import type { Table } from './table.js';

/** Whether the header has link ends of the usual names, several relations, or a column for the names of its rows. */
function hasOtherMeaning(names: string[], own: number): boolean {
  const labels = plainName(names[own]) === 'id' ? LABEL_NAMES : ['name', 'title'];
  return (
    !!findEnds(names, {}) ||
    names.slice(0, MAX_NAMES).filter(relationOf).length > 1 ||
    columnNamed(
      names.filter((_, column) => column !== own),
      labels,
    ) >= 0
  );
}

/** Whether each row names one other node. Lists, and rows that have fields but name nobody, belong to a node table. */
function hasPairs({ names, body }: Columns, own: number, other: number): boolean {
  const owners = new Set(body.map(({ cells }) => cells[own]));
  const mayBeAlone = relationOf(names[other]) === 'mutual' && names.length > 2;
  return body.every(({ cells }) => {
    const [owner = '', named = ''] = [cells[own], cells[other]];
    // The first row is then a link itself.
    if ([owner, named].some((name) => name === names[own] || name === names[other])) return false;
    if (!isMissing(named)) return named[0] !== '[' && namesIn(named, (name) => owners.has(name)).length === 1;
    return (
      !owner || isTotalName(owner) || (mayBeAlone && cells.filter((cell) => !isMissing(cell)).length === 1)
    );
  });
}

/** Undefined for any other table. Whether a name repeats plays no part, as one row can change that. */
export function pairSheet(table: Table, { options, report }: ReadContext): LinkSheet | undefined {
  const [header, ...rows] = belowTitle(table);
  if (!header || options.idField || options.parentField || options.linksKey) return undefined;
  const pair = [...header.cells.slice(0, MAX_NAMES).keys()]
    .filter((column) => !isWeightName(header.cells[column]))
    .slice(0, 2);
  const [own, other] = relationOf(header.cells[pair[0]] ?? '') ? pair.reverse() : pair;
  const relation = relationOf(header.cells[other] ?? '');
  if (!relation || relation === 'parent' || relation === 'child' || !header.cells[own]) return undefined;
  const sheet = sheetOf(header, rows, table.delimiter);
  const { names, body } = sheet;
  const mayBeCounts = isNumberColumn(body, other) && !isNeverCount(names[other]);
  const isWeighted = names.some(isWeightName);
  if (
    mayBeCounts ||
    hasOtherMeaning(names, own) ||
    !(isWeighted || overlap(body, own, other)) ||
    !hasPairs(sheet, own, other)
  )
    return undefined;
  if (names.length > 2 && !isWeighted) {
    const message = `Each row was read as a link between ${quote(names[own])} and ${quote(names[other])}, with ${listNames(names.slice(2))} on the link. If each row is a node, set id-field.`;
    report(warning('ambiguous-columns', message, { line: header.line }));
  }
  const named = new Set(body.map(({ cells }) => cells[other]).filter(Boolean));
  return {
    ...sheet,
    body: body.filter(({ cells }) => cells[other] || !named.has(cells[own])),
    ends: relation === 'incoming' ? { source: other, target: own } : { source: own, target: other },
    isDirected: relation !== 'mutual',
  };
}
