import type { StoredGraph } from '../model/data.js';
import { normalizeSteps } from '../model/normalize.js';
import {
  GraphError,
  ProblemList,
  problemOf,
  type SourceLocation,
  type Problem,
} from '../support/problems.js';
import { runInSlices } from '../support/slices.js';
import { toStored } from '../model/stored.js';
import { DECODING } from './lazy.js';
import { parse } from './parse.js';
import { placed } from './place.js';
import type { GraphSource, ListName, Loaded, Parsed, ReadOptions } from './types.js';

export type { GraphSource, Loaded, ReadOptions };

export interface ReadResult {
  graph: StoredGraph;
  problems: Problem[];
  format: string;
}

/** A combining mark, or a part of a Korean syllable. */
const MAY_BE_DECOMPOSED = /[\p{M}\u1160-\u11ff]/u;

async function placeOfEntry(parsed: Parsed, entry = ''): Promise<SourceLocation | undefined> {
  const [, list, index] = /^(nodes|links|clusters)\[(\d+)\]$/.exec(entry) ?? [];
  try {
    return list ? await parsed.placeOf?.(list as ListName, Number(index)) : undefined;
  } catch {
    // The graph is read by now, and a problem without its line is better than no graph.
    return undefined;
  }
}

/** Reads a graph in any format. Rejects with a `GraphError` where nothing is readable. */
export async function loadGraph(source: GraphSource, options: ReadOptions = {}): Promise<Loaded> {
  const list = new ProblemList();
  const context = { options, report: list.report };
  try {
    const parsed = await parse(source, context);
    const entries = new WeakMap<Problem, string>();
    const steps = normalizeSteps(parsed.data, list.report, (problem, entry) => entries.set(problem, entry));
    const graph = await runInSlices(steps, options.signal);
    const ids = graph.nodes.map(({ id }) => id.toLowerCase());
    if (new Set(ids).size < ids.length || ids.some((id) => MAY_BE_DECOMPOSED.test(id)))
      (await DECODING.loadOrReport(list.report))?.reportSpellings(graph, list.report);
    const problems: Problem[] = [];
    for (const problem of list.all) {
      const place = await placeOfEntry(parsed, entries.get(problem) ?? problem.where);
      problems.push(placed({ ...problem, ...place }, options.name));
    }
    return { graph, problems, format: parsed.format };
  } catch (thrown) {
    options.signal?.throwIfAborted();
    const problem = placed(problemOf(thrown, 'unreadable', 'The data could not be read'), options.name);
    throw new GraphError(problem.code, problem.message, problem);
  }
}

/** Reads a graph in any format into the stored format. Rejects with a `GraphError` where nothing is readable. */
export async function readGraph(source: GraphSource, options: ReadOptions = {}): Promise<ReadResult> {
  const { graph, problems, format } = await loadGraph(source, options);
  return { graph: toStored(graph), problems, format };
}
