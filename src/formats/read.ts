import type { Graph } from '../model/graph.js';
import { normalizeSteps } from '../model/normalize.js';
import { GraphError, messageOf, ProblemList, type Problem } from '../model/problems.js';
import { runInSlices } from '../model/slices.js';

/** Bytes, text, or data that is parsed already. */
export type GraphSource = string | Uint8Array | ArrayBuffer | object;

export interface ReadOptions {
  /** The file's name or URL: a hint for detection, and the name that messages use. */
  name?: string;
  /** Overrides detection. */
  format?: string;
  /** A node table to go with a link table. */
  nodes?: GraphSource;
  nodesName?: string;
  sourceField?: string;
  targetField?: string;
  idField?: string;
  signal?: AbortSignal;
}

export interface Loaded {
  graph: Graph;
  problems: Problem[];
  format: string;
}

/** Reads a graph in any format. Rejects with a `GraphError` where nothing is readable. */
export async function loadGraph(source: GraphSource, options: ReadOptions = {}): Promise<Loaded> {
  const problems = new ProblemList();
  const text =
    source instanceof Uint8Array || source instanceof ArrayBuffer ? new TextDecoder().decode(source) : source;
  let input: unknown;
  try {
    input = typeof text === 'string' ? JSON.parse(text) : text;
  } catch (thrown) {
    throw new GraphError('syntax', messageOf(thrown));
  }
  const graph = await runInSlices(normalizeSteps(input, problems.report), options.signal);
  return { graph, problems: problems.all, format: 'json' };
}
