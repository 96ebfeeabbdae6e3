/** Graphviz's DOT. */
import { isBreak, type Steps } from '../../support/slices.js';
import { Draft } from '../shared/draft.js';
import { Expansion } from '../shared/expansion.js';
import { put } from '../shared/put.js';
import type { ReadContext, Parsed } from '../types.js';
import { textOf } from './attributes.js';
import { readClusters } from './clusters.js';
import { chargeAttributes } from './expansion.js';
import { plainLabel } from './labels.js';
import { directionOf, layoutNameOf, layoutOf } from './layout.js';
import { linkOf } from './links.js';
import { nodeOf, type NodeContext } from './nodes.js';
import { DotGraph, type DotNode } from './parse.js';
import { pixelsPerUnit, place, positionOf } from './positions.js';
import { Tokens } from './tokens.js';

function* parse(text: string, draft: Draft): Steps<DotGraph> {
  const tokens = new Tokens(text, (message, offset) => draft.warn('syntax', message, offset));
  const graph = new DotGraph(tokens, new Expansion(text.length));
  yield* graph.parse();
  tokens.take(';');
  if (tokens.is('strict', 'graph', 'digraph')) draft.warnOfSecondGraph(tokens.start);
  else if (!tokens.is('end')) throw tokens.unexpected('the end of the file after the last "}"');
  return graph;
}

function contextOf(graph: DotGraph, nodes: DotNode[], isLayered: boolean): NodeContext {
  const { name = '', attributes } = graph.root;
  const isLaidOut = attributes.has('bb');
  const isShaped = (node: DotNode): boolean =>
    !!(textOf(node.attributes, 'shape') ?? node.attributes.get('label')?.isHtml);
  return {
    graphName: name,
    isLaidOut,
    hasShapes: isLayered || isLaidOut || nodes.some(isShaped),
    isSideways: /left|right/.test(directionOf(graph) ?? ''),
  };
}

/** `hide` also hides a node's links, which Graphviz draws. So it is for invisible nodes that have no visible link. */
function hiddenNodes({ edges }: DotGraph, nodes: DotNode[]): Set<DotNode> {
  const isInvisible = ({ attributes }: Pick<DotNode, 'attributes'>): boolean =>
    !!textOf(attributes, 'style')?.includes('invis');
  const hidden = new Set(nodes.filter(isInvisible));
  for (const edge of hidden.size > 0 ? edges : []) {
    if (!isInvisible(edge)) for (const end of [edge.tail, edge.head]) hidden.delete(end);
  }
  return hidden;
}

export function* read(text: string, { report }: ReadContext): Steps<Parsed> {
  const draft = new Draft(text, report);
  const graph = yield* parse(text, draft);
  yield* chargeAttributes(graph, draft.expansion);
  const nodes = [...graph.nodes.values()];
  const positions = nodes.map(({ attributes }) => positionOf(attributes));
  const given = positions.filter((position) => position !== undefined);
  const scale = pixelsPerUnit(graph, given);
  const name = layoutNameOf(graph, given.length > 0);
  const context = contextOf(graph, nodes, name === 'layered');
  const clusters = readClusters(graph.root, draft);
  const hidden = hiddenNodes(graph, nodes);

  const ports = new Map<DotNode, string[]>();
  for (const [index, node] of nodes.entries()) {
    if (isBreak(index)) yield;
    const [fields, names] = nodeOf(node, context);
    const position = positions[index];
    if (position) place(fields, position, scale);
    if (names.length > 0) ports.set(node, names);
    if (hidden.has(node)) put(fields, 'hide', true);
    put(fields, 'cluster', clusters.homes.get(node));
    draft.add('nodes', fields, node.offset);
  }
  for (const edge of graph.edges) {
    if (isBreak(draft.data.links.length)) yield;
    draft.add('links', linkOf(edge, context.graphName, graph.isDirected, ports), edge.offset);
  }
  const layout = yield* layoutOf(graph, name, {
    links: draft.data.links,
    ports,
    clusters,
    hasShapes: context.hasShapes,
  });
  const label = graph.root.attributes.get('label');
  const title = label && plainLabel(label, { G: context.graphName });
  return { ...draft.finish(), data: { ...draft.data, ...(layout && { layout }), ...(title && { title }) } };
}
