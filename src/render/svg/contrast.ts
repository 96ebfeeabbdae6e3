import { channelsOf } from '../theme/colors.js';
import type { PageTheme } from '../theme/page-theme.js';

/** WCAG's least ratio for small text. */
const READABLE = 4.5;

/** WCAG's ratio of a colour to the page's, from 1 to 21. */
export function contrast(color: string, theme: PageTheme): number {
  const [ink, ground] = [color, theme.values.background].map((each) => {
    const [red, green, blue] = channelsOf(theme.resolve(each) ?? each).map(
      (channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(ink / ground, ground / ink);
}

/** Whether text in a colour is easy to read on the page. */
export function isReadable(color: string, theme: PageTheme): boolean {
  return !theme.isFaint(color) && contrast(color, theme) >= READABLE;
}
