/** What a list or an object is, going by its first entries. */
import type { Fields } from '../../model/data.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { findEnds, plainName } from '../shared/ends.js';
import { isNodeName, LINK_LIST, NODE_LIST, relationOf } from '../shared/names.js';
import { neighborOf } from '../shared/references.js';
import type { ReadOptions } from '../types.js';

export const SAMPLE = 50;
/** The keys of the stored format that hold neither nodes nor links. */
const OWN_KEYS = ['clusters', 'layout'];

export const isCollection = (value: unknown): value is object => typeof value === 'object' && value !== null;

export function sampleOf(list: unknown): unknown[] {
  return (Array.isArray(list) ? list : Object.values(fieldsOf(list))).slice(0, SAMPLE);
}

/** The keys that hold a list or an object. */
export function collectionsIn(root: Fields): string[] {
  return Object.keys(root).filter((key) => isCollection(root[key]) && !OWN_KEYS.includes(key));
}

export function isNodeLike(entry: unknown): boolean {
  return Object.keys(fieldsOf(entry)).some(isNodeName);
}

/** `start` and `end`, or `phone1` and `phone2`, are a node's own fields where another field names nodes. */
export function hasEnds(keys: string[], options: ReadOptions): boolean {
  const ends = findEnds(keys, options);
  if (!ends || options.sourceField) return Boolean(ends);
  const isWeak = ends.stem !== undefined || /^start/i.test(keys[ends.source]);
  const isOther = (key: string, index: number): boolean =>
    index !== ends.source && index !== ends.target && !!relationOf(key);
  return !isWeak || !(relationOf(ends.stem ?? '') ?? keys.some(isOther));
}

export const isLinkLike = (entry: unknown, options: ReadOptions): boolean =>
  hasEnds(Object.keys(fieldsOf(entry)), options);

/** `{a: ["b"]}`, `{a: [{target: "b"}]}`, `{a: {b: 2}}` or `{a: {b: {weight: 2}}}`. */
export function isAdjacency(value: unknown): value is Fields {
  const isRow = (row: unknown): boolean =>
    row === null ||
    (Array.isArray(row)
      ? sampleOf(row).every((entry) => neighborOf(entry).name !== undefined)
      : isRecord(row) &&
        sampleOf(row).every(
          (entry) => /^(number|boolean|object)$/.test(typeof entry) && !Array.isArray(entry),
        ));
  const rows = Object.values(fieldsOf(value));
  return rows.some(isCollection) && rows.every(isRow);
}

/** Whether some neighbour is a key too, as is seldom so in an object that only has the shape. */
export function isClosed(map: Fields): boolean {
  const isKey = (entry: unknown): boolean => Object.hasOwn(map, neighborOf(entry).name ?? '');
  return Object.values(map).some((row) =>
    (Array.isArray(row) ? row : Object.keys(fieldsOf(row))).some(isKey),
  );
}

/** A table of links by column, each a list or, as pandas writes it, an object by row number. */
export function isColumns(value: Fields, options: ReadOptions): boolean {
  const ends = findEnds(Object.keys(value), options);
  if (!ends || ends.stem !== undefined || isClosed(value)) return false;
  const lengths = Object.values(value).map((column) =>
    isCollection(column) && !sampleOf(column).some(isCollection) ? Object.keys(column).length : NaN,
  );
  return lengths.every((length) => length === lengths[0]);
}

export function hasNodeList(value: unknown): boolean {
  const root = fieldsOf(value);
  return collectionsIn(root).some((key) => NODE_LIST.test(plainName(key)) && /s$|list|array/i.test(key));
}

export function hasUsualList(value: unknown): boolean {
  const root = fieldsOf(value);
  const isLinks = (key: string): boolean =>
    LINK_LIST.test(plainName(key)) && (Array.isArray(root[key]) || isAdjacency(root[key]));
  return hasNodeList(root) || collectionsIn(root).some(isLinks);
}

/** Every text and number in the first entries of a collection, and the keys of an object that is one. */
export function wordsIn(list: unknown, depth = 4): string[] {
  if (!isCollection(list)) return list === null ? [] : [String(list)];
  if (depth === 0) return [];
  return [
    ...Object.keys(fieldsOf(list)).slice(0, SAMPLE),
    ...sampleOf(list).flatMap((entry) => wordsIn(entry, depth - 1)),
  ];
}

/** How many different ones of `ids` a collection mentions. */
export function countNamed(list: unknown, ids: ReadonlySet<unknown>): number {
  return new Set(wordsIn(list).filter((word) => ids.has(word))).size;
}
