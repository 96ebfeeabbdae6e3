/** Picks the scale of `color-by` or `link-color-by`. */
import type { Item } from '../../model/accessor.js';
import type { Report } from '../../support/problems.js';
import { COLOR } from '../../support/value-checks.js';
import type { Theme } from '../theme.js';
import { assignColors } from './categories.js';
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

export function colorsOf(values: Values, theme: Theme, mix: Mix, report: Report, before?: Colors): Colors {
  const { title, of } = values;
  const { name, neutral, background, palette } = theme.values;
  const missing = mix(neutral, background, 0.6);
  if (areAmounts(values)) {
    const ramp = rampOf(sortedNumbers(values, report), name, mix);
    return {
      title,
      ramp,
      categoryOf: (item) => (toNumber(of(item)) === undefined ? 'noValue' : 'ramp'),
      colorOf(item) {
        const value = toNumber(of(item));
        return value === undefined ? missing : ramp.colorAt(ramp.place(value));
      },
    };
  }
  const texts = values.all.filter((value) => value !== undefined).map(String);
  if (texts.every((text) => COLOR.read(text) && theme.isColor(text)))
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
