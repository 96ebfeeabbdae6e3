/** Tells the format of text that is not plainly JSON. The content decides; the name settles what it leaves open. */
import { GraphError, quote } from '../support/problems.js';
import { JSON_START } from './json/read.js';
import { hasMarkdownTable, lineFormatOf } from './lines/detect.js';
import { isBareGraph, isMermaid } from './mermaid/header.js';
import { refuseOtherFormat } from './other-formats.js';
import { extensionOf } from './place.js';
import { fencesOf, firstFence, type Fence } from './shared/fences.js';
import type { ReadOptions } from './types.js';

/** Enough to get past a licence in a comment. */
export const HEAD = 65_536;

const DOT = /^(strict\s+)?(di)?graph(\s*\{|\s*"[^"]*"\s*\{|\s+[^\s{[,;]+\s*\{)/i;
const GML = /^(\w+\s+("[^"]*"|[^\s"[\]]+)\s+){0,20}graph\s*\[/i;
const XML_PROLOG = /^(\s|<\?[^]*?\?>|<!--[^]*?-->)*/;
const DOT_COMMENTS = /"[^"]*"|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g;

const EXTENSIONS = new Map([
  ['json', 'json'],
  ['cyjs', 'json'],
  ['canvas', 'json'],
  ['tgf', 'tgf'],
  ['lgl', 'lgl'],
  ['gml', 'gml'],
  ['dot', 'dot'],
  ['gv', 'dot'],
  ['mmd', 'mermaid'],
  ['mermaid', 'mermaid'],
]);

function notAGraph(message: string): GraphError {
  return new GraphError('not-a-graph', message);
}

/** The name of the first element, or of the document type. */
function rootOf(head: string): string | undefined {
  return /^<(?:!doctype\s+)?(?:[\w.-]+:)?([\w.-]+)(?=[\s/>[]|$)/i.exec(head.replace(XML_PROLOG, ''))?.[1];
}

/** Servers answer a wrong address with a page, whatever format was asked for. */
export function refuseHtml(text: string): void {
  const head = text.slice(0, HEAD);
  const root = rootOf(head) ?? '';
  if (!/^(html|head|body|title|meta|script|link|div|h1|p|pre|br)$/i.test(root)) return;
  // Markdown may start with a tag too.
  if (!/^html$/i.test(root) && firstFence(text, 'mermaid')) return;
  const title = /<title>([^<]+)/i.exec(head)?.[1].trim();
  throw notAGraph(
    `The file is an HTML page${title ? ` (${quote(title)})` : ''}, not a graph. Check its address.`,
  );
}

function withoutComments(head: string): string {
  return head.replace(DOT_COMMENTS, (part) => (part[0] === '"' ? part : ' ')).trimStart();
}

/** The code block that holds the graph of a Markdown text. A Mermaid block goes first, and its reader finds it. */
export function graphFence(text: string, { name, format }: ReadOptions): Fence | undefined {
  const [first] = fencesOf(text);
  if (!first || (!format && firstFence(text, 'mermaid')) || format === 'mermaid') return undefined;
  // A label or a cell may hold Markdown of its own.
  const before = text.slice(0, first.start);
  const code = withoutComments(before.slice(0, HEAD));
  const isInside = DOT.test(code) || GML.test(code) || /^(graphml|gexf)$/i.test(rootOf(before) ?? '');
  if (isInside || (/sv$/.test(format || extensionOf(name)) && before.trim().includes('\n'))) return undefined;
  const hasTable = hasMarkdownTable(text);
  return [...fencesOf(text)].find(({ language, start, end }) => {
    const isJson = /^(json.*|ndjson|)$/.test(language) && JSON_START.test(text.slice(start, end));
    // Beside a table, JSON is as likely to be a sample of something else.
    if (isJson) return !hasTable || /"(nodes|links|edges)"/i.test(text.slice(start, end));
    return /^(dot|graphviz)$/.test(language) || (/^[ct]sv$/.test(language) && !hasTable);
  });
}

export function sniff(text: string, name: string | undefined): string {
  const head = text.trimStart().slice(0, HEAD);
  const extension = extensionOf(name);
  const root = rootOf(head);
  if (root && /^(graphml|gexf)$/i.test(root)) return root.toLowerCase();
  const code = withoutComments(head);
  const isTable = /^(csv|tsv)$/.test(extension);
  if (!isTable && isMermaid(head)) return 'mermaid';
  if (EXTENSIONS.get(extension) === 'mermaid' && isBareGraph(head)) return 'mermaid';
  // A label or a cell may hold Markdown of its own.
  if (!isTable && !DOT.test(code) && !GML.test(code) && firstFence(text, 'mermaid')) return 'mermaid';
  if (/^(md|markdown)$/.test(extension) && hasMarkdownTable(text)) return 'markdown';
  if (/^<[?!]/.test(head) || (root && /^<[^>]*>\s*(<|$)|^<[^>]*=/.test(head) && !/^\S+ <\S+\s/.test(head))) {
    // The XML reader says what is wrong with it, or what its root is.
    return extension === 'gexf' ? 'gexf' : 'graphml';
  }
  if (DOT.test(code)) return 'dot';
  if (GML.test(code)) return 'gml';
  refuseOtherFormat(head, name);
  if (/^(strict\s+)?digraph\s|^strict\s+graph\s/i.test(code)) return 'dot';
  if (!isTable && isBareGraph(head) && !/^(dot|gv|gml)$/.test(extension)) return 'mermaid';
  if (
    !isTable &&
    !hasMarkdownTable(head) &&
    /^([{[]|(var|let|const|export) [^\n]*[{[]|\w+\(\s*[{[])/.test(code)
  )
    return 'json';
  if (/^(graphml|gexf)$/.test(extension)) return extension;
  // The table reader finds the delimiter, and refuses what is no table.
  return EXTENSIONS.get(extension) ?? lineFormatOf(text, head, isTable) ?? 'csv';
}
