/**
 * A search by the engine cannot be interrupted, and `(a+)+$` can take years. So each search is first rehearsed
 * here, by a matcher that backtracks in the same order and pays for every attempt.
 */
import type { Evaluation } from './run.js';

/** Tries each way to match at an index, until `next` accepts where one ends. */
type Matcher = (index: number, next: (end: number) => boolean) => boolean;
/** Matches one character or tests one boundary. Gives where that ends, or -1. */
type Atom = (index: number) => number;

const ATTEMPT_STEPS = 0.5;
const TOKEN =
  /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|0\d|[^])|\[(?:\\[^]|[^\]\\])*\]|\(\?(?:<?[=!]|:|<[^>]*>)?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|[^]/g;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,(\d*))?\})(\??)$/;
const UNSUPPORTED = /^(\\([1-9ck]|0\d)|\(\?)$/;

interface Repetition {
  least: number;
  most: number;
  lazy: boolean;
}

function repetitionOf(token = ''): Repetition | undefined {
  const [found, sign, from, comma, to, lazy] = QUANTIFIER.exec(token) ?? [];
  if (!found) return undefined;
  if (sign) return { least: sign === '+' ? 1 : 0, most: sign === '?' ? 1 : Infinity, lazy: !!lazy };
  return { least: Number(from), most: Number(comma ? to || Infinity : from), lazy: !!lazy };
}

/** Needs no recursion, so that `.*` can cross a long text. */
function repeatAtom(atom: Atom, { least, most, lazy }: Repetition): Matcher {
  return (index, next) => {
    const ends = [index];
    for (let end = index; ; ends.push(end)) {
      if (lazy && ends.length > least && next(end)) return true;
      if (ends.length > most || (end = atom(end)) < 0) break;
    }
    while (!lazy && ends.length > least) if (next(ends.pop()!)) return true;
    return false;
  };
}

function repeatGroup(group: Matcher, { least, most, lazy }: Repetition): Matcher {
  return (start, next) => {
    const from = (index: number, count: number): boolean => {
      // A turn that is optional and matches nothing does not count.
      const again = (): boolean =>
        count < most && group(index, (end) => (end !== index || count < least) && from(end, count + 1));
      if (count < least) return again();
      return lazy ? next(index) || again() : again() || next(index);
    };
    return from(start, 0);
  };
}

function matcherOf(run: Evaluation, pattern: RegExp, text: string): Matcher {
  const tokens = pattern.source.match(TOKEN)!;
  const flags = `${pattern.flags.replace(/[^ims]/g, '')}y`;
  let place = 0;

  function atomOf(token: string, backward: boolean): Atom {
    if (UNSUPPORTED.test(token)) throw new Error(`a regular expression cannot use ${token} here`);
    const test = new RegExp(token, flags);
    const width = /^([$^]|\\[bB])$/.test(token) ? 0 : 1;
    return (index) => {
      run.spend(ATTEMPT_STEPS);
      const start = backward ? index - width : index;
      test.lastIndex = start;
      return start < 0 || !test.test(text) ? -1 : backward ? start : index + width;
    };
  }

  function term(backward: boolean): Matcher {
    const token = tokens[place++];
    const looks = /^\(\?(<?)([=!])$/.exec(token);
    const group = token[0] === '(' && token !== '(?' && choice(looks ? !!looks[1] : backward);
    const repetition = repetitionOf(tokens[place]);
    if (repetition) place++;
    if (!group) return repeatAtom(atomOf(token, backward), repetition ?? { least: 1, most: 1, lazy: false });
    const matcher: Matcher = looks
      ? (index, next) => group(index, () => true) === (looks[2] === '=') && next(index)
      : group;
    return repetition ? repeatGroup(matcher, repetition) : matcher;
  }

  /** Reads alternatives up to and with the closing bracket. */
  function choice(backward: boolean): Matcher {
    const options: Matcher[][] = [[]];
    while (place < tokens.length && tokens[place] !== ')') {
      if (tokens[place] !== '|') options.at(-1)!.push(term(backward));
      else {
        options.push([]);
        place++;
      }
    }
    place++;
    if (backward) for (const terms of options) terms.reverse();
    return (start, next) =>
      options.some((terms) => {
        const from = (index: number, count: number): boolean => {
          run.spend(ATTEMPT_STEPS);
          return count < terms.length ? terms[count](index, (end) => from(end, count + 1)) : next(index);
        };
        return from(start, 0);
      });
  }

  return choice(false);
}

/** Pays for a search, and gives the start and end of each match: of the first alone without the flag `g`. */
export function payForSearch(run: Evaluation, pattern: RegExp, text: string): [number, number][] {
  const matches: [number, number][] = [];
  run.spend(pattern.source.length);
  // A template cannot write these flags, so the expression is the page's own.
  if (/[uv]/.test(pattern.flags)) return matches;
  const matcher = matcherOf(run, pattern, text);
  for (let start = 0; start <= text.length && (pattern.global || !matches.length);) {
    const found = matcher(start, (end) => matches.push([start, end]) > 0);
    start = Math.max(start + 1, found ? matches.at(-1)![1] : 0);
  }
  return matches;
}
