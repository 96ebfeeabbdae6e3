/** Excel workbooks. */
import { GraphError, messageOf } from '../../support/problems.js';
import { runInSlices, type Steps } from '../../support/slices.js';
import { Expansion } from '../shared/expansion.js';
import type { Parsed, ReadContext } from '../types.js';
import { readBook } from '../xlsx/book.js';
import { Sheet } from '../xlsx/sheet.js';
import { Zip } from '../xlsx/zip.js';
import { graphOfTables, type NamedTable } from './several.js';
import { tableOfRows } from './table.js';

function* readSheets(bytes: Uint8Array): Steps<NamedTable[]> {
  const zip = new Zip(bytes);
  const book = yield* readBook(zip);
  const usage = { expansion: new Expansion(bytes.length), cells: 0 };
  const tables: NamedTable[] = [];
  for (const { name, path, isHidden } of book.sheets) {
    const sheet = new Sheet(book, usage);
    yield* sheet.read(zip, path);
    tables.push({ name, isHidden, problem: sheet.problem, ...tableOfRows(sheet.rows, ',') });
  }
  return tables;
}

/** The visible sheets come first. */
export async function sheetsIn(bytes: Uint8Array, signal?: AbortSignal): Promise<NamedTable[]> {
  try {
    const tables = await runInSlices(readSheets(bytes), signal);
    return tables.sort((a, b) => Number(a.isHidden) - Number(b.isHidden));
  } catch (thrown) {
    signal?.throwIfAborted();
    if (thrown instanceof GraphError) throw thrown;
    const message = `The file is a ZIP archive, but damaged or not a workbook that can be read (${messageOf(thrown)}).`;
    throw new GraphError('not-a-graph', message);
  }
}

export async function readWorkbook(bytes: Uint8Array, context: ReadContext): Promise<Parsed> {
  const { signal } = context.options;
  const sheets = await sheetsIn(bytes, signal);
  return runInSlices(graphOfTables(sheets, 'sheet', context), signal).catch((thrown: unknown) => {
    // Formulas without results may be why there is no table.
    const cause = sheets.find(({ problem }) => problem)?.problem;
    if (!cause || !(thrown instanceof GraphError)) throw thrown;
    throw new GraphError(thrown.code, `${thrown.message} ${cause.message}`, { line: thrown.problem.line });
  });
}
