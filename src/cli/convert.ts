/** `graph-view convert` */
import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { layoutGraph } from '../scene/layout-graph.js';
import type { StoredGraph } from '../model/data.js';
import { toStored } from '../model/stored.js';
import { causeOf, isFolder, loadFile, STDIN } from './files.js';
import { UsageError, type Call } from './options.js';
import { hasError, printableJson, printProblems } from './output.js';

const ITEMS_A_PIECE = 1000;

/** JSON with an item on each line, which suits diffs and line numbers. In pieces, as the whole may not fit a string. */
function* serialize(graph: StoredGraph): Generator<string> {
  yield `{\n  "version": ${graph.version}`;
  if (graph.title) yield `,\n  "title": ${printableJson(graph.title)}`;
  for (const name of ['nodes', 'links', 'clusters'] as const) {
    const items = graph[name];
    yield `,\n  "${name}": [`;
    for (let start = 0; start < items.length; start += ITEMS_A_PIECE) {
      const lines = items.slice(start, start + ITEMS_A_PIECE).map((item) => `\n    ${printableJson(item)}`);
      yield (start ? ',' : '') + lines.join(',');
    }
    yield items.length > 0 ? '\n  ]' : ']';
  }
  if (graph.layout) yield `,\n  "layout": ${printableJson(graph.layout).replaceAll('{"id":', '\n    $&')}`;
  yield '\n}\n';
}

async function write(graph: StoredGraph, output: string): Promise<void> {
  const isFile = output !== STDIN;
  try {
    await pipeline(Readable.from(serialize(graph)), isFile ? createWriteStream(output) : process.stdout, {
      end: isFile,
    });
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw new Error(`${isFile ? output : 'The output'} cannot be written: ${causeOf(thrown)}.`, {
      cause: thrown,
    });
  }
}

export async function convert({ paths: [path], read, layout, output = STDIN }: Call): Promise<number> {
  if (await isFolder(path)) throw new UsageError(`convert takes a file, but ${path} is a folder.`);
  const { graph, problems } = await loadFile(path, read);
  printProblems(problems, path, process.stderr);
  if (graph) await write(layout ? await layoutGraph(toStored(graph), layout) : toStored(graph), output);
  return hasError(problems) ? 1 : 0;
}
