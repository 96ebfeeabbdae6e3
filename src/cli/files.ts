/** Finds and reads the files that a call names. */
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { loadGraph, type Loaded, type ReadOptions } from '../formats/read.js';
import { extensionOf } from '../formats/place.js';
import { checkLimit } from '../support/limits.js';
import { GraphError, messageOf, problemOf, type Problem } from '../support/problems.js';

export const STDIN = '-';
const GRAPH_EXTENSIONS =
  /^(json|jsonl|ndjson|canvas|cyjs|jgf|graphml|gexf|xml|gml|dot|gv|mmd|mermaid|csv|tsv|txt|xlsx|edgelist|edges|adjlist|tgf|lgl)$/;

/** The system's own words, without the code and the call that Node adds. */
export function causeOf(thrown: unknown): string {
  return getSystemErrorMap().get((thrown as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(thrown);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    if (path !== STDIN) checkLimit('bytes', (await stat(path)).size);
    // A pipe has no size to ask for.
    for await (const piece of path === STDIN ? process.stdin : createReadStream(path)) {
      pieces.push(piece);
      checkLimit('bytes', (size += piece.length));
    }
  } catch (thrown) {
    const { code, message } =
      thrown instanceof GraphError
        ? thrown
        : { code: 'unreadable', message: `The file cannot be read: ${causeOf(thrown)}.` };
    throw new GraphError(code, message, { file: path });
  }
  return Buffer.concat(pieces);
}

/** The graph files in a folder and below, in order of name. Links to folders are not followed. */
async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const files: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    // A folder that cannot be listed stays in the list, so that it is reported.
    if (entry.isDirectory()) files.push(...(await filesIn(path).catch(() => [path])));
    else if (GRAPH_EXTENSIONS.test(extensionOf(entry.name))) files.push(path);
  }
  return files;
}

/** The path itself, unless it is a folder with graph files in it. */
export async function expand(path: string): Promise<string[]> {
  const files = await filesIn(path).catch(() => []);
  return files.length > 0 ? files : [path];
}

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

export interface Outcome extends Partial<Loaded> {
  bytes?: Uint8Array;
  problems: Problem[];
}

/** Never rejects: what cannot be read has no graph, and a problem that says why. */
export async function loadFile(path: string, options: ReadOptions): Promise<Outcome> {
  let bytes: Uint8Array | undefined;
  try {
    bytes = await readBytes(path);
    const nodes = options.nodesName === undefined ? undefined : await readBytes(options.nodesName);
    return {
      bytes,
      ...(await loadGraph(bytes, { ...options, nodes, name: path === STDIN ? undefined : path })),
    };
  } catch (thrown) {
    return { bytes, problems: [problemOf(thrown, 'unreadable', 'The file cannot be read')] };
  }
}
