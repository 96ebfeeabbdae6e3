/** Makes links from the fields in which nodes name each other, or says which fields could be links. */
import { STORED_VERSION, type Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { checkLimit } from '../../support/limits.js';
import { GraphError, quote, warning, type Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { fieldsOf, isUnset } from '../../support/value-checks.js';
import { addUndeclared, foldMirrored, pairKey } from '../shared/adjacency.js';
import { listNames, relationOf } from '../shared/names.js';
import { setAside } from '../shared/put.js';
import { fieldsNamed, idOf, keysOf } from '../shared/references.js';
import type { Parsed, ReadContext } from '../types.js';
import { Candidates, type Candidate } from './candidates.js';

const isTree = ({ relation }: Candidate): boolean => relation === 'parent' || relation === 'child';
const namesOf = (candidates: Candidate[]): string => listNames(candidates.map(({ field }) => field));

/** Whether a field names, in words, a node that none of the `used` fields names. Numbers match by chance. */
function addsLinks({ entries }: Candidate, used: Candidate[]): boolean {
  const pairs = new Set(
    used.flatMap((one) => one.entries.map(({ holder, named }) => pairKey(holder, named))),
  );
  return entries.some(
    ({ holder, name, named }) => !/^[\d.]+$/.test(name) && !pairs.has(pairKey(holder, named)),
  );
}

/** The fields that are surely links, unless the input `hasList`. It warns of the others that could be. */
function* chosen(
  candidates: Candidates,
  keys: string[],
  hasList: boolean,
  report: Report,
): Steps<Candidate[]> {
  const isNested = keys.includes('parent');
  const all: Candidate[] = [];
  for (const key of keys) {
    const candidate = isNested && /^(child|parent)/i.test(key) ? undefined : candidates.judge(key);
    if (candidate) all.push(candidate);
    yield;
  }
  const sure = hasList ? [] : all.filter(({ relation }) => relation);
  const usual = sure.filter(({ field }) => relationOf(field));
  const used = usual.length > 0 ? usual : sure.slice(0, 1);
  const unused = all.filter(
    (one) => !used.includes(one) && (used.length === 0 || one.relation || addsLinks(one, used)),
  );
  if (unused.length > 0) {
    const lead = used.length > 0 ? `The links come from ${namesOf(used)}` : 'No links were found';
    const message = `${lead}, but ${namesOf(unused)} could name other nodes. To draw such links, name the field in links-key, or in parent-field for a tree.`;
    report(warning('unused-fields', message));
  }
  return used;
}

/** Adds the links that are not there yet, and notes for each the node that it was written on. */
function addLinks(
  links: unknown[],
  holders: Map<unknown, number>,
  candidate: Candidate,
  ids: string[],
): void {
  const { relation, entries } = candidate;
  const present = new Set(links.map(fieldsOf).map((link) => pairKey(ownId(link.source), ownId(link.target))));
  const made: Fields[] = [];
  for (const { holder, name, named, rest } of entries) {
    // Some tables give the root itself as its parent.
    if (holder === named && isTree(candidate)) continue;
    const ends = [ids[holder], named === undefined ? name : ids[named]];
    const [source, target] = relation === 'parent' || relation === 'incoming' ? ends.reverse() : ends;
    if (present.has(pairKey(source, target))) continue;
    // A row that is repeated has its parent once.
    if (relation === 'parent') present.add(pairKey(source, target));
    const link: Fields = { ...(!isTree(candidate) && rest), source, target };
    if (relation === 'incoming' || relation === 'outgoing') link.directed ??= true;
    holders.set(link, holder);
    checkLimit('links', links.length + made.push(link));
  }
  for (const link of relation === 'mutual' ? foldMirrored(made) : made) links.push(link);
}

function refuseUnknown(attribute: string, field: string, keys: string[]): never {
  const message = `No node has the field ${quote(field)} that ${attribute} names. They have ${listNames(keys)}.`;
  throw new GraphError('unknown-columns', message, `attribute ${attribute}`);
}

export function* inferLinks(parsed: Parsed, format: string, { options, report }: ReadContext): Steps<Parsed> {
  const data = fieldsOf(parsed.data);
  const given = data.links ?? data.edges;
  if (!Array.isArray(data.nodes) || !(isUnset(given) || Array.isArray(given))) return parsed;
  checkLimit('nodes', data.nodes.length);
  const links: unknown[] = [...((given as unknown[]) ?? [])];
  const nodes = data.nodes.map((node: unknown) => (typeof node === 'object' ? fieldsOf(node) : { id: node }));
  const keys = keysOf(nodes);
  const candidates = new Candidates(nodes, keys);

  const parents = fieldsNamed(keys, options.parentField);
  const lists = links.length > 0 ? [] : fieldsNamed(keys, options.linksKey);
  // What the element has stored comes back to it with the attributes for its first file still set.
  if (nodes.length > 1 && !(given && data.version === STORED_VERSION)) {
    if (options.parentField && parents.length === 0) refuseUnknown('parent-field', options.parentField, keys);
    if (options.linksKey && !given && lists.length === 0) refuseUnknown('links-key', options.linksKey, keys);
  }
  let used = [
    ...parents.map((field): Candidate => ({ ...candidates.find(field, 'parent'), relation: 'parent' })),
    ...lists.map((field): Candidate => ({
      ...candidates.find(field),
      relation: relationOf(field) ?? 'mutual',
    })),
  ];
  // In our own JSON, an empty list of links is meant.
  if (used.length === 0 && links.length === 0 && !(given && format === 'json'))
    used = yield* chosen(candidates, keys, Boolean(given), report);
  if (used.length === 0) return parsed;

  const ids = nodes.map((node, index) => idOf(node) ?? String(index));
  const linked = data.nodes.map((entry: unknown, index): unknown => {
    if (entry !== nodes[index]) return entry;
    // Links that were there may go by position.
    const node = links.length > 0 ? { ...nodes[index] } : { ...nodes[index], id: ids[index] };
    if (parents.includes('parent')) setAside(node, 'parent');
    return node;
  });
  const holders = new Map<unknown, number>();
  const isOnlyTree = links.length === 0 && used.every(isTree);
  // Whether these links have a direction shows only in all of them together.
  const mutual = used.filter(({ relation }) => relation === 'mutual');
  const merged = mutual
    .slice(0, 1)
    .map((first) => ({ ...first, entries: mutual.flatMap(({ entries }) => entries) }));
  for (const candidate of [...used.filter((one) => !mutual.includes(one)), ...merged]) {
    addLinks(links, holders, candidate, ids);
    yield;
  }
  addUndeclared(linked, [...holders.keys()] as Fields[], report, new Set(ids));
  const isPlaced = nodes.every(({ x, y }) => !isUnset(x) && !isUnset(y));
  return {
    data: {
      ...data,
      nodes: linked,
      links,
      layout: data.layout ?? (isOnlyTree && !isPlaced ? { name: 'tree' } : undefined),
    },
    placeOf(name, index) {
      const holder = name === 'links' ? holders.get(links[index]) : undefined;
      return holder === undefined ? parsed.placeOf?.(name, index) : parsed.placeOf?.('nodes', holder);
    },
  };
}
