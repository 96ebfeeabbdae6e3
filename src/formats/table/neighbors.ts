/** A table with a node and then its neighbours in each row, as Gephi and NetworkX write it. */
import { warning } from '../../support/problems.js';
import { graphOfRows } from '../shared/adjacency.js';
import { extensionOf } from '../sniff.js';
import type { Parsed, ReadContext } from '../types.js';
import { isNumeric } from './numbers.js';
import { statedKind, type Table } from './table.js';

/** `sure` where the cells past the second can hardly be anything but nodes, and `maybe` where they could be fields. */
function likelihood(rows: string[][]): 'sure' | 'maybe' | undefined {
  const firsts = new Set(rows.map(([first]) => first));
  const later = rows.flatMap((cells) => cells.slice(2));
  if (later.length === 0 || rows.length < 2) return undefined;
  const widths = new Set(rows.map((cells) => cells.length));
  const isKeyed = firsts.size === rows.length;
  const ends = new Set([...firsts, ...rows.map((cells) => cells[1])]);
  const share = later.filter((cell) => ends.has(cell)).length / later.length;
  // A number in third place is a weight, unless the rows have all kinds of length.
  if (later.some(isNumeric)) {
    if (!isKeyed || widths.size < 2 || !later.every((cell) => /^\d+$/.test(cell))) return undefined;
    return share > 0.5 && widths.size > 2
      ? 'sure'
      : share > 0.5 && (widths.has(1) || !widths.has(3) || !widths.has(2))
        ? 'maybe'
        : undefined;
  }
  if (share >= 0.5 && (isKeyed || widths.size > 1)) return 'sure';
  const isLinked = rows.some((cells) => cells.slice(1).some((cell) => firsts.has(cell)));
  return isKeyed && isLinked && widths.size > 1 && (share > 0 || widths.size > 2) ? 'maybe' : undefined;
}

/** Undefined for a table that is more likely one of links. */
export function readNeighbors(table: Table, { options, report }: ReadContext): Parsed | undefined {
  const isAsked = options.format === 'adjlist' || extensionOf(options.name) === 'adjlist';
  if (!isAsked && (table.hasHeader || statedKind(options) === 'edgelist')) return undefined;
  if (!isAsked && table.rows.every(({ cells }) => cells.length < 3)) return undefined;
  const rows = table.rows.map(({ cells }) => cells.filter(Boolean));
  const verdict = isAsked ? 'sure' : likelihood(rows);
  // Any prose has rows of many lengths.
  if (
    !verdict ||
    (!isAsked && rows.some((cells) => /[.,!?]$/.test(cells.at(-1)!) && table.delimiter === ' '))
  )
    return undefined;
  if (verdict === 'maybe') {
    const message =
      'Each row was read as a node and its neighbours. To settle it, set format to "adjlist", or for a row for each link set source-field and target-field to 1 and 2.';
    report(warning('ambiguous-columns', message, { line: table.rows[0].line }));
  }
  return { format: 'adjlist', data: graphOfRows(rows) };
}
