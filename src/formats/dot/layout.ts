/** What a DOT file asks of its layout. */
import { RANK_KINDS } from '../../model/data.js';
import type {
  Direction,
  Fields,
  LayoutName,
  LinkShape,
  StoredLayout,
  StoredLinkLayout,
} from '../../model/data.js';
import { givenIds, IdMaker, ownId } from '../../model/identity.js';
import { eachInSteps, isBreak, type Steps } from '../../support/slices.js';
import { flagOf, numberOf, POINTS_PER_INCH, textOf } from './attributes.js';
import { isCluster, type Clusters } from './clusters.js';
import { endOf, type Ports } from './links.js';
import type { DotAttributes, DotEdge, DotGraph, DotNode, DotSubgraph } from './parse.js';
import { routeOf } from './positions.js';

const DIRECTIONS = new Map<unknown, Direction>([
  ['TB', 'down'],
  ['LR', 'right'],
  ['BT', 'up'],
  ['RL', 'left'],
]);
const LINK_SHAPES = new Map<unknown, LinkShape>([
  ['ortho', 'orthogonal'],
  ...['line', 'polyline', 'false', 'no', '0'].map((word) => [word, 'straight'] as const),
]);
const MAX = { minLength: 100, weight: 1e6, gap: 100 };

const wordOf = (attributes: DotAttributes, name: string): string | undefined =>
  textOf(attributes, name)?.trim().toLowerCase();

function within(attributes: DotAttributes, name: string, most: number): number | undefined {
  const number = numberOf(attributes, name);
  return number === undefined ? undefined : Math.max(0, Math.min(number, most));
}

/** Without the keys that are unset or empty. Undefined if that leaves none. */
function said<T extends object>(values: T): T | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined && value.length !== 0);
  return entries.length > 0 ? (Object.fromEntries(entries) as T) : undefined;
}

function subgraphsOf(holder: DotSubgraph): DotSubgraph[] {
  return [...holder.children.values()].flatMap((subgraph) => [subgraph, ...subgraphsOf(subgraph)]);
}

const namesOf = (nodes: Iterable<DotNode>): string[] => Array.from(nodes, ({ name }) => name);

export function directionOf({ root }: DotGraph): Direction | undefined {
  return DIRECTIONS.get(textOf(root.attributes, 'rankdir'));
}

export function layoutNameOf({ root, isDirected }: DotGraph, hasPositions: boolean): LayoutName {
  const engine = wordOf(root.attributes, 'layout');
  if (engine) return engine === 'dot' ? 'layered' : 'force';
  const hasLayers =
    isDirected ||
    textOf(root.attributes, 'rankdir') ||
    [root, ...subgraphsOf(root)].some(({ attributes }) => textOf(attributes, 'rank'));
  return hasLayers && !hasPositions ? 'layered' : 'force';
}

/** As in Graphviz, a cluster's own `rank` counts only with `newrank`. */
function ranksOf({ root }: DotGraph): StoredLayout['ranks'] {
  const ranksClusters = flagOf(root.attributes, 'newrank');
  return subgraphsOf(root).flatMap((subgraph) => {
    const word = wordOf(subgraph.attributes.has('rank') ? subgraph.attributes : subgraph.inherited, 'rank');
    const kind = RANK_KINDS.find((each) => each === word);
    if (!kind || subgraph.members.size === 0 || (isCluster(subgraph) && !ranksClusters)) return [];
    return { kind, nodes: namesOf(subgraph.members) };
  });
}

function orderedOf({ root, nodes }: DotGraph): string[] {
  const isOrdered = ({ attributes }: DotNode | DotSubgraph): boolean =>
    wordOf(attributes, 'ordering') === 'out';
  if (isOrdered(root)) return [...nodes.keys()];
  const members = subgraphsOf(root).flatMap((subgraph) => (isOrdered(subgraph) ? [...subgraph.members] : []));
  return namesOf(new Set([...members, ...[...nodes.values()].filter(isOrdered)]));
}

function alignedOf({ nodes }: DotGraph): string[][] {
  const groups = new Map<string, string[]>();
  for (const { name, attributes } of nodes.values()) {
    const group = textOf(attributes, 'group');
    if (group && !groups.get(group)?.push(name)) groups.set(group, [name]);
  }
  return [...groups.values()];
}

/** What has been read of the file's items. `links` are in the order of the graph's edges. */
interface Items {
  links: Fields[];
  ports: Ports;
  clusters: Clusters;
  hasShapes: boolean;
}

function hintOf(
  edge: DotEdge,
  { root }: DotGraph,
  items: Items,
  isLayered: boolean,
): Omit<StoredLinkLayout, 'id'> | undefined {
  const { attributes } = edge;
  if (attributes.size === 0) return undefined;
  const cluster = (key: string): string | undefined =>
    flagOf(root.attributes, 'compound')
      ? items.clusters.idByName.get(textOf(attributes, key) ?? '')
      : undefined;
  const minLength = within(attributes, 'minlen', MAX.minLength);
  return said({
    minLength: minLength && Math.floor(minLength),
    // In a network, a weight is a measurement and not a wish.
    weight: isLayered ? within(attributes, 'weight', MAX.weight) : undefined,
    constraint: flagOf(attributes, 'constraint') === false ? (false as const) : undefined,
    sourceSide: endOf(edge, 'tail', items.ports).side,
    targetSide: endOf(edge, 'head', items.ports).side,
    sourceCluster: cluster('ltail'),
    targetCluster: cluster('lhead'),
  });
}

/** What `read` finds for each edge, under its link's id. A link without one gets the id that the model would give it. */
function* byLink<T>(
  { edges }: DotGraph,
  links: Fields[],
  read: (edge: DotEdge) => T | undefined,
): Steps<(T & { id: string })[]> {
  const found: (T | undefined)[] = [];
  yield* eachInSteps(edges, (edge) => found.push(read(edge)));
  if (!found.some(Boolean)) return [];
  const maker = new IdMaker(givenIds(links));
  const used = new Set<string>();
  const named: (T & { id: string })[] = [];
  for (const [index, link] of links.entries()) {
    if (isBreak(index)) yield;
    const own = ownId(link);
    const id = own === undefined || used.has(own) ? maker.make(own ?? `${link.source}->${link.target}`) : own;
    if (own !== undefined) used.add(own);
    const entry = found[index];
    if (!entry) continue;
    link.id ??= id;
    named.push({ id, ...entry });
  }
  return named;
}

/** Undefined for a force-directed graph that asks for nothing. */
export function* layoutOf(graph: DotGraph, name: LayoutName, items: Items): Steps<StoredLayout | undefined> {
  const { attributes } = graph.root;
  const isLayered = name === 'layered';
  const gap = (key: string): number | undefined => {
    const inches = within(attributes, key, MAX.gap);
    return inches && Math.round(inches * POINTS_PER_INCH);
  };
  const wishes = said({
    direction: directionOf(graph),
    linkShape: LINK_SHAPES.get(wordOf(attributes, 'splines')),
    layerGap: gap('ranksep'),
    nodeGap: gap('nodesep'),
    ranks: ranksOf(graph),
    links: yield* byLink(graph, items.links, (edge) => hintOf(edge, graph, items, isLayered)),
    ordered: orderedOf(graph),
    aligned: isLayered ? alignedOf(graph) : undefined,
  });
  const routes = attributes.has('bb') ? yield* byLink(graph, items.links, routeOf) : [];
  // In the force layout, even an empty list of routes keeps links clear of the shapes.
  if (routes.length > 0 || (items.hasShapes && !isLayered))
    return { name, ...(items.hasShapes && !isLayered && { diagram: true }), ...wishes, routes };
  return wishes || isLayered ? { name, ...wishes } : undefined;
}
