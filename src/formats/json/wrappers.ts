/** Finds a graph that lies inside other JSON, such as the answer of an API. */
import { fieldsOf } from '../../support/value-checks.js';
import { fieldsNamed } from '../shared/references.js';
import type { ReadOptions } from '../types.js';
import { findLists, pathTo } from './lists.js';
import {
  hasNodeList,
  hasUsualList,
  isAdjacency,
  isClosed,
  isCollection,
  isLinkLike,
  isNodeLike,
  SAMPLE,
} from './samples.js';

const MAX_DEPTH = 6;

type Place = [path: string[], value: unknown];

function isGraph(value: unknown): boolean {
  return hasNodeList(value) || isCollection(fieldsOf(fieldsOf(value).elements).nodes);
}

/** Links, a tree or lists of neighbours. Several such objects side by side are more likely the nodes of one graph. */
function isPartOfGraph(value: unknown): boolean {
  const { children, elements } = fieldsOf(value);
  return (
    hasUsualList(value) || Array.isArray(children ?? elements) || (isAdjacency(value) && isClosed(value))
  );
}

function holdsOwnGraph(value: unknown, options: ReadOptions): boolean {
  if (Array.isArray(value)) {
    const [first] = value;
    return (
      !hasNodeList(first) ||
      isLinkLike(first, options) ||
      fieldsNamed(Object.keys(fieldsOf(first)), options.linksKey).length > 0 ||
      !isGraphWithLinks(first)
    );
  }
  const root = fieldsOf(value);
  if (options.linksKey && pathTo(root, options.linksKey)?.length === 1) return true;
  return hasUsualList(root) || 'children' in root || (isAdjacency(root) && isClosed(root));
}

function isGraphWithLinks(value: unknown): boolean {
  return findLists(fieldsOf(value), {}).links !== undefined;
}

/** The paths of the objects that hold a graph, of those that lie least deep. None where `value` is one itself. */
export function wrappedIn(value: unknown, options: ReadOptions): string[][] {
  if (holdsOwnGraph(value, options) || options.linksKey?.includes('.')) return [];
  let level: Place[] = [[[], value]];
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    level = level.slice(0, SAMPLE).flatMap(([path, outer]) => {
      // The entries of a longer list are items.
      const isOpened = isCollection(outer) && (depth === 0 || !Array.isArray(outer) || outer.length === 1);
      return (isOpened ? Object.entries(outer) : [])
        .filter(([, inner]) => isCollection(inner))
        .map(([key, inner]): Place => [[...path, key], inner]);
    });
    const graphs = level.filter(([, inner]) => isGraph(inner));
    const parts = level.filter(([, inner]) => isPartOfGraph(inner));
    const hasRival = level.some(
      ([path, inner]) =>
        inner !== parts[0]?.[1] &&
        (isNodeLike(inner) || /^\d/.test(path.at(-1)!) || (Array.isArray(inner) && inner.length > 0)),
    );
    const found = graphs.length > 0 ? graphs : parts.length === 1 && !hasRival ? parts : [];
    if (found.length > 0) return found.map(([path]) => path);
  }
  return [];
}
