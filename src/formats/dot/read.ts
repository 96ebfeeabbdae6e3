/** Graphviz's DOT. */
import { IdMaker } from '../../model/identity.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { Draft } from '../shared/draft.js';
import { put } from '../shared/put.js';
import type { ReadContext, Parsed } from '../types.js';
import { clusterOf, linkOf, nodeOf } from './items.js';
import { DotGraph, type DotNode, type DotSubgraph } from './parse.js';
import { Tokens } from './tokens.js';

function isCluster({ name = '', attributes }: DotSubgraph): boolean {
  return /^cluster/i.test(name) || /^(true|yes|1)$/i.test(attributes.get('cluster')?.text ?? '');
}

/** Adds the clusters to the draft. Each node goes to the first cluster that names it, and there to the innermost. */
function readClusters(root: DotSubgraph, draft: Draft): Map<DotNode, string> {
  const homes = new Map<DotNode, string>();
  const ids = new IdMaker(new Set());
  const visit = (holder: DotSubgraph, parent?: string): void => {
    for (const subgraph of holder.children.values()) {
      const id = isCluster(subgraph) ? ids.make(subgraph.name ?? 'cluster') : undefined;
      if (id !== undefined) {
        draft.add('clusters', { ...clusterOf(subgraph), id, parent }, subgraph.offset);
        for (const node of subgraph.members) if (homes.get(node) === parent) homes.set(node, id);
      }
      visit(subgraph, id ?? parent);
    }
  };
  visit(root);
  return homes;
}

export function* read(text: string, { report }: ReadContext): Steps<Parsed> {
  const draft = new Draft(text, report);
  const tokens = new Tokens(text, (message, offset) => draft.warn('syntax', message, offset));
  const graph = new DotGraph(tokens);
  yield* graph.parse();
  tokens.take(';');
  if (tokens.is('strict', 'graph', 'digraph')) draft.warnOfSecondGraph(tokens.start);
  else if (!tokens.is('end')) throw tokens.unexpected('the end of the file after the last "}"');

  const { name = '', attributes } = graph.root;
  const homes = readClusters(graph.root, draft);
  for (const node of graph.nodes.values()) {
    if (isBreak(draft.data.nodes.length)) yield;
    const fields = nodeOf(node, name, attributes.has('bb'));
    put(fields, 'cluster', homes.get(node));
    draft.add('nodes', fields, node.offset);
  }
  for (const edge of graph.edges) {
    if (isBreak(draft.data.links.length)) yield;
    draft.add('links', linkOf(edge, name, graph.isDirected), edge.offset);
  }
  return draft.finish();
}
