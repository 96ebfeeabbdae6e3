/** From a source to loose node-link data: decoding, detection, and the reader that fits. */
import { GraphError, quote } from '../support/problems.js';
import { runInSlices } from '../support/slices.js';
import { isUnset } from '../support/value-checks.js';
import { textOf } from './decode.js';
import { DIALECTS } from './json/dialects.js';
import { parseJson, readJson } from './json/read.js';
import { lazy } from './lazy.js';
import { READERS } from './registry.js';
import type { ReadContext, GraphSource, Parsed } from './types.js';

const ALIASES = new Map([
  ['auto', ''],
  ['gv', 'dot'],
  ['mmd', 'mermaid'],
  ['cyjs', 'cytoscape'],
]);

/** The start of JSON, as against a table whose first cell is `[a]` or `{a}`. */
const JSON_START = /^\s*(\{\s*["}]|\[\s*[{["\]])/;

/** The format that an option names. Empty where it leaves that to detection. */
export function givenFormat(format: string | undefined): string {
  const word = format?.trim().toLowerCase() ?? '';
  const name = ALIASES.get(word) ?? word;
  const known = ['json', ...READERS.keys(), ...DIALECTS.keys()];
  if (!name || known.includes(name)) return name;
  const message = `The format ${quote(format)} is not known. It can be ${known.join(', ')}.`;
  throw new GraphError('unknown-format', message, 'attribute format');
}

async function formatOf(text: string, given: string, name: string | undefined): Promise<string> {
  if (!/\S/.test(text)) throw new GraphError('empty-file', 'The file is empty.');
  if (JSON_START.test(text)) return given || 'json';
  const { refuseHtml, sniff } = await lazy('format detection', import('./sniff.js'));
  refuseHtml(text);
  return given || sniff(text, name);
}

export async function parse(source: GraphSource, asked: ReadContext): Promise<Parsed & { format: string }> {
  const given = givenFormat(asked.options.format);
  const context = { ...asked, options: { ...asked.options, format: given } };
  const { options, report } = context;
  const text = await textOf(source, context);
  const format = text === undefined ? 'json' : await formatOf(text, given, options.name);
  const load = READERS.get(format);
  const hasTable = !isUnset(options.nodes);
  let parsed: Parsed;
  if (load && text !== undefined) {
    const { read } = await lazy(`${format} reader`, load());
    parsed = await runInSlices(read(text, context), options.signal);
  } else {
    const value = text === undefined ? source : await parseJson(text, report);
    // With a node table, `idField` names one of its columns.
    const own = hasTable ? { report, options: { ...options, idField: undefined } } : context;
    parsed = await readJson(value, text, given, own);
  }
  if (hasTable) {
    const { joinNodes } = await lazy('node table reader', import('./table/join.js'));
    parsed = await joinNodes(parsed, options.nodes!, context);
  }
  return { ...parsed, format: parsed.format ?? format };
}
