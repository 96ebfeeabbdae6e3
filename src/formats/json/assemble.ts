/** A graph from its nodes and its links, wherever those were found. */
import type { Fields } from '../../model/data.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { finishNodes } from '../shared/finish.js';
import { relationOf } from '../shared/names.js';
import { keysOf } from '../shared/references.js';
import type { ReadContext } from '../types.js';
import { labelByText, mapItems } from './items.js';
import { fromLinks, type LinkSource } from './link-forms.js';
import { renamed } from './links.js';
import { withIds } from './node-forms.js';
import { childKeyOf, flattenTree } from './tree.js';

/** Nodes by id. A value that is no object is the label. */
function listed(nodes: Fields): Fields[] {
  return Object.entries(nodes).map(([id, node]) => ({ ...(isRecord(node) ? node : { label: node }), id }));
}

/** `isOurs` is for a list under our own key, whose fields keep their meaning. */
export function assemble(
  given: unknown,
  links: LinkSource | undefined,
  isOurs: boolean,
  context: ReadContext,
): Fields {
  const { options } = context;
  let nodes = mapItems('nodes', isRecord(given) ? listed(given) : given, (node) => node);
  const keys = keysOf(nodes?.filter(isRecord) ?? []);
  const childKey =
    nodes && !links && !options.parentField && !keys.includes('parent') && childKeyOf(nodes, !isOurs);
  if (childKey) return flattenTree(nodes!, childKey, options.idField);

  const isForeign =
    !isOurs || isRecord(given) || (!keys.includes('id') && keys.some((key) => /^id$/i.test(key)));
  const fitted = (kind: 'node' | 'link') => (item: Fields) => labelByText(adopt(kind, { ...item }));
  if (isForeign) nodes = mapItems('nodes', nodes, fitted('node'));
  nodes = renamed({ nodes }, context).nodes as unknown[] | undefined;
  const needsIds =
    isForeign ||
    options.parentField ||
    options.linksKey ||
    keys.some((key) => key !== 'parent' && relationOf(key));
  const data = links
    ? fromLinks(links, nodes, { ...context, options: { ...options, idField: undefined } })
    : { nodes: nodes && needsIds ? withIds(nodes) : nodes };
  if (!isForeign || !Array.isArray(data.nodes)) return data;
  const copies = mapItems('nodes', data.nodes, (node) => ({ ...node }))!;
  finishNodes(copies.filter(isRecord));
  return { nodes: copies, links: mapItems('links', fieldsOf(data).links, fitted('link')) };
}
