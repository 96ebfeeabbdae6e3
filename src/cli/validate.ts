/** `graph-view validate` */
import { error, warning, type Problem } from '../support/problems.js';
import { expand, isFolder, loadFile, STDIN } from './files.js';
import type { Call } from './options.js';
import { counted, hasError, paint, printableJson, printProblems, shownPath } from './output.js';
import { loadSchema, type SchemaCheck } from './schema.js';

/** The format and the counts are null for a file that could not be read. */
interface Result {
  file: string;
  valid: boolean;
  format: string | null;
  nodes: number | null;
  links: number | null;
  clusters: number | null;
  problems: Problem[];
}

async function check(file: string, call: Call, checkSchema: SchemaCheck | undefined): Promise<Result> {
  const { bytes, graph, format, problems } = (await isFolder(file))
    ? { problems: [error('unreadable', 'The folder holds no graph files, or cannot be read.')] }
    : await loadFile(file, call.read);
  if (checkSchema && bytes) {
    const found = await checkSchema(bytes, { ...call.read, name: file === STDIN ? undefined : file });
    if (found) problems.push(...found);
    else if (graph)
      problems.push(warning('schema-skipped', 'The file is not JSON, so the schema does not apply.'));
  }
  const [nodes = null, links = null, clusters = null] = graph
    ? [graph.nodes, graph.links, graph.clusters].map((list) => list.length)
    : [];
  return { file, valid: !hasError(problems), format: format ?? null, nodes, links, clusters, problems };
}

function print({ file, valid, format, nodes, links, clusters, problems }: Result): void {
  const { stdout } = process;
  if (format) {
    const counts = [
      counted(nodes!, 'node'),
      counted(links!, 'link'),
      clusters && counted(clusters, 'cluster'),
    ];
    const verdict = valid ? paint('valid', 'ok', stdout) : paint('not valid', 'error', stdout);
    stdout.write(`${shownPath(file)}: ${[format, ...counts, verdict].filter(Boolean).join(', ')}\n`);
  }
  printProblems(problems, file, stdout);
}

export async function validate(call: Call): Promise<number> {
  const checkSchema = call.schema === undefined ? undefined : await loadSchema(call.schema);
  const results: Result[] = [];
  for (const file of (await Promise.all(call.paths.map(expand))).flat()) {
    const result = await check(file, call, checkSchema);
    results.push(result);
    if (!call.json) print(result);
  }
  const failed = results.filter(({ valid }) => !valid).length;
  if (call.json) process.stdout.write(`${printableJson(results, 2)}\n`);
  else if (results.length > 1)
    process.stdout.write(`${counted(results.length, 'file')}, ${failed} not valid\n`);
  return failed > 0 ? 1 : 0;
}
