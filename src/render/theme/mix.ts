import { channelsOf } from './colors.js';
import type { PageTheme } from './page-theme.js';

/** `share` of a colour, and the rest of another. */
export function mix(theme: PageTheme, color: string, other: string, share: number): string {
  const [a, b] = [color, other].map((each) => channelsOf(theme.resolve(each) ?? each));
  return `rgb(${[0, 1, 2].map((i) => Math.round(b[i] + (a[i] - b[i]) * share)).join(', ')})`;
}
