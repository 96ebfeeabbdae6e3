/** The tables of a Markdown text. Each goes by the heading above it. */
import { checkLimit } from '../../support/limits.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { isRule } from '../lines/detect.js';
import type { Parsed, ReadContext } from '../types.js';
import { graphOfTables, type NamedTable } from './several.js';

/** Emphasis, code marks or a link around the whole of a cell. */
const MARKUP = /^(?:\*\*([^*]+)\*\*|`([^`]+)`|\*([^*]+)\*|\[([^[\]]+)\]\([^()]*\))$/;

function cellsOf(line: string): string[] {
  return line
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) =>
      cell
        .trim()
        .replace(MARKUP, '$1$2$3$4')
        .replace(/\\([|*_#])/g, '$1')
        .replace(/<br ?\/?>/gi, '\n'),
    );
}

export function* tablesIn(text: string): Steps<NamedTable[]> {
  const lines = text.split('\n').map((line) => line.trim());
  const tables: NamedTable[] = [];
  let open: NamedTable | undefined;
  let heading = '';
  for (const [index, line] of lines.entries()) {
    if (isBreak(index)) yield;
    if (!open && line.includes('|') && isRule(lines[index + 1] ?? '')) {
      open = {
        name: heading || `table ${tables.length + 1}`,
        delimiter: '|',
        rows: [],
        comments: [],
        hasHeader: true,
      };
      tables.push(open);
      heading = '';
    }
    // A row of single dashes is one of blanks, unless it stands under the header.
    if (
      open &&
      isRule(line) &&
      (line.includes('--') || (open.rows.at(-1)?.line === index && open.rows.length === 1))
    )
      continue;
    if (!line.includes('|')) open = undefined;
    const cells = open ? cellsOf(line) : [];
    if (cells.some(Boolean)) checkLimit('links', open!.rows.push({ cells, line: index + 1 }) - 1);
    if (!open && /^#+ /.test(line)) heading = line.replace(/^#+ +/, '');
  }
  return tables;
}

export function* read(text: string, context: ReadContext): Steps<Parsed> {
  return yield* graphOfTables(yield* tablesIn(text), 'table', context);
}
