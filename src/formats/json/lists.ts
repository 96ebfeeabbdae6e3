/** Finds the list of nodes and the list of links in an object, by their keys and by their shape. */
import type { Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { GraphError, quote, warning } from '../../support/problems.js';
import { fieldsOf, isRecord, TEXT } from '../../support/value-checks.js';
import { findEnds, indexOfName, plainName } from '../shared/ends.js';
import { ID_NAMES, LABEL_NAMES, listNames } from '../shared/names.js';
import { neighborOf } from '../shared/references.js';
import type { ReadContext, ReadOptions } from '../types.js';

const NODE_KEYS = /^(node|vertex|vertice)(s|list|array|data|dataarray)?$/;
const LINK_KEYS =
  /^((link|edge|arc|rel|relation|relationship|connection)(s|list|array|data|dataarray)?|(adj|adjacency)(list|map|matrix)?|matrix|childmap)$/;
/** These name links too, but often name other things. */
const LIKELY_LINK_KEYS = /^(graph|network|dependencies|deps|neighbou?rs|data)$/;
const LIKELY_NODE_KEYS = /^(elements|entities|items|names|labels|ids)$/;
const OWN_KEYS = ['clusters', 'layout', 'version'];
/** How many entries tell what a list is. */
const SAMPLE = 50;
const MAX_WRAPPERS = 4;

export const isList = (value: unknown): value is object => typeof value === 'object' && value !== null;
const sampleOf = (list: unknown): unknown[] => (Array.isArray(list) ? list : Object.values(fieldsOf(list))).slice(0, SAMPLE);

export function hasEnds(entry: unknown, options: ReadOptions): boolean {
  return isRecord(entry) && findEnds(Object.keys(entry), options) !== undefined;
}

export function isNodeLike(entry: unknown): boolean {
  return Object.keys(fieldsOf(entry)).some((key) => [...ID_NAMES, ...LABEL_NAMES].includes(plainName(key)));
}

/** `{a: ["b"]}`, `{a: [{target: "b"}]}`, `{a: {b: 2}}` or `{a: {b: {weight: 2}}}`. */
export function isAdjacency(value: unknown): value is Fields {
  const isRow = (row: unknown): boolean =>
    row === null ||
    (Array.isArray(row)
      ? row.every((entry) => neighborOf(entry).name !== undefined)
      : isRecord(row) && Object.values(row).every((entry) => typeof entry === 'number' || isRecord(entry)));
  return isRecord(value) && Object.values(value).some(isList) && Object.values(value).every(isRow);
}

/** Whether some neighbour is a key too, as is seldom so in an object that only has the shape. */
export function isClosed(map: Fields): boolean {
  return Object.values(map).some((row) =>
    (Array.isArray(row) ? row : Object.keys(fieldsOf(row))).some((entry) => Object.hasOwn(map, neighborOf(entry).name ?? '')),
  );
}

export function hasUsualList(value: unknown): boolean {
  const isUsual = ([key, list]: [string, unknown]): boolean =>
    isList(list) && (NODE_KEYS.test(plainName(key)) || (LINK_KEYS.test(plainName(key)) && (Array.isArray(list) || isAdjacency(list))));
  return Object.entries(fieldsOf(value)).some(isUsual);
}

/** The paths of the objects inside `value` that hold a graph or a tree, nearest first. */
export function wrappedIn(value: unknown): string[][] {
  let level: [path: string[], value: unknown][] = [[[], value]];
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    level = level.slice(0, SAMPLE).flatMap(([path, outer]) =>
      (isList(outer) && (depth === 0 || !Array.isArray(outer) || outer.length === 1) ? Object.entries(outer) : [])
        .filter(([, inner]) => isList(inner))
        .map(([key, inner]): [string[], unknown] => [[...path, key], inner]),
    );
    const isGraph = (inner: unknown): boolean =>
      Object.keys(fieldsOf(inner)).some((key) => key === 'elements' || NODE_KEYS.test(plainName(key)) ? isList(fieldsOf(inner)[key]) : false);
    const graphs = level.filter(([, inner]) => isGraph(inner));
    // One object with links or children is a wrapped graph, but several are the nodes of one.
    const lone = level.filter(([, inner]) => hasUsualList(inner) || Array.isArray(fieldsOf(inner).children));
    const isLone = lone.length === 1 && level.every(([path, inner]) => inner === lone[0][1] || !isNodeLike(inner) && !/^\d/.test(path.at(-1)!));
    if (graphs.length > 0 || isLone) return (graphs.length > 0 ? graphs : lone).map(([path]) => path);
  }
  return [];
}

export const valueAt = (root: unknown, path: readonly string[] | undefined): unknown =>
  path?.reduce((outer, key) => (outer as Fields)[key], root);

/** The path that an option gives as `key` or `outer.key`. A lone key may lie one level down. */
export function pathTo(root: Fields, wanted: string): string[] | undefined {
  const follow = (words: string[]): string[] | undefined => {
    const path: string[] = [];
    for (const word of words) {
      const outer = valueAt(root, path);
      const keys = isList(outer) ? Object.keys(outer) : [];
      const key = keys[indexOfName(keys, word)];
      if (key === undefined) return undefined;
      path.push(key);
    }
    return path;
  };
  const holder = Object.keys(root).find((key) => Object.hasOwn(fieldsOf(root[key]), wanted));
  return follow([wanted]) ?? follow(wanted.split('.')) ?? (holder === undefined ? undefined : [holder, wanted]);
}

/** Every text and number in the first entries of a list, keys included. */
function wordsIn(list: unknown, depth = 3): string[] {
  if (!isList(list)) return list === null ? [] : [String(list)];
  if (depth === 0) return [];
  return [...Object.keys(fieldsOf(list)).slice(0, SAMPLE), ...sampleOf(list).flatMap((entry) => wordsIn(entry, depth - 1))];
}

function namesAny(list: unknown, ids: ReadonlySet<unknown>, least: number): boolean {
  return new Set(wordsIn(list).filter((word) => ids.has(word))).size >= least;
}

export function findLists(root: Fields, options: ReadOptions): { nodes?: string[]; links?: string[] } {
  const keys = Object.keys(root).filter((key) => isList(root[key]) && !OWN_KEYS.includes(key));
  const like = (pattern: RegExp): string[] => keys.filter((key) => pattern.test(plainName(key)));
  const pathOf = (key: string | undefined): string[] | undefined => (key === undefined ? undefined : [key]);
  const named = options.nodesKey ? pathTo(root, options.nodesKey) : pathOf(root.nodes ? 'nodes' : like(NODE_KEYS)[0]);
  if (options.nodesKey && !named) {
    const message = `The data has no key ${quote(options.nodesKey)}, which nodes-key names. Its keys are ${listNames(Object.keys(root))}.`;
    throw new GraphError('unknown-columns', message, 'attribute nodes-key');
  }
  const others = keys.filter((key) => key !== named?.[0]);
  const isLinks = (key: string): boolean => {
    const entry = sampleOf(root[key])[0];
    // `start` and `end` are times as often as they are link ends.
    return hasEnds(entry, options) && !(isNodeLike(entry) && others.length === 1 && !named && /^start/i.test(Object.keys(fieldsOf(entry)).find((name) => /^(start|source|from)/i.test(name)) ?? ''));
  };
  const links = options.linksKey
    ? pathTo(root, options.linksKey)
    : pathOf(
        ['links', 'edges'].find((key) => root[key]) ??
          like(LINK_KEYS)[0] ??
          others.find(isLinks) ??
          like(LIKELY_LINK_KEYS).find((key) => isAdjacency(root[key]) || sampleOf(root[key]).every(Array.isArray) && Array.isArray(root[key])) ??
          others.find((key) => isAdjacency(root[key]) && isClosed(root[key])),
      );
  if (named) return { nodes: named, links };
  const rest = others.filter((key) => key !== links?.[0]);
  const linkList = valueAt(root, links);
  const ends = new Set(wordsIn(linkList).filter((word) => !hasEnds(sampleOf(linkList)[0], options) || !(word in fieldsOf(sampleOf(linkList)[0]))));
  const isMatrix = sampleOf(linkList).every(Array.isArray);
  const isNodes = (key: string): boolean => {
    const list = root[key];
    if (!links) return sampleOf(list).some(isNodeLike);
    const isNames = Array.isArray(list) && isMatrix && list.length === (linkList as unknown[]).length;
    return isNames || (sampleOf(list).some(isRecord) && (LIKELY_NODE_KEYS.test(plainName(key)) || namesAny(list, ends, 2)));
  };
  const found = rest.filter(isNodes);
  // Of several lists, none is known to hold all the nodes.
  return { nodes: pathOf(found.length === 1 ? found[0] : found.find((key) => LIKELY_NODE_KEYS.test(plainName(key)))), links };
}

/** Names the keys that could hold the links or the nodes, where those were not found or may be incomplete. */
export function reportUnused(root: Fields, used: readonly unknown[], data: Fields, { options, report }: ReadContext): void {
  const unused = Object.keys(root).filter((key) => isList(root[key]) && !used.includes(key) && !OWN_KEYS.includes(key) && sampleOf(root[key]).length > 0);
  if (unused.length === 0) return;
  const [nodes, links] = [data.nodes, data.links].map((list): unknown[] => (Array.isArray(list) ? list : []));
  const ids = new Set([
    ...nodes.map((node) => ownId(node) ?? TEXT.read(fieldsOf(node).name)),
    ...links.map(fieldsOf).flatMap(({ source, target }) => [ownId(source), ownId(target)]),
  ]);
  const isLinks = (key: string): boolean =>
    (sampleOf(root[key]).some((entry) => hasEnds(entry, options)) && (links.length === 0 || (!options.linksKey && !LINK_KEYS.test(plainName(String(used.at(-1))))))) ||
    (links.length === 0 && (LINK_KEYS.test(plainName(key)) || namesAny(root[key], ids, 2)));
  const isNodes = (key: string): boolean =>
    nodes.length === 0 && !isLinks(key) && (sampleOf(root[key]).some(isNodeLike) || namesAny(root[key], ids, 1));
  for (const [list, test] of [['links', isLinks], ['nodes', isNodes]] as const) {
    const keys = unused.filter(test);
    if (keys.length === 0) continue;
    const message = `The data under ${listNames(keys)} was not used, but could hold ${list}. If it does, name it with ${list}-key.`;
    report(warning('unused-keys', message, keys[0]));
  }
}
