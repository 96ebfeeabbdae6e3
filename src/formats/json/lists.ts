/** Finds the list of nodes and the list of links in an object, by their keys and by their shape. */
import type { Fields } from '../../model/data.js';
import { GraphError, quote } from '../../support/problems.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { indexOfName, plainName } from '../shared/ends.js';
import { LINK_LIST, listNames, NODE_LIST, relationOf } from '../shared/names.js';
import type { ReadOptions } from '../types.js';
import {
  collectionsIn,
  countNamed,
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
const LIKELY_NODE_LIST = /^(elements|entities|items|names|labels|ids|index)$/;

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
  const isFilled = (key: string): boolean => sampleOf(root[key]).length > 0;
  const usual = like(keys, LINK_LIST);
  return (
    ['links', 'edges'].find((key) => root[key]) ??
    keys.find(
      (key) => Array.isArray(root[key]) && isLinkLike(root[key][0], options) && usual.includes(key),
    ) ??
    keys.find((key) => Array.isArray(root[key]) && isLinkLike(root[key][0], options)) ??
    usual.find(isFilled) ??
    usual[0] ??
    like(keys, LIKELY_LINK_LIST).find(
      (key) =>
        isRows(root[key]) ||
        (isAdjacency(root[key]) &&
          (/^(graph|dep)/i.test(key) || isClosed(root[key])) &&
          namesNodes(root, key)),
    ) ??
    keys.find((key) => isAdjacency(root[key]) && isClosed(root[key]))
  );
}

/** NetworkX's `graph` holds attributes, and has the shape of lists of neighbours by chance. */
function namesNodes(root: Fields, key: string): boolean {
  const words = new Set(Object.keys(fieldsOf(root[key])));
  const others = collectionsIn(root).filter((other) => other !== key);
  return (
    others.length === 0 ||
    others.some((other) => countNamed(root[other], words) > 0) ||
    isClosed(root[key] as Fields)
  );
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
  const keys = collectionsIn(root);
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
