/** Colour arithmetic against a theme's background. */
import { isOpaque, luminance } from '../support/color.js';
import type { Theme } from './theme.js';

/** WCAG's least ratio for small text. */
const READABLE = 4.5;
/** The least contrast with the page. On a light page, an author who chose a faint line has seen it so. */
const CONTRAST = { light: { text: 3, line: 1 }, dark: { text: READABLE, line: 3 } };

/** `share` of a colour, and the rest of another. */
export function mix(theme: Theme, color: string, other: string, share: number): string {
  const [a, b] = [color, other].map((each) => theme.channelsOf(each));
  return `rgb(${[0, 1, 2].map((i) => Math.round(b[i] + (a[i] - b[i]) * share)).join(', ')})`;
}

/** WCAG's ratio of a colour to the page's, from 1 to 21. */
export function contrast(theme: Theme, color: string): number {
  const [ink, ground] = [color, theme.values.background].map((each) => {
    const [red, green, blue] = theme.channelsOf(each);
    return luminance(red, green, blue) + 0.05;
  });
  return Math.max(ink / ground, ground / ink);
}

/** Whether text in a colour is easy to read on the page. */
export function isReadable(theme: Theme, color: string): boolean {
  return !theme.isFaint(color) && contrast(theme, color) >= READABLE;
}

/** Moves a colour toward white on a dark page, or black on a light one, until it stands out enough. */
export function legible(theme: Theme, color: string | undefined, use: 'text' | 'line'): string | undefined {
  if (!color || !isOpaque(theme.channelsOf(color))) return color;
  const { name } = theme.values;
  let shown = color;
  for (let share = 0.9; share > 0 && contrast(theme, shown) < CONTRAST[name][use]; share -= 0.1)
    shown = mix(theme, color, name === 'dark' ? '#ffffff' : '#000000', share);
  return shown;
}
