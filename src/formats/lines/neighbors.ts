/** Lists of neighbours as programs print them: `a: b, c`, `0: [1, 2]`, `0 -> 1 2` or `a -> b (3), c (5)`. */
import type { Fields } from '../../model/data.js';
import type { Steps } from '../../support/slices.js';
import { graphOfRows } from '../shared/adjacency.js';
import { namesIn, type Neighbor } from '../shared/references.js';
import { ARROW, COMMENT, NEIGHBORS } from './detect.js';
import { eachLine } from './each-line.js';
import { isCode } from './names.js';

const AFTER_ARROW = /^(.*?)(?:[-=]{1,2}>|→)(.*)$/;
/** `b (3)` or `(b, 3)`. */
const WEIGHTED = /([^\s,;()][^,;()]{0,200})\((-?[\d.]+)\)|\(([^,()]{1,200}), ?(-?[\d.]+)\)/g;

function weightedIn(list: string): Neighbor[] {
  return Array.from(list.matchAll(WEIGHTED), ([, name, weight, inner = name, innerWeight = weight]) => ({
    name: inner.trim().replace(/^(['"])(.*)\1$/, '$2'),
    rest: { weight: Number(innerWeight) },
  }));
}

/** Whether a key has others indented below it, as in YAML. */
function isNested(text: string): boolean {
  return /^([ \t]*)[^\s#].*:[ \t]*\n\1[ \t]+[^\s#]/m.test(text);
}

/** Undefined for a text in which arrows stand for one link each, or unless it `isAsked` for, one that does not fit. */
export function* readNeighbors(text: string, isAsked: boolean): Steps<Fields | undefined> {
  const hasArrows = ARROW.test(text);
  const matches: (RegExpExecArray | null)[] = [];
  yield* eachLine(
    text,
    (line) => COMMENT.test(line) || matches.push((hasArrows ? AFTER_ARROW : NEIGHBORS).exec(line)),
  );
  if (matches.length === 0 || !matches.every((match) => match !== null)) return undefined;
  const rows = matches.map(([, name, list = '']) => [name.trim(), list.trim()]);
  const heads = new Set(rows.map(([name]) => name));
  const isHead = (name = ''): boolean => heads.has(name);
  const isWeighted =
    rows.some(([, list]) => weightedIn(list).some(({ name }) => isHead(name))) &&
    !rows.some(([name]) => name.includes('('));
  const isList = ([, list]: string[]): boolean =>
    !isHead(list) && list.includes(' ') && list.split(/\s+/).every(isHead);
  const isOneEach = heads.size === rows.length && !rows.some(([, list]) => ARROW.test(list));
  if (hasArrows && !(isOneEach && (isWeighted || rows.some(isList)))) return undefined;
  // Unless names have spaces or lists have commas, spaces divide a list.
  const isSpaced = rows.every(([name, list]) => !/\s/.test(name) && !/[,;]/.test(list));
  const neighborsIn = (list: string): Neighbor[] =>
    isWeighted
      ? weightedIn(list)
      : namesIn(isSpaced ? list.replace(/\s+/g, ',') : list, isHead).map((name) => ({ name }));
  const lists = rows.map(([name, list]): [string, Neighbor[]] => [name, neighborsIn(list)]);
  const fits = lists.every(
    ([name, others]) => !isCode(name) && !others.some(({ name = '' }) => isCode(name)),
  );
  return isAsked || (fits && !isNested(text)) ? graphOfRows(lists) : undefined;
}
