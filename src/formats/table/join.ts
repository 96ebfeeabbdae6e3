/** Reads a node table, and joins it to a graph that has been read. */
import { GraphError, problemOf } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import { isRecord } from '../../support/value-checks.js';
import { contentOf } from '../decode.js';
import { renamed } from '../json/links.js';
import { parseJson } from '../json/read.js';
import { hasMarkdownTable } from '../lines/detect.js';
import { refuseHtml } from '../sniff.js';
import type { ReadContext, GraphSource, Parsed } from '../types.js';
import { tablesIn } from './markdown.js';
import { endsOf, mergeNodes, tableNodes, type NodeList } from './merge.js';
import { nodeHeaderTest } from './nodes.js';
import { nodeTableOf, type NamedTable } from './several.js';
import { reportComments } from './strays.js';
import { readTable } from './table.js';
import type { sheetsIn } from './workbook.js';

type LoadWorkbooks = () => Promise<{ sheetsIn: typeof sheetsIn }>;

function listed(value: unknown, context: ReadContext): NodeList {
  const nodes = isRecord(value) ? (value[context.options.nodesKey ?? 'nodes'] ?? value.nodes) : value;
  if (Array.isArray(nodes)) return { nodes: renamed({ nodes }, context).nodes as unknown[] };
  throw new GraphError('not-a-graph', 'As JSON, a node table is a list of nodes, or an object with "nodes".');
}

async function readNodes(
  source: GraphSource,
  ends: Set<string>,
  context: ReadContext,
  loadWorkbooks: LoadWorkbooks,
): Promise<NodeList> {
  const { options } = context;
  const content = await contentOf(source, context);
  const fromOneOf = (tables: NamedTable[]): Promise<NodeList> =>
    runInSlices(tableNodes(nodeTableOf(tables, options) ?? tables[0], ends, context), options.signal);
  if (content instanceof Uint8Array) return fromOneOf(await (await loadWorkbooks()).sheetsIn(content));
  if (typeof content !== 'string') return listed(content, context);
  if (/^\s*(\{\s*"|\[\s*[{"\]])/.test(content))
    return listed(await parseJson(content, context.report), context);
  refuseHtml(content);
  if (hasMarkdownTable(content)) return fromOneOf(await runInSlices(tablesIn(content), options.signal));
  const table = readTable(content, nodeHeaderTest(options), options);
  reportComments(table, context);
  return runInSlices(tableNodes(table, ends, context), options.signal);
}

export async function joinNodes(
  parsed: Parsed,
  source: GraphSource,
  { options, report }: ReadContext,
  loadWorkbooks: LoadWorkbooks,
): Promise<Parsed> {
  if (!isRecord(parsed.data)) return parsed;
  const file = options.nodesName || 'node table';
  try {
    const table = await readNodes(
      source,
      endsOf(parsed.data),
      {
        options: { ...options, name: file, format: undefined, charset: options.nodesCharset },
        report: (problem) => report({ ...problem, file }),
      },
      loadWorkbooks,
    );
    return mergeNodes(parsed, table, { file });
  } catch (thrown) {
    const problem = { ...problemOf(thrown, 'unreadable', 'The node table could not be read'), file };
    if (problem.code.startsWith('limit-')) throw new GraphError(problem.code, problem.message, problem);
    // The links can be drawn without it.
    report(problem);
    return parsed;
  }
}
