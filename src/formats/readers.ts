/** Hands all that is not plain JSON to the reader that fits, then adds a node table and the links that nodes name. */
import { GraphError, quote } from '../support/problems.js';
import { runInSlices } from '../support/slices.js';
import { fieldsOf, isUnset } from '../support/value-checks.js';
import { inferLinks } from './infer/links.js';
import { certaintyOf, reportNested, type Origin } from './infer/nested.js';
import { DIALECT_NAMES } from './json/dialect-names.js';
import { JSON_START, located, parseJson } from './json/read.js';
import { explained } from './other-formats.js';
import { ALIASES, JSON_DIALECTS, READERS, WORKBOOKS } from './registry.js';
import { codeOf } from './shared/fences.js';
import { graphFence, HEAD, refuseHtml, sniff } from './sniff.js';
import { TABLES } from './table/part.js';
import type { ReadContext, Parsed } from './types.js';

type Told = Parsed & { format: string; origin?: Origin };

/** The format that an option names. Empty where it leaves that to detection. */
export function givenFormat(format: string | undefined): string {
  const word = format?.trim().toLowerCase() ?? '';
  const name = ALIASES.get(word) ?? word;
  const known = ['json', 'links', ...READERS.keys(), 'xlsx', ...DIALECT_NAMES];
  if (!name || known.includes(name)) return name;
  const message = `The format ${quote(format)} is not known. It can be ${known.join(', ')}.`;
  throw new GraphError('unknown-format', message, 'attribute format');
}

async function readJson(value: unknown, text: string | undefined, context: ReadContext): Promise<Told> {
  const { convert } = await JSON_DIALECTS.require();
  const { options, report } = context;
  // With a node table, `idField` names one of its columns.
  const own = isUnset(options.nodes) ? context : { report, options: { ...options, idField: undefined } };
  const converted = await convert(value, own);
  const certainty = converted.isGuess ? 'guessed' : certaintyOf(converted.data);
  return {
    ...located(converted, value, text),
    origin: { source: options.linksKey || options.nodesKey ? undefined : value, certainty },
  };
}

/** For plain JSON, which is read without this part unless it may have more lists. */
export function checkNested(data: unknown, { options, report }: ReadContext): Promise<void> {
  return runInSlices(
    reportNested(data, { source: data, certainty: certaintyOf(data) }, report),
    options.signal,
  );
}

async function readText(whole: string, context: ReadContext): Promise<Told> {
  const { options, report } = context;
  if (!/\S/.test(whole)) throw new GraphError('empty-file', 'The file is empty.');
  const fence = JSON_START.test(whole) ? undefined : graphFence(whole, options);
  const text = fence ? codeOf(whole, fence) : whole;
  let format = options.format;
  if (!JSON_START.test(text)) {
    refuseHtml(text);
    if (!format || (fence && format === 'markdown')) format = sniff(text, options.name);
  } else if (/^(matrix|adjlist|markdown)$/.test(format!)) format = 'json';
  if (format === 'xlsx') throw new GraphError('not-a-graph', 'The file is text, not an .xlsx workbook.');
  const reader = READERS.get(format!);
  if (!reader) return readJson(await parseJson(text, report), text, context);
  const read = await reader.load();
  const isGuess = !options.format && /^(csv|arrows)$/.test(format!);
  const parsed = await runInSlices(read(text, context), options.signal).catch((thrown: unknown) => {
    const isRefused = isGuess && thrown instanceof GraphError && thrown.code === 'not-a-graph';
    throw isRefused ? explained(thrown, text.slice(0, HEAD), options.name) : thrown;
  });
  return { ...parsed, format: parsed.format ?? format! };
}

async function read(text: string | undefined, value: unknown, context: ReadContext): Promise<Told> {
  if (value instanceof Uint8Array) {
    const { readWorkbook } = await WORKBOOKS.require();
    return { ...(await readWorkbook(value, context)), format: 'xlsx' };
  }
  return text !== undefined && value === undefined ? readText(text, context) : readJson(value, text, context);
}

/** `value` is the data where it is parsed already, or the bytes of an archive. */
export async function dispatch(text: string | undefined, value: unknown, asked: ReadContext): Promise<Told> {
  const context = { ...asked, options: { ...asked.options, format: givenFormat(asked.options.format) } };
  const { options } = context;
  const { format, origin, ...first } = await read(text, value, context);
  let parsed: Parsed = first;
  if (!isUnset(options.nodes)) {
    const { joinNodes } = await TABLES.require();
    parsed = await joinNodes(parsed, options.nodes, context, () => WORKBOOKS.require());
  }
  const { links, edges } = fieldsOf(parsed.data);
  if (options.parentField || !((links ?? edges) as unknown[] | undefined)?.length)
    parsed = await runInSlices(inferLinks(parsed, format, context), options.signal);
  if (origin) await runInSlices(reportNested(parsed.data, origin, context.report), options.signal);
  return { ...parsed, format };
}
