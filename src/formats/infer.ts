/** Makes links from the fields in which nodes name each other, or says which fields could be links. */
import { STORED_VERSION, type Fields } from '../model/data.js';
import { ownId } from '../model/identity.js';
import { checkLimit } from '../support/limits.js';
import { GraphError, quote, warning } from '../support/problems.js';
import { fieldsOf, isUnset } from '../support/value-checks.js';
import { foldMirrored, pairKey } from './shared/adjacency.js';
import { plainName } from './shared/ends.js';
import { listNames, relationOf, type Relation } from './shared/names.js';
import { setAside } from './shared/put.js';
import { fieldsNamed, idOf, indexBy, keysOf, referencesIn, type References } from './shared/references.js';
import type { Parsed, ReadContext } from './types.js';

/** These have a meaning of their own, whatever they hold. */
const OWN_FIELDS =
  /^(id|label|name|type|template|group|cluster|clusterId|parent|f?[xy]_*|size|radius|width|height|weight|value|color|shape|tooltip|style|pos|position)$/;
/** Beside the id, what other rows may call a node by. */
const OTHER_NAMES = /^((full|employee|user)?name|label|title|email|code|key|employee|task)$/;

type Related = References & { relation?: Relation };

/** Gives the references in a field, by the ids of nodes or else by the names that most of them match. */
function finderFor(nodes: Fields[], keys: string[]): (field: string) => References {
  const byId = indexBy(nodes, idOf);
  const names = keys.filter((key) => OTHER_NAMES.test(plainName(key))).slice(0, 5);
  const byName = new Map<string, typeof byId>();
  return (field) => {
    let best = referencesIn(nodes, field, byId);
    for (const key of names) {
      if (key === field || best.found > best.entries.length / 2 || best.entries.length === 0) continue;
      if (!byName.has(key)) byName.set(key, indexBy(nodes, (node) => node[key]));
      const other = referencesIn(nodes, field, byName.get(key)!);
      if (other.found > best.found) best = other;
    }
    return best;
  };
}

/** Whether each node names at most one other, and following them always ends at a root. */
function isForest({ entries }: References): boolean {
  const parents = new Map(entries.map(({ holder, named }) => [holder, named]));
  const walks = new Map<number, number>();
  for (const start of parents.keys()) {
    let at: number | undefined = start;
    for (; at !== undefined && !walks.has(at); at = parents.get(at)) walks.set(at, start);
    if (at !== undefined && walks.get(at) === start) return false;
  }
  return parents.size === entries.length;
}

/** Undefined for a field that cannot be links, and without a relation for one that only could be. */
function judged(references: References, nodes: Fields[]): Related | undefined {
  const { field, entries, found } = references;
  const own = entries.filter(({ holder, named }) => holder === named).length;
  const usual = relationOf(plainName(field));
  if (entries.length === own) return undefined;
  if (usual && found > own && found >= entries.length / 2) return { ...references, relation: usual };
  if (usual) return found > own || usual !== 'parent' || field !== 'parent_' ? references : undefined;
  if (found < entries.length * 0.8 || own > found / 2) return undefined;
  // Any column of small numbers names rows by chance, where ids are numbers.
  if (entries.every(({ name }) => /^[\d.]+$/.test(name))) {
    return found === entries.length && (own === 0 || /ids?$/i.test(field)) ? references : undefined;
  }
  const isList = nodes.some((node) => Array.isArray(node[field])) || new Set(entries.map(({ holder }) => holder)).size < entries.length;
  const isTree = found === entries.length && found >= nodes.length / 2 && isForest(references);
  return { ...references, relation: isList ? 'mutual' : isTree ? 'parent' : undefined };
}

const isTree = ({ relation }: Related): boolean => relation === 'parent' || relation === 'child';

/** Adds the links that are not there yet, and notes for each the node that it was written on. */
function addLinks(links: unknown[], holders: Map<unknown, number>, related: Related, nodes: Fields[]): void {
  const { relation, entries } = related;
  const present = new Set(links.map(fieldsOf).map((link) => pairKey(ownId(link.source), ownId(link.target))));
  const made: Fields[] = [];
  for (const { holder, name, named, rest } of entries) {
    // Some tables give the root itself as its parent.
    if (holder === named && isTree(related)) continue;
    const ends = [idOf(nodes[holder]) ?? holder, named === undefined ? name : (idOf(nodes[named]) ?? named)];
    const [source, target] = relation === 'parent' || relation === 'incoming' ? ends.reverse() : ends;
    if (present.has(pairKey(source, target))) continue;
    const link: Fields = { ...(!isTree(related) && rest), source, target };
    if (relation === 'incoming' || relation === 'outgoing') link.directed ??= true;
    holders.set(link, holder);
    checkLimit('links', links.length + made.push(link));
  }
  for (const link of relation === 'mutual' ? foldMirrored(made) : made) links.push(link);
}

export function inferLinks(parsed: Parsed, { options, report }: ReadContext): Parsed {
  const data = fieldsOf(parsed.data);
  const given = data.links ?? data.edges;
  if (!Array.isArray(data.nodes) || !(isUnset(given) || Array.isArray(given))) return parsed;
  const list: unknown[] = data.nodes;
  checkLimit('nodes', list.length);
  const links: unknown[] = Array.isArray(given) ? [...given] : [];
  const nodes = list.map((node) => (typeof node === 'object' ? fieldsOf(node) : { id: node }));
  const keys = keysOf(nodes);
  const find = finderFor(nodes, keys);
  const isStored = data.version === STORED_VERSION && Array.isArray(given);

  const parents = fieldsNamed(keys, options.parentField);
  if (options.parentField && parents.length === 0 && nodes.length > 1 && !isStored) {
    const message = `No node has the field ${quote(options.parentField)} that parent-field names. They have ${listNames(keys)}.`;
    throw new GraphError('unknown-columns', message, 'attribute parent-field');
  }
  const lists = links.length > 0 ? [] : fieldsNamed(keys, options.linksKey);
  let used = [
    ...parents.map((field): Related => ({ ...find(field), relation: 'parent' })),
    ...lists.map((field): Related => ({ ...find(field), relation: relationOf(plainName(field)) ?? 'mutual' })),
  ];
  if (used.length === 0 && links.length === 0 && !isStored) {
    const isNested = keys.includes('parent');
    const candidates = keys
      .filter((key) => !OWN_FIELDS.test(key) && !(isNested && /^(child|parent)/i.test(key)))
      .flatMap((key) => judged(find(key), nodes) ?? []);
    const sure = given ? [] : candidates.filter(({ relation }) => relation);
    const usual = sure.filter(({ field }) => relationOf(plainName(field)));
    used = usual.length > 0 ? usual : sure.slice(0, 1);
    const unused = candidates.filter((one) => !used.includes(one) && (used.length === 0 || one.relation));
    if (unused.length > 0) {
      const lead = used.length > 0 ? `The links come from ${listNames(used.map(({ field }) => field))}` : 'No links were found';
      const message = `${lead}, but ${listNames(unused.map(({ field }) => field))} could name other nodes. To draw such links, set parent-field for a tree, or links-key.`;
      report(warning('unused-fields', message));
    }
  }
  if (used.length === 0) return parsed;

  const holders = new Map<unknown, number>();
  const isOnlyTree = links.length === 0 && used.every(isTree);
  for (const related of used) addLinks(links, holders, related, nodes);
  const withoutNesting = (node: Fields): Fields => {
    const copy = { ...node };
    setAside(copy, 'parent');
    return copy;
  };
  return {
    ...parsed,
    data: {
      ...data,
      nodes: parents.includes('parent') ? nodes.map(withoutNesting) : list,
      links,
      layout: data.layout ?? (isOnlyTree ? { name: 'tree' } : undefined),
    },
    placeOf(name, index) {
      const holder = name === 'links' ? holders.get(links[index]) : undefined;
      return holder === undefined ? parsed.placeOf?.(name, index) : parsed.placeOf?.('nodes', holder);
    },
  };
}
