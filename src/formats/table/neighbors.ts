/** A table with a node and then its neighbours in each row, as Gephi and NetworkX write it. */
import { warning } from '../../support/problems.js';
import { isSyntax } from '../lines/names.js';
import { graphOfRows } from '../shared/adjacency.js';
import { extensionOf } from '../place.js';
import type { Parsed, ReadContext } from '../types.js';
import { isNumeric } from './numbers.js';
import { WHITESPACE, type Row } from './rows.js';
import { statedKind, type Table } from './table.js';

/** `sure` where the cells past the second can hardly be anything but nodes, and `maybe` where they could be fields. */
function likelihood(rows: string[][], isSpaced: boolean): 'sure' | 'maybe' | undefined {
  const shareIn = (names: Set<string>, cells: string[]): number =>
    cells.filter((cell) => names.has(cell)).length / cells.length;
  const firsts = new Set(rows.map(([first]) => first));
  const isKeyed = firsts.size === rows.length;
  const widths = new Set(rows.map((cells) => cells.length));
  const later = rows.flatMap((cells) => cells.slice(2));
  const withRow = shareIn(
    firsts,
    rows.flatMap((cells) => cells.slice(1)),
  );
  const known = shareIn(new Set([...firsts, ...rows.map((cells) => cells[1])]), later);
  if (later.length === 0 || rows.length < 2) return undefined;
  // A number in third place is a weight, unless each node has one row and those differ in length.
  if (later.some(isNumeric)) {
    const isPossible = isKeyed && later.every((cell) => /^\d+$/.test(cell));
    if (!isPossible || (widths.size === 1 && (widths.has(3) || withRow < 1))) return undefined;
    return widths.size > 2 && known > 0.5 ? 'sure' : known >= 0.5 || widths.size > 2 ? 'maybe' : undefined;
  }
  if (widths.size === 1)
    return !isKeyed || withRow <= 0.7 ? undefined : withRow === 1 && rows.length > 2 ? 'sure' : 'maybe';
  // Any prose has rows of many lengths.
  if (isSpaced && withRow < 0.3) return undefined;
  if (known >= 0.5) return 'sure';
  return isKeyed && (known > 0 || new Set(later).size === later.length) ? 'maybe' : undefined;
}

/** Undefined for a table that is more likely one of links. */
export function readNeighbors(table: Table, { options, report }: ReadContext): Parsed | undefined {
  const isAsked = options.format === 'adjlist' || extensionOf(options.name) === 'adjlist';
  if (!isAsked && (table.hasHeader !== undefined || statedKind(options) === 'edgelist')) return undefined;
  if (!isAsked && table.rows.every(({ cells }) => cells.length < 3)) return undefined;
  const isMisfit = ({ cells }: Row): boolean => !cells[0] || cells.some(isSyntax);
  if (!isAsked && table.rows.some(isMisfit)) return undefined;
  const rows = table.rows.map(({ cells }) => cells.filter(Boolean));
  const verdict = isAsked ? 'sure' : likelihood(rows, table.delimiter === WHITESPACE);
  if (!verdict) return undefined;
  if (verdict === 'maybe') {
    const message =
      'Each row was read as a node and its neighbours. If that is right, set format to "adjlist". If each row is a link, set source-field and target-field to 1 and 2.';
    report(warning('ambiguous-columns', message, { line: table.rows[0].line }));
  }
  return {
    format: 'adjlist',
    data: graphOfRows(rows.map(([id, ...names]) => [id, names.map((name) => ({ name }))])),
  };
}
