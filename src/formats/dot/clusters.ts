/** The subgraphs that are clusters. */
import type { Fields } from '../../model/data.js';
import { IdMaker } from '../../model/identity.js';
import { isSeeThrough, isPale, luminanceOf } from '../shared/colors.js';
import type { Draft } from '../shared/draft.js';
import { OUTLINE } from '../shared/look.js';
import { flagOf, Item, textOf } from './attributes.js';
import { chargeItem } from './expansion.js';
import { DEFAULT_FILL } from './nodes.js';
import { allAttributes, type DotNode, type DotSubgraph } from './parse.js';

export interface Clusters {
  /** The cluster of each node that is in one. */
  homes: Map<DotNode, string>;
  /** The id of the first cluster of each name. */
  idByName: Map<string, string>;
}

export function isCluster({ name = '', attributes }: DotSubgraph): boolean {
  return /^cluster/i.test(name) || !!flagOf(attributes, 'cluster');
}

function clusterOf(subgraph: DotSubgraph, root: DotSubgraph): Fields {
  const item = new Item(allAttributes(subgraph), { G: subgraph.name ?? '' }, subgraph.attributes);
  const color = item.color('color');
  // The graph's own background gives way to the page's, and so does a cluster's that only repeats it.
  const hasGround =
    subgraph.attributes.has('bgcolor') || item.get('bgcolor') !== textOf(root.attributes, 'bgcolor');
  const ground = hasGround ? item.color('bgcolor') : undefined;
  const fill = item.isFilled ? (item.color('fillcolor') ?? color ?? ground ?? DEFAULT_FILL) : ground;
  const border = item.color('pencolor') ?? color;
  const cluster = item.fields;
  delete cluster.cluster;
  cluster.label = item.label('label') ?? '';
  if (fill && !isSeeThrough(fill)) cluster.color = fill;
  if (border && luminanceOf(border) !== 0) cluster.borderColor = border;
  // A box is otherwise outlined in its own colour, which would not show on a white page.
  else if (cluster.color && isPale(fill!)) cluster.borderColor = OUTLINE;
  if (item.number('peripheries') === 0 || item.penWidth === 0) cluster.borderColor = 'transparent';
  if (item.hasStyle('invis')) Object.assign(cluster, { label: '', opacity: 0 });
  return cluster;
}

/** Adds the clusters to the draft. Each node goes to the first cluster that names it, and there to the innermost. */
export function readClusters(root: DotSubgraph, draft: Draft): Clusters {
  const { homes, idByName }: Clusters = { homes: new Map(), idByName: new Map() };
  const ids = new IdMaker(new Set());
  const visit = (holder: DotSubgraph, parent?: string): void => {
    for (const subgraph of holder.children.values()) {
      const { name = 'cluster' } = subgraph;
      const id = isCluster(subgraph) ? ids.make(name) : undefined;
      if (id !== undefined) {
        chargeItem(allAttributes(subgraph), name.length, draft.expansion);
        draft.add('clusters', { ...clusterOf(subgraph, root), id, parent }, subgraph.offset);
        if (!idByName.has(name)) idByName.set(name, id);
        for (const node of subgraph.members) if (homes.get(node) === parent) homes.set(node, id);
      }
      visit(subgraph, id ?? parent);
    }
  };
  visit(root);
  return { homes, idByName };
}
