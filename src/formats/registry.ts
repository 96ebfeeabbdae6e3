/** The formats, and the part of the library that reads each. */
import type { Part } from '../support/part.js';
import { DOT } from './dot/part.js';
import { readerPart } from './lazy.js';
import { TABLES } from './table/part.js';
import type { Reader } from './types.js';

export const JSON_DIALECTS = readerPart('json', () => import('./json/index.js'));
export const WORKBOOKS = readerPart('workbook', () => import('./table/workbook.js'));
const EXCHANGE = readerPart('exchange', () => import('./exchange.js'));
const MERMAID = readerPart('mermaid', () => import('./mermaid/index.js'));

interface Format {
  part: Part<unknown>;
  load(): Promise<Reader>;
}

function format<Name extends string>(part: Part<Record<NoInfer<Name>, Reader>>, name: Name): Format {
  return { part, load: async () => (await part.require())[name] };
}

/** The text formats other than JSON. */
export const READERS = new Map<string, Format>([
  ['graphml', format(EXCHANGE, 'graphml')],
  ['gexf', format(EXCHANGE, 'gexf')],
  ['gml', format(EXCHANGE, 'gml')],
  ['dot', format(DOT, 'read')],
  ['mermaid', format(MERMAID, 'read')],
  ['csv', format(TABLES, 'table')],
  ['tsv', format(TABLES, 'table')],
  ['edgelist', format(TABLES, 'table')],
  ['matrix', format(TABLES, 'table')],
  ['adjlist', format(TABLES, 'table')],
  ['markdown', format(TABLES, 'markdown')],
  ['arrows', format(TABLES, 'arrows')],
  ['tgf', format(TABLES, 'tgf')],
  ['lgl', format(TABLES, 'lgl')],
]);

/** Other names and file extensions of formats. */
export const ALIASES = new Map([
  ['auto', ''],
  ['gv', 'dot'],
  ['mmd', 'mermaid'],
  ['cyjs', 'cytoscape'],
  ['jsonl', 'json'],
  ['ndjson', 'json'],
  ['md', 'markdown'],
]);
