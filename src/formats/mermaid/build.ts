/** A parsed diagram as nodes, links and clusters. */
import type { Fields, StoredLinkLayout } from '../../model/data.js';
import { givenIds, IdMaker } from '../../model/identity.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import { addStyle, arrowsOf } from '../shared/look.js';
import type { Css, MermaidDocument, Edge, Vertex } from './document.js';
import { Groups } from './groups.js';
import { styleCluster, styleLink, styleNode } from './look.js';
import { shapeFields } from './shapes.js';
import { addCss } from './statements.js';

/** In pixels. */
const THICK = 3;

/** Gives an item what statements say about its id, and returns its CSS: that of its classes, then its own. */
function applyExtras(item: Fields, id: string | undefined, diagram: MermaidDocument, inherited?: Css): Css {
  const extras = id === undefined ? undefined : diagram.extras.get(id);
  const css = new Map(inherited);
  if (!extras) return css;
  for (const name of extras.classes) addCss(css, diagram.classes.get(name));
  if (extras.classes.size > 0) item.class = [...extras.classes].join(' ');
  Object.assign(item, extras.fields);
  return addCss(css, extras.css);
}

function nodeOf(vertex: Vertex, diagram: MermaidDocument, defaults: Css): Fields {
  const { id, shape = 'rect', parent, fields } = vertex;
  const label = vertex.title ?? vertex.label;
  const node: Fields = {
    id,
    ...(label !== undefined && { label }),
    ...shapeFields(shape, /left|right/.test(diagram.direction)),
    ...fields,
    ...(fields.rows !== undefined && { shape: 'table' }),
    ...(parent && { cluster: parent.id }),
  };
  if (shape !== 'rect' && shape !== node.shape) node.shape_ = shape;
  const css = applyExtras(node, id, diagram, vertex.title === undefined ? defaults : undefined);
  if (css.size > 0) styleNode(node, css);
  return node;
}

function clusterOf({ id, title, parent, fields }: Vertex, diagram: MermaidDocument): Fields {
  const cluster: Fields = { id, label: title, ...fields, ...(parent && { parent: parent.id }) };
  styleCluster(cluster, applyExtras(cluster, id, diagram));
  return cluster;
}

function linkOf(edge: Edge, diagram: MermaidDocument, groups: Groups): Fields {
  const { head, tail, line, label } = edge;
  const link: Fields = {
    ...groups.endsOf(edge),
    directed: arrowsOf(!!head, !!tail),
    ...(label && { label }),
    ...(line === 'thick' ? { width: THICK } : line && { type: line }),
    ...edge.fields,
  };
  if (head && head !== 'arrow') addStyle(link, { arrow: { head, ...(tail && { tail }) } });
  const css = addCss(applyExtras(link, edge.id, diagram, diagram.edgeCss), edge.css);
  if (css.size > 0 && line !== 'hidden') styleLink(link, css);
  return link;
}

function hintOf({ source, target, length = 1 }: Edge, groups: Groups): Omit<StoredLinkLayout, 'id'> {
  return {
    ...(length > 1 && { minLength: length }),
    ...(groups.has(source) && { sourceCluster: source.id }),
    ...(groups.has(target) && { targetCluster: target.id }),
  };
}

/** Adds the items to the diagram's draft, and gives what the links ask of the layout. */
export function* build(diagram: MermaidDocument): Steps<StoredLinkLayout[]> {
  const { draft, edges, classes } = diagram;
  const vertices = [...diagram.vertices.values()];
  const groups = new Groups();
  yield* groups.index(vertices, edges);

  const defaults = addCss(new Map(classes.get('default')), classes.get('node'));
  yield* eachInSteps(vertices, (vertex) => {
    if (!groups.has(vertex)) draft.add('nodes', nodeOf(vertex, diagram, defaults), vertex.offset);
  });
  const clusters = vertices.filter((vertex) => groups.has(vertex)).sort((a, b) => a.offset - b.offset);
  yield* eachInSteps(clusters, (group) => draft.add('clusters', clusterOf(group, diagram), group.offset));

  const ids = new IdMaker(givenIds(edges));
  const hints: StoredLinkLayout[] = [];
  yield* eachInSteps(edges, (edge) => {
    const link = linkOf(edge, diagram, groups);
    const id = edge.id ?? ids.make(`${edge.source.id}->${edge.target.id}`);
    const hint = hintOf(edge, groups);
    if (Object.keys(hint).length > 0) hints.push({ id, ...hint });
    draft.add('links', { id, ...link }, edge.offset);
  });
  return hints;
}
