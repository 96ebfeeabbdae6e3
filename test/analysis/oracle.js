/** The same graph for graphology, whose measures are the oracle. */
import Graph from 'graphology';
import louvain from 'graphology-communities-louvain';
import betweenness from 'graphology-metrics/centrality/betweenness.js';
import pagerank from 'graphology-metrics/centrality/pagerank.js';
import { normalize } from '../../src/model/normalize.js';
import { seededRandom } from '../bench/graphs.js';

/**
 * A multigraph. It is undirected where no link has one arrowhead. Otherwise it is directed, and has a link without one
 * once each way, since graphology's Louvain takes no mixed graph.
 */
export function toGraphology(data) {
  const { nodes, links } = normalize(data, () => {});
  const isOneWay = ({ arrows }) => arrows === 'head' || arrows === 'tail';
  const directed = links.some(isOneWay);
  const graph = new Graph({ multi: true, type: directed ? 'directed' : 'undirected' });
  for (const { id } of nodes) graph.addNode(id);
  for (const link of links) {
    const ends = [link.source.id, link.target.id];
    const weight = Number(link.data.weight ?? 1);
    if (!(weight > 0)) continue;
    graph.addEdge(...(link.arrows === 'tail' ? ends.toReversed() : ends), { weight });
    if (directed && !isOneWay(link) && ends[0] !== ends[1]) graph.addEdge(...ends.toReversed(), { weight });
  }
  return graph;
}

/** Modularity by its definition, for a map from ids to communities. */
export function modularity(graph, communities) {
  const [leaving, arriving] = [new Map(), new Map()];
  let [inside, total] = [0, 0];
  const add = (from, to, weight) => {
    leaving.set(from, (leaving.get(from) ?? 0) + weight);
    arriving.set(to, (arriving.get(to) ?? 0) + weight);
    total += weight;
    if (from === to) inside += weight;
  };
  graph.forEachEdge((_, { weight }, source, target) => {
    add(communities.get(source), communities.get(target), weight);
    if (graph.type === 'undirected') add(communities.get(target), communities.get(source), weight);
  });
  const byChance = [...leaving].reduce((sum, [group, out]) => sum + out * (arriving.get(group) ?? 0), 0);
  return total && inside / total - byChance / total ** 2;
}

const toMap = (values) => new Map(Object.entries(values));

export const oracle = {
  communities: (graph, seed = 1) => toMap(louvain(graph, { rng: seededRandom(seed) })),
  // Its default tolerance grows with the graph, and stops it well short of six digits.
  pagerank: (graph) => toMap(pagerank(graph, { tolerance: 1e-12 / graph.order, maxIterations: 1000 })),
  betweenness: (graph) => toMap(betweenness(graph)),
};

export function largestDifference(ours, theirs) {
  return [...theirs].reduce((most, [id, value]) => Math.max(most, Math.abs(ours.get(id) - value)), 0);
}
