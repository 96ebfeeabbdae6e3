/** The times at which GEXF's items and values hold. */
import type { Fields } from '../../model/data.js';
import { guessValue } from '../shared/text.js';
import { child, type Xml } from './document.js';

const TIME_KEYS = ['start', 'startopen', 'end', 'endopen', 'timestamp', 'timestamps', 'intervals'];

function timesOf({ attributes }: Xml): Fields {
  return Object.fromEntries(
    TIME_KEYS.filter((key) => attributes[key]).map((key) => [key, guessValue(attributes[key]!)]),
  );
}

/** An item's own times, and its `spells`, which version 1.1 calls slices. */
export function lifetimeOf(element: Xml): Fields {
  const spells = (child(element, 'spells') ?? child(element, 'slices'))?.children;
  return { ...timesOf(element), ...(spells && { spells: spells.map(timesOf) }) };
}

function spanOf({ attributes }: Xml): [end: number, start: number] {
  const {
    timestamp,
    startopen = timestamp,
    endopen = timestamp,
    start = startopen,
    end = endopen,
  } = attributes;
  const instant = (time: string | undefined, open: number): number =>
    time ? [Number(time), Date.parse(time), open].find((value) => !Number.isNaN(value))! : open;
  return [instant(end, Infinity), instant(start, -Infinity)];
}

/** Whether a value ends before another, or ends with it and starts before it. */
export function isEarlier(value: Xml, other: Xml): boolean {
  const [[end, start], [otherEnd, otherStart]] = [spanOf(value), spanOf(other)];
  return end === otherEnd ? start < otherStart : end < otherEnd;
}
