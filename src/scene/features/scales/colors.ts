/** Picks the scale of `color-by` or `link-color-by`. */
import type { Item } from '../../../model/accessor.js';
import { groupBy } from '../../../support/group-by.js';
import type { Report } from '../../../support/problems.js';
import type { Theme } from '../../theme.js';
import { rampOf, type Mix, type Ramp } from './ramp.js';
import { areAmounts, sortedNumbers, toNumber, type Values } from './values.js';

/** The entry of the legend that an item belongs to: that of its value, or else one of the three others. */
export type Category = `=${string}` | 'other' | 'noValue' | 'ramp';

export interface Colors {
  title?: string;
  colorOf(item: Item): string | undefined;
  /** Unset where the values are colours themselves. */
  categoryOf?(item: Item): Category;
  ramp?: Ramp;
  indices?: Map<string, number>;
}

/** The palette's indices, without that of its grey, which would pass for the long tail. */
const COLORS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11];
/** A value takes over the colour of another once it is this many times as common. */
const TAKEOVER = 1.5;

/** Gives the commonest values an index in the palette. `before` is what the last call gave. */
function assignColors(values: readonly string[], before?: Map<string, number>): Map<string, number> {
  const weight = ([value, all]: [string, string[]]): number =>
    all.length * (before?.has(value) ? TAKEOVER : 1);
  const chosen = [...groupBy(values, (value) => value)]
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, COLORS.length)
    .map(([value]) => value);
  const free = COLORS.filter((index) => !chosen.some((value) => before?.get(value) === index));
  return new Map(chosen.map((value) => [value, before?.get(value) ?? free.shift()!]));
}

export function colorsOf(values: Values, theme: Theme, mix: Mix, report: Report, before?: Colors): Colors {
  const { title, of } = values;
  const { name, neutral, background, palette } = theme.values;
  const missing = mix(neutral, background, 0.6);
  if (areAmounts(values)) {
    const ramp = rampOf(sortedNumbers(values, report), name, mix);
    const numberOf = (item: Item): number | undefined => toNumber(of(item));
    return {
      title,
      ramp,
      categoryOf: (item) => (numberOf(item) === undefined ? 'noValue' : 'ramp'),
      colorOf: (item) => (numberOf(item) === undefined ? missing : ramp.colorAt(ramp.place(numberOf(item)!))),
    };
  }
  const texts = values.all.filter((value) => value !== undefined).map(String);
  if (texts.every((text) => theme.isColor(text)))
    return { colorOf: (item) => (of(item) as string | undefined) ?? missing };

  const indices = assignColors(texts, before?.title === title ? before?.indices : undefined);
  return {
    title,
    indices,
    categoryOf(item) {
      const value = of(item);
      return value === undefined ? 'noValue' : indices.has(`${value}`) ? `=${value}` : 'other';
    },
    colorOf: (item) => (of(item) === undefined ? missing : (palette[indices.get(`${of(item)}`)!] ?? neutral)),
  };
}
