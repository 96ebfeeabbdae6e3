/** Colours for text: the palette for the commonest values, which keep theirs through updates. */
import { groupBy } from '../../support/group-by.js';

/** The palette's indices, without that of its grey, which would pass for the long tail. */
const COLORS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11];
/** A value takes over the colour of another once it is this many times as common. */
const TAKEOVER = 1.5;

/** Gives the commonest values an index in the palette. `before` is what the last call gave. */
export function assignColors(values: readonly string[], before?: Map<string, number>): Map<string, number> {
  const weight = ([value, all]: [string, string[]]): number =>
    all.length * (before?.has(value) ? TAKEOVER : 1);
  const chosen = [...groupBy(values, (value) => value)]
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, COLORS.length)
    .map(([value]) => value);
  const free = COLORS.filter((index) => !chosen.some((value) => before?.get(value) === index));
  return new Map(chosen.map((value) => [value, before?.get(value) ?? free.shift()!]));
}
