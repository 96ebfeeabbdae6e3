/** The colours and fonts that a scene is styled and measured with. */
import type { FontMetrics } from '../geometry/body.js';
import type { Rgba } from '../support/color.js';

export const NEUTRAL = '#98a2b0';

export interface Font {
  size: number;
  /** Style and weight, as the `font` shorthand starts. */
  face: string;
  family: string;
}

export interface ThemeValues {
  name: 'light' | 'dark';
  palette: string[];
  /** The colour of a node that has no group. */
  node: string;
  /** The same, in a graph where others have one. */
  neutral: string;
  link: string;
  text: string;
  accent: string;
  background: string;
  nodeFont: Font;
  linkFont: Font;
}

export interface Theme {
  readonly values: ThemeValues;
  /** The colour of the nth group. */
  groupColor(index: number): string;
  isColor(color: string): boolean;
  channelsOf(color: string): Rgba;
  /** A text colour that reads well on a fill. */
  inkOn(fill: string): string;
  /** Whether a fill is so close to the background that it needs a border to be seen. */
  isFaint(fill: string): boolean;
  /** Measures text in a font, at its own size or at another. */
  metrics(font: Font, size?: number): FontMetrics;
}
