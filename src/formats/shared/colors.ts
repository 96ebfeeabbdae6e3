import { color, rgb } from 'd3-color';
import { COLOR, TEXT } from '../../support/value-checks.js';
import { luminance } from '../../support/color.js';

/** X11 darkens `red2`, `red3` and `red4` by these factors. */
const SHADES = [1, 0.932, 0.804, 0.548];
const X11_NAMES = new Map([
  ['navyblue', 'navy'],
  ['violetred', '#d02090'],
  ['lightgoldenrod', '#eedd82'],
  ['lightslateblue', '#8470ff'],
  ['none', 'transparent'],
  ['invis', 'transparent'],
]);

/** A CSS colour from red, green and blue (0 to 255). */
export function rgbColor(red: unknown, green: unknown, blue: unknown): string | undefined {
  const [r, g, b] = [red, green, blue].map((part) => parseFloat(String(part)));
  return [r, g, b].every((part) => part >= 0 && part < 255.5) ? rgb(r, g, b).formatHex() : undefined;
}

export function withOpacity(css: string, opacity: number): string {
  return opacity < 1 ? rgb(css).copy({ opacity }).formatHex8() : css;
}

function hsvColor(hue: number, saturation: number, value: number): string | undefined {
  const [r, g, b] = [5, 3, 1].map((turn) => {
    const sector = (turn + hue * 6) % 6;
    return 255 * value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
  return rgbColor(r, g, b);
}

/** The value, if it is a colour in CSS. Any word passes the model's check, but `male` would draw black. */
export function cssColor(value: unknown): string | undefined {
  const text = COLOR.read(value);
  return text && (/^[a-z-]+\(.*\)$/i.test(text) || color(text)) ? text : undefined;
}

/** A CSS colour from one as CSS, X11 or Graphviz writes it. X11's numbered shades come out close, not exact. */
export function foreignColor(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const css = cssColor(value);
  if (css) return css;
  const text = TEXT.read(value)?.trim().toLowerCase() ?? '';
  const hsv = text.split(/[\s,]+/).map(Number);
  if (hsv.length === 3 && hsv.every((part) => part >= 0 && part <= 1))
    return hsvColor(hsv[0], hsv[1], hsv[2]);
  const [, name, digits] = /^(?:\/(?:x11|svg)?\/|\/)?([a-z]+)(\d*)$/.exec(text.replaceAll(' ', '')) ?? [];
  const base = cssColor(X11_NAMES.get(name) ?? name);
  if (!base || !digits) return base;
  const number = Number(digits);
  if (/^gr[ae]y$/.test(name)) return rgbColor(number * 2.55, number * 2.55, number * 2.55);
  const { r, g, b } = rgb(base);
  // The first shade is the named colour at full brightness.
  const factor = (255 / Math.max(r, g, b)) * SHADES[number - 1];
  return rgbColor(r * factor, g * factor, b * factor);
}

/** From 0 for black to 1 for white. NaN where it cannot be told. */
export function luminanceOf(css: string): number {
  const { r, g, b } = rgb(css);
  return luminance(r, g, b);
}

/** Whether a fill needs an outline to be seen on a white page. */
export function isPale(css: string): boolean {
  return luminanceOf(css) > 0.6;
}

export function isSeeThrough(css: string): boolean {
  return rgb(css).opacity < 0.1;
}

/** Whether it is this colour that shows, more than what lies behind it. */
export function covers(css: string): boolean {
  const { r, opacity } = rgb(css);
  return opacity >= 0.5 && !Number.isNaN(r);
}

export function isNearBlackOrWhite(css: string): boolean {
  const { r, g, b } = rgb(css);
  return Math.max(r, g, b) < 110 || luminanceOf(css) > 0.48;
}
