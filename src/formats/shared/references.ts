/** Finds the nodes that a field of other nodes names. */
import type { Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { normalizeText } from '../../support/normalize-text.js';
import { isRecord, TEXT } from '../../support/value-checks.js';
import { MAX_NAMES, plainName } from './ends.js';

/** The positions of nodes, by the values of one of their fields. */
export type NodeIndex = Map<string, number>;

export interface Neighbor {
  name?: string;
  /** The link's own fields. */
  rest?: Fields;
}

export interface References {
  field: string;
  /** `named` is undefined where no node has that name. */
  entries: { holder: number; name: string; named?: number; rest?: Fields }[];
  /** How many of the entries name a node. */
  found: number;
  /** Whether some node has a list there, rather than one value. */
  isList: boolean;
}

/** What a root has in place of a parent. */
const NOBODY = /^(|0|0\.0|-1|[-–—]|#|na|n\/a|#n\/a|nan|null|none|false|\\N)$/i;
/** The keys under which an object in a list of neighbours names one, best first. */
const END_KEYS = [
  /^(target|to|dest|destination|dst|neighbou?r|nodeto)(node)?(id|name)?$/,
  /^(node|vertex)?(id|name|key|ref)?$/,
];

/** Letter case, spacing and accents vary where people type names, and pandas writes the id 1 as `1.0`. */
export function looseName(name: string): string {
  const composed = /^[ -~]*$/.test(name) ? name : normalizeText(name);
  return composed
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^(\d+)\.0$/, '$1');
}

export const idOf = (node: Fields): string | undefined => ownId(node) ?? TEXT.read(node.name);

export function keysOf(items: readonly Fields[]): string[] {
  const keys = new Set<string>();
  for (const item of items) for (const key in item) if (keys.size < MAX_NAMES) keys.add(key);
  return [...keys];
}

/** The field that an option names. `parent` may have been set aside as `parent_`. */
export function fieldsNamed(keys: readonly string[], wanted: string | undefined): string[] {
  const plain = plainName(wanted ?? '');
  return keys.filter((key) => key === wanted || (plain && plainName(key) === plain));
}

export function indexBy(nodes: readonly Fields[], nameOf: (node: Fields) => unknown): NodeIndex {
  const index: NodeIndex = new Map();
  const names = nodes.map((node) => TEXT.read(nameOf(node)));
  for (const spell of [String, looseName]) {
    names.forEach((name, at) => {
      const key = name && spell(name);
      if (key && !index.has(key)) index.set(key, at);
    });
  }
  return index;
}

/** A neighbour is an id, `[id, weight]`, `{id: weight}`, or an object with an id and the link's fields. */
export function neighborOf(entry: unknown): Neighbor {
  if (Array.isArray(entry)) {
    return { name: TEXT.read(entry[0]), rest: isRecord(entry[1]) ? entry[1] : { weight: entry[1] } };
  }
  if (!isRecord(entry)) return { name: typeof entry === 'boolean' ? undefined : TEXT.read(entry) };
  const keys = Object.keys(entry);
  const key = END_KEYS.map((pattern) => keys.find((name) => pattern.test(plainName(name) || name))).find(
    Boolean,
  );
  if (!key)
    return keys.length === 1 && typeof entry[keys[0]] === 'number'
      ? neighborOf(Object.entries(entry)[0])
      : {};
  const { [key]: end, ...rest } = entry;
  return { name: ownId(end), rest };
}

/** The names in a cell such as `2,3`, `a; b`, `['a', 'b']` or, where each is a node, `a b`. */
export function namesIn(cell: string, isNode: (name: string) => boolean): string[] {
  if (isNode(cell)) return [cell];
  const list = cell.replace(/^\[(.*)\]$/s, '$1');
  const parts = list.split(/[;|\n]/.test(list) ? /[;|\n]/ : ',');
  const words = list.split(' ');
  const isSpaced = parts.length === 1 && words.every(isNode);
  return (isSpaced ? words : parts).map((part) => part.trim().replace(/^(['"])(.*)\1$/, '$2'));
}

function neighborsIn(value: unknown, isNode: (name: string) => boolean, isSingle: boolean): Neighbor[] {
  if (Array.isArray(value)) return value.map(neighborOf);
  if (typeof value === 'string') {
    const names = namesIn(value, isNode);
    // A parent that has no row may be called "Lee, Ann".
    return (isSingle && !names.some(isNode) ? [value] : names).map((name) => ({ name }));
  }
  if (!isRecord(value)) return [neighborOf(value)];
  // dbt wraps its list in an object.
  if (Array.isArray(value.nodes)) return value.nodes.map(neighborOf);
  const entries = Object.entries(value);
  if (entries.some(([key]) => isNode(key)))
    return entries.map(([name, rest]) => (typeof rest === 'string' ? { name } : neighborOf([name, rest])));
  const isByLabel = !END_KEYS.some((pattern) => entries.some(([key]) => pattern.test(plainName(key))));
  return isByLabel
    ? entries.map(([label, end]) => ({ name: ownId(end), rest: { label } }))
    : [neighborOf(value)];
}

export function referencesIn(
  nodes: readonly Fields[],
  field: string,
  index: NodeIndex,
  isSingle = false,
): References {
  const find = (name: string): number | undefined => index.get(name) ?? index.get(looseName(name));
  const isNode = (name: string): boolean => find(name) !== undefined;
  const references: References = { field, entries: [], found: 0, isList: false };
  nodes.forEach((node, holder) => {
    if (!Object.hasOwn(node, field)) return;
    const neighbors = neighborsIn(node[field], isNode, isSingle);
    references.isList ||= Array.isArray(node[field]) || neighbors.length > 1;
    for (const { name, rest } of neighbors) {
      const named = name === undefined ? undefined : find(name);
      if (name === undefined || (named === undefined && NOBODY.test(name))) continue;
      references.entries.push({ holder, name, named, rest });
      if (named !== undefined) references.found++;
    }
  });
  return references;
}
