/** The formats other than JSON. Each loads when a file first needs it. */
import type { Reader } from './types.js';

type Load = () => Promise<{ read: Reader }>;

const table: Load = () => import('./table/read.js');

export const READERS = new Map<string, Load>([
  ['graphml', () => import('./xml/graphml.js')],
  ['gexf', () => import('./xml/gexf.js')],
  ['gml', () => import('./gml/read.js')],
  ['dot', () => import('./dot/read.js')],
  ['mermaid', () => import('./mermaid/read.js')],
  ['csv', table],
  ['tsv', table],
  ['edgelist', table],
  ['matrix', table],
  ['adjlist', table],
  ['markdown', () => import('./table/markdown.js')],
  ['arrows', () => import('./lines/arrows.js')],
  ['tgf', () => import('./lines/tgf.js')],
  ['lgl', () => import('./lines/lgl.js')],
]);
