/** The measures as functions of plain data. Each works in slices, and gives a number for each node's id. */
import type { Fields, GraphData, StoredLink } from '../model/data.js';
import type { Metric } from '../model/graph.js';
import { normalizeSteps } from '../model/normalize.js';
import { GraphError, quote, type Report } from '../support/problems.js';
import { runInSlices } from '../support/slices.js';
import { isRecord, NUMBER, numberArgument, numberKind, SIZE } from '../support/value-checks.js';
import { METHODS } from './measures.js';
import { checkedWeights, networkOf, type Weight } from './network.js';

export interface MeasureOptions<L = Fields> {
  /** A field of the links, by default `weight`, or a function of a link. With false, all links weigh 1. */
  weight?: Weight<StoredLink<L>>;
  /** Whether the links that do not say so themselves lead one way. */
  directed?: boolean;
  /** For communities, and for the sample of betweenness. */
  seed?: number;
  /** For betweenness: from how many nodes paths are followed. With `Infinity` it is exact at any size. */
  samples?: number;
  signal?: AbortSignal;
}

const OPTIONS = ['weight', 'directed', 'seed', 'samples', 'signal'];
const COUNT = numberKind('a number of 1 or more', 1, Infinity);

const refuseErrors: Report = ({ severity, code, message, where }) => {
  if (severity === 'error') throw new GraphError(code, message, where);
};

async function measure<N, L>(
  name: Metric,
  data: GraphData<N, L>,
  options: MeasureOptions<L> = {},
): Promise<Map<string, number>> {
  if (!isRecord(options as unknown))
    throw new GraphError('invalid-option', `The options must be an object, but are ${quote(options)}.`);
  for (const key of Object.keys(options).filter((key) => !OPTIONS.includes(key)))
    throw new GraphError(
      'invalid-option',
      `There is no option ${quote(key)}. The options are ${OPTIONS.join(', ')}.`,
    );
  const { weight = true, directed, signal } = options;
  const seed = numberArgument(options.seed ?? 1, 'seed');
  const samples =
    options.samples === undefined ? undefined : numberArgument(options.samples, 'samples', COUNT);
  const weightOf = checkedWeights(name !== 'component' && weight, name === 'weightedDegree' ? NUMBER : SIZE);
  signal?.throwIfAborted();
  const graph = await runInSlices(normalizeSteps(data, refuseErrors), signal);
  const network = await runInSlices(networkOf(graph, !!directed, weightOf), signal);
  const column = await runInSlices(METHODS[name](network, { seed, samples }), signal);
  return new Map(graph.nodes.map(({ id, index }) => [id, column[index]]));
}

type MeasureFunction = <N = Fields, L = Fields>(
  data: GraphData<N, L>,
  options?: MeasureOptions<L>,
) => Promise<Map<string, number>>;

/** Groups of nodes that are linked more among themselves than to the rest, numbered from 0 for the largest. */
export const communities: MeasureFunction = (data, options) => measure('community', data, options);
/** The parts that hang together, whichever way the links lead, numbered from 0 for the largest. */
export const components: MeasureFunction = (data, options) => measure('component', data, options);
/** The share of its time that a random walk along the links spends at each node. */
export const pagerank: MeasureFunction = (data, options) => measure('pagerank', data, options);
/** The share of the shortest paths between other nodes that pass each node. A weight is a length. */
export const betweenness: MeasureFunction = (data, options) => measure('betweenness', data, options);
/** The sum of the weights of each node's links. */
export const weightedDegree: MeasureFunction = (data, options) => measure('weightedDegree', data, options);
