/** Excel workbooks. */
import { unzipSync } from 'fflate';
import { checkLimit } from '../../support/limits.js';
import { GraphError, messageOf } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import type { Parsed, ReadContext } from '../types.js';
import { graphOfTables, type NamedTable } from './several.js';
import { tableOfRows } from './table.js';
import { readSheets } from './xlsx.js';

const PARTS = /^xl\/(workbook|styles|sharedStrings\d*|worksheets\/[^/]+|_rels\/workbook)\.xml(\.rels)?$/i;

function unpack(bytes: Uint8Array): Map<string, Uint8Array> {
  let total = 0;
  // A part is unpacked into room of its stated size, so a false size takes no more.
  const parts = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      const isPart = PARTS.test(name);
      if (isPart) checkLimit('bytes', (total += Math.max(size, originalSize)));
      return isPart;
    },
  });
  return new Map(Object.entries(parts).map(([name, part]) => [name.toLowerCase(), part]));
}

export async function sheetsIn(bytes: Uint8Array, signal?: AbortSignal): Promise<NamedTable[]> {
  try {
    const parts = unpack(bytes);
    if (!parts.has('xl/workbook.xml')) {
      const message =
        'The file is a ZIP archive, as .ods, .gephi and .cys files are, but not an .xlsx workbook. Unpack it, or export the graph.';
      throw new GraphError('not-a-graph', message);
    }
    const sheets = await runInSlices(readSheets(parts), signal);
    return sheets.map(({ name, rows }) => ({ name, ...tableOfRows(rows, ',') }));
  } catch (thrown) {
    signal?.throwIfAborted();
    if (thrown instanceof GraphError && thrown.code !== 'syntax') throw thrown;
    const message = `The file is a ZIP archive, but damaged or not a workbook that can be read (${messageOf(thrown)}).`;
    throw new GraphError('not-a-graph', message);
  }
}

export async function readWorkbook(bytes: Uint8Array, context: ReadContext): Promise<Parsed> {
  return runInSlices(
    graphOfTables(await sheetsIn(bytes, context.options.signal), 'sheet', context),
    context.options.signal,
  );
}
