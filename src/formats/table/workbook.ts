/** Excel workbooks. The limits are checked before the library, which has none, sees the sheets. */
import { unzipSync, Zip, ZipPassThrough } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { checkLimit } from '../../support/limits.js';
import { GraphError, messageOf } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import type { Parsed, ReadContext } from '../types.js';
import { graphOfTables, type NamedTable } from './several.js';
import { tableOfRows } from './table.js';

const PARTS = /^xl\/(workbook|styles|sharedStrings\d*|worksheets\/[^/]+|_rels\/workbook)\.xml(\.rels)?$/i;
/** The library fills in the blank cells between the others, at about this cost each. */
const BYTES_A_CELL = 8;

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  // A part is unpacked into room of its stated size, so a false size takes no more.
  return unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      const isPart = PARTS.test(name);
      if (isPart) checkLimit('bytes', (total += Math.max(size, originalSize)));
      return isPart;
    },
  });
}

/** How many cells a sheet has from A1 to its last row and its last column with a value. */
function cellCount(part: Uint8Array): number {
  let [rows, filledRows, columns] = [0, 0, 1];
  const xml = new TextDecoder().decode(part);
  for (const [tag] of xml.matchAll(/<(?:\w+:)?(?:c|row)\s[^<>]*>/g)) {
    const [, letters = '', digits = '0'] = /\sr\s*=\s*["']([^\d"']*)([^"']*)/.exec(tag) ?? [];
    rows = Math.max(rows, Number(digits));
    if (!letters || tag.endsWith('/>')) continue;
    filledRows = rows;
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows + filledRows * columns;
}

/** The library would start workers from blob addresses for packed parts, which a page's policy may forbid. */
function stored(parts: Record<string, Uint8Array>): Blob {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((_error, piece) => pieces.push(piece));
  for (const [name, part] of Object.entries(parts)) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    entry.push(part, true);
  }
  zip.end();
  return new Blob(pieces as Uint8Array<ArrayBuffer>[]);
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return (cell.toJSON() ?? '').replace(/(T00:00:00)?\.\d+Z$/, '');
  // Excel shows 15 digits, and stores 0.1 + 0.2 with 17.
  return String(
    typeof cell === 'number' && !Number.isInteger(cell) ? Number(cell.toPrecision(15)) : (cell ?? ''),
  );
}

export async function sheetsIn(bytes: Uint8Array): Promise<NamedTable[]> {
  try {
    const parts = unpack(bytes);
    if (!parts['xl/workbook.xml']) {
      const message =
        'The file is a ZIP archive, as .ods, .gephi and .cys files are, but not an .xlsx workbook. Unpack it, or export the graph.';
      throw new GraphError('not-a-graph', message);
    }
    const cells = Object.values(parts).reduce((sum, part) => sum + cellCount(part), 0);
    checkLimit('bytes', Number.isNaN(cells) ? Infinity : cells * BYTES_A_CELL);
    return (await readExcelFile(stored(parts))).map(({ sheet, data }) => {
      const rows = data.map((row, index) => ({ cells: row.map(textOf), line: index + 1 }));
      return {
        name: sheet,
        ...tableOfRows(
          rows.filter((row) => row.cells.some(Boolean)),
          ',',
        ),
      };
    });
  } catch (thrown) {
    if (thrown instanceof GraphError) throw thrown;
    const message = `The file is a ZIP archive, but damaged or not a workbook that can be read (${messageOf(thrown)}).`;
    throw new GraphError('not-a-graph', message);
  }
}

export async function readWorkbook(bytes: Uint8Array, context: ReadContext): Promise<Parsed> {
  return runInSlices(graphOfTables(await sheetsIn(bytes), 'sheet', context), context.options.signal);
}
