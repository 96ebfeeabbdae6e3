/** Finds the list of nodes and the list of links in an object, by their keys and by their shape. */
import type { Fields } from '../../model/data.js';
import { GraphError, quote } from '../../support/problems.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { indexOfName, MAX_NAMES, plainName } from '../shared/ends.js';
import { LINK_LIST, listNames, NODE_LIST, relationOf } from '../shared/names.js';
import { keysOf } from '../shared/references.js';
import type { ReadOptions } from '../types.js';
import {
  collectionsIn,
  countNamed,
  hasEnds,
  SAMPLE,
  isAdjacency,
  isClosed,
  isCollection,
  isLinkLike,
  isNodeLike,
  sampleOf,
  wordsIn,
} from './samples.js';

/** These often name other things too. */
const LIKELY_LINK_LIST = /^(graph|network|dependencies|deps|neighbou?rs|data|weights|distances)$/;
export const LIKELY_NODE_LIST = /^(elements|entities|items|names|labels|ids|index)$/;

type Path = string[];

export const valueAt = (root: unknown, path: Path | undefined): unknown =>
  path?.reduce((outer, key) => (outer as Fields)[key], root);

/** The path that an option gives as `key` or `outer.key`. A lone key may lie one level down. */
export function pathTo(root: Fields, wanted: string): Path | undefined {
  const follow = (words: string[]): Path | undefined => {
    const path: Path = [];
    for (const word of words) {
      const outer = valueAt(root, path);
      const keys = isCollection(outer) ? Object.keys(outer) : [];
      const key = keys[indexOfName(keys, word)];
      if (key === undefined) return undefined;
      path.push(key);
    }
    return path;
  };
  const holder = Object.keys(root).find((key) => Object.hasOwn(fieldsOf(root[key]), wanted));
  return (
    follow([wanted]) ?? follow(wanted.split('.')) ?? (holder === undefined ? undefined : [holder, wanted])
  );
}

export function unknownKey(root: Fields, attribute: string, key: string): GraphError {
  const message = `The data has no key ${quote(key)}, which ${attribute} names. Its keys are ${listNames(Object.keys(root))}.`;
  return new GraphError('unknown-columns', message, `attribute ${attribute}`);
}

const like = (keys: string[], pattern: RegExp): string[] =>
  keys.filter((key) => pattern.test(plainName(key)));

function isRows(list: unknown): list is unknown[][] {
  return Array.isArray(list) && list.length > 0 && sampleOf(list).every(Array.isArray);
}

function linksKeyOf(root: Fields, keys: string[], options: ReadOptions): string | undefined {
  const usual = like(keys, LINK_LIST);
  const isLinkList = (key: string): boolean =>
    Array.isArray(root[key]) && hasEnds(keysOf(sampleOf(root[key]).filter(isRecord)), options);
  const isMap = (key: string): boolean => isAdjacency(root[key]) && isClosed(root[key]);
  const isLikely = (key: string): boolean =>
    isRows(root[key]) ||
    isMap(key) ||
    (/^(graph|dep)/i.test(key) && isAdjacency(root[key]) && namesNodes(root, key, Object.keys(root[key])));
  const isPairs = (key: string): boolean => {
    const ends = isRows(root[key]) ? root[key][0].slice(0, 2) : [];
    return ends.length === 2 && ends.every((end) => typeof end === 'string' && namesNodes(root, key, [end]));
  };
  return (
    ['links', 'edges'].find((key) => root[key]) ??
    [...usual, ...keys].find(isLinkList) ??
    usual.find((key) => sampleOf(root[key]).length > 0) ??
    usual[0] ??
    like(keys, LIKELY_LINK_LIST).find(isLikely) ??
    keys.find((key) => isMap(key) || isPairs(key))
  );
}

/** Whether another list has one of the `names` that stand under `key`, or there is no other. */
function namesNodes(root: Fields, key: string, names: string[]): boolean {
  const others = collectionsIn(root)
    .filter((other) => other !== key)
    .slice(0, SAMPLE);
  return others.length === 0 || others.some((other) => countNamed(root[other], new Set(names)) > 0);
}

/** The one list whose entries the links name. Of several such lists, none is known to hold all the nodes. */
function nodesKeyOf(root: Fields, keys: string[], links: unknown, options: ReadOptions): string | undefined {
  const fieldNames = isLinkLike(sampleOf(links)[0], options) ? fieldsOf(sampleOf(links)[0]) : {};
  const ends = new Set(wordsIn(links).filter((word) => !Object.hasOwn(fieldNames, word)));
  const isMatrix = isRows(links) && links[0].length === links.length && typeof links[0][0] !== 'string';
  const found = keys.filter((key) => {
    const list = root[key];
    const entries = sampleOf(list);
    if (!links)
      return entries.some((entry) => isNodeLike(entry) || Object.keys(fieldsOf(entry)).some(relationOf));
    if (isMatrix) return Array.isArray(list) && list.length === links.length && !isRows(list);
    const named = isLinkLike(entries[0], options) || isRows(list) ? 0 : countNamed(list, ends);
    if (!entries.some(isRecord))
      return (
        Array.isArray(list) &&
        named > 1 &&
        named >= Math.min(entries.length, ends.size) / 2 &&
        typeof entries[0] === 'string'
      );
    return named > 1 || (LIKELY_NODE_LIST.test(plainName(key)) && entries.some(isNodeLike));
  });
  return found.length === 1 ? found[0] : like(found, LIKELY_NODE_LIST)[0];
}

export function findLists(root: Fields, options: ReadOptions): { nodes?: Path; links?: Path } {
  const { nodesKey, linksKey } = options;
  const pathOf = (key: string | undefined): Path | undefined => (key === undefined ? undefined : [key]);
  const keys = collectionsIn(root).slice(0, MAX_NAMES);
  const usual = ['nodes', 'vertices'].find((key) => root[key]) ?? like(keys, NODE_LIST)[0];
  const nodes = nodesKey ? pathTo(root, nodesKey) : pathOf(usual);
  if (nodesKey && !nodes) throw unknownKey(root, 'nodes-key', nodesKey);
  // The other list stands beside one that an option names.
  const asked = linksKey ? pathTo(root, linksKey) : undefined;
  const base = (nodesKey ? nodes : nodes ? undefined : asked)?.slice(0, -1) ?? [];
  if (base.length > 0 && !(nodes && asked)) {
    const inner = findLists(fieldsOf(valueAt(root, base)), {
      ...options,
      nodesKey: nodes?.at(-1),
      linksKey: asked?.at(-1) ?? linksKey,
    });
    return {
      nodes: inner.nodes && [...base, ...inner.nodes],
      links: inner.links && [...base, ...inner.links],
    };
  }
  const others = keys.filter((key) => key !== nodes?.[0]);
  const links = linksKey ? asked : pathOf(linksKeyOf(root, others, options));
  const rest = others.filter((key) => key !== links?.[0]);
  return { nodes: nodes ?? pathOf(nodesKeyOf(root, rest, valueAt(root, links), options)), links };
}
