/** Which of a table's columns, or of an object's keys, are the two ends of a link. */
import type { ReadOptions } from '../types.js';

/** Best first: a table with `source` and `target` may have dates under `from` and `to`. */
const PAIRS = (
  'source target,source destination,source dest,source sink,src dst,src dest,src tgt,src trg,src target,' +
  'from to,origin destination,origin dest,orig dest,sender receiver,sender recipient,parent child,' +
  'caller callee,citing cited,follower followee,follower followed,subject object,head tail,ego alter,' +
  'quelle ziel,von nach,origen destino,source cible,start end,u v,i j'
)
  .split(',')
  .map((pair) => pair.split(' '));

/** How many of a table's columns are searched for usual names, so that a very wide one is not slow. */
export const MAX_NAMES = 500;

/** A name without its letter case, spaces and signs, and without the type that Neo4j puts in brackets. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/\([^()]*\)$|[^\p{L}\d]/gu, '');
}

export interface Ends {
  source: number;
  target: number;
  /** Set where the names only resemble a pair, as `gene1` and `gene2` do, and so might be data. */
  stem?: string;
  /** Another column that could as well be an end. */
  rival?: number;
}

/** The position of the name that an option gives: as written, else in any letter case. */
export function indexOfName(names: readonly string[], wanted: string): number {
  const exact = names.indexOf(wanted.trim());
  const plain = plainName(wanted);
  return exact >= 0 || !plain ? exact : names.findIndex((name) => plainName(name) === plain);
}

/** Pairs such as `source_id` and `target_id`, or `gene1` and `gene2`: two names alike but for one part. */
function pairsWith(names: string[], [first, second]: string[], endOnly: boolean): Ends[] {
  const positions = new Map(names.map((name, index) => [name, index]));
  return names.flatMap((name, source) => {
    const atStart = !endOnly && name.startsWith(first);
    if (name === first || (!atStart && !name.endsWith(first))) return [];
    const stem = atStart ? name.slice(first.length) : name.slice(0, -first.length);
    const target = positions.get(atStart ? second + stem : stem + second);
    return target === undefined || /^\d*$|date|time|year/.test(stem) ? [] : [{ source, target, stem }];
  });
}

function usualEnds(names: string[]): Ends | undefined {
  for (const suffix of ['', 'id', 'node', 'nodeid']) {
    for (const pair of PAIRS) {
      const [source, target] = pair.map((word) => names.indexOf(word + suffix));
      if (source < 0 || target < 0) continue;
      // These may as well be times, which a better pair beside them would show.
      const better = pair[0] === 'start' ? likeEnds(names) : undefined;
      // An arc runs from its tail, and a triple from its head. Each is written in that order.
      if (pair[0] === 'head' && target < source) return { source: target, target: source };
      return better ?? { source, target };
    }
  }
  return likeEnds(names);
}

function likeEnds(names: string[]): Ends | undefined {
  const found = [
    ...PAIRS.slice(0, -3).flatMap((pair) => pairsWith(names, pair, false)),
    ...pairsWith(names, ['1', '2'], true),
    ...pairsWith(names, ['a', 'b'], true),
  ];
  const usual = found.find(({ stem }) => /^(node|vertex|id|nodeid)$/.test(stem!));
  const ends = usual ?? found.at(0);
  if (!ends) return undefined;
  // `level1` and `level2` are no pair beside a `level3`.
  const third = names.findIndex((name) => ['0', '3', 'c'].some((mark) => name === ends.stem + mark));
  return { ...ends, rival: third >= 0 ? third : usual ? undefined : found[1]?.source };
}

/** Undefined where the names do not tell, or lack one that the options give. */
export function findEnds(names: readonly string[], options: ReadOptions): Ends | undefined {
  const plain = names.slice(0, MAX_NAMES).map(plainName);
  const { sourceField, targetField } = options;
  const usual = sourceField && targetField ? undefined : usualEnds(plain);
  if (!sourceField && !targetField) return usual;
  const [source, target] = [sourceField, targetField].map((field, side) => {
    if (field) return indexOfName(names, field);
    const alone = plain.findIndex((name) => PAIRS.some((pair) => pair[side] === name));
    return (side ? usual?.target : usual?.source) ?? alone;
  });
  return source >= 0 && target >= 0 && source !== target ? { source, target } : undefined;
}
