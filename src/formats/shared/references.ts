/** Finds the fields in which nodes name other nodes. */
import type { Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { normalizeText } from '../../support/normalize-text.js';
import { isRecord, TEXT } from '../../support/value-checks.js';
import { MAX_NAMES, plainName } from './ends.js';

/** The positions of nodes, by the values of one of their fields. */
export type NodeIndex = Map<string, number>;

export interface References {
  field: string;
  /** `named` is undefined where no node has that name. */
  entries: { holder: number; name: string; named?: number; rest?: Fields }[];
  /** How many of the entries name a node. */
  found: number;
}

/** What a root has in place of a parent. */
const NOBODY = /^(|0|-1|-|#|na|n\/a|#n\/a|nan|null|none|false|\\N)$/i;
const END_KEYS = ['target', 'to', 'node', 'nodeTo', 'id', 'name'];

/** Letter case, spacing and accents vary where people type names, and pandas writes the id 1 as `1.0`. */
const looseName = (name: string): string =>
  (/^\d+$/.test(name) ? name : normalizeText(name)).toLowerCase().replace(/\s+/g, ' ').replace(/^(\d+)\.0$/, '$1');

export const idOf = (node: Fields): string | undefined => ownId(node) ?? TEXT.read(node.name);

export function keysOf(items: readonly Fields[]): string[] {
  const keys = new Set<string>();
  for (const item of items) for (const key in item) if (keys.size < MAX_NAMES) keys.add(key);
  return [...keys];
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

/** A neighbour is an id, `[id, weight]`, or an object with an id and the link's fields. */
export function neighborOf(entry: unknown): { name?: string; rest?: Fields } {
  if (Array.isArray(entry)) {
    return { name: TEXT.read(entry[0]), rest: isRecord(entry[1]) ? entry[1] : { weight: entry[1] } };
  }
  if (!isRecord(entry)) return { name: typeof entry === 'boolean' ? undefined : TEXT.read(entry) };
  const key = END_KEYS.find((name) => name in entry) ?? '';
  const { [key]: end, ...rest } = entry;
  return { name: ownId(end), rest };
}

export function referencesIn(nodes: readonly Fields[], field: string, index: NodeIndex): References {
  const find = (name: string): number | undefined => index.get(name) ?? index.get(looseName(name));
  const entriesOf = (value: unknown): unknown[] => {
    // dbt wraps its list in an object.
    if (isRecord(value) && !neighborOf(value).name) return Array.isArray(value.nodes) ? value.nodes : Object.keys(value);
    if (typeof value !== 'string' || find(value) !== undefined) return Array.isArray(value) ? value : [value];
    const list = value.replace(/^\[(.*)\]$/s, '$1');
    const parts = list.split(/[;|\n]/.test(list) ? /[;|\n]/ : /[,]|^$/);
    const words = list.split(' ');
    const isSpaced = parts.length === 1 && words.every((word) => index.has(word));
    return (isSpaced ? words : parts).map((part) => part.trim().replace(/^(['"])(.*)\1$/, '$2'));
  };
  const references: References = { field, entries: [], found: 0 };
  nodes.forEach((node, holder) => {
    for (const entry of Object.hasOwn(node, field) ? entriesOf(node[field]) : []) {
      const { name, rest } = neighborOf(entry);
      const named = name === undefined ? undefined : find(name);
      if (name === undefined || (named === undefined && NOBODY.test(name))) continue;
      references.entries.push({ holder, name, named, rest });
      if (named !== undefined) references.found++;
    }
  });
  return references;
}

/** The field that an option names. `parent` may have been set aside as `parent_`. */
export function fieldsNamed(keys: readonly string[], wanted: string | undefined): string[] {
  return wanted ? keys.filter((key) => key === wanted || (plainName(key) && plainName(key) === plainName(wanted))) : [];
}
