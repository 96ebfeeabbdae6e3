/** The colours, the font and the images that are in force, read from the page and the `--graph-*` variables. */
import { isOpaque, type Rgba } from '../../support/color.js';
import { Memo } from '../../support/memo.js';
import { PALETTE } from '../../model/palette.js';
import { equal } from '../../support/plain.js';
import type { FontMetrics } from '../../geometry/body.js';
import { NEUTRAL, type Font, type Theme, type ThemeValues } from '../../scene/theme.js';
import { measureIn } from './canvas-text.js';
import { channelsOf, hexOfHsl, isDarkColor } from './colors.js';
import { createSvg, lineage, named } from '../dom.js';
import { allowsImage, type ImagePolicy, type ImageTest } from '../image-policy.js';

export type ThemeChoice = 'auto' | 'light' | 'dark';

export const PALETTE_VARIABLES = PALETTE.light.map((_, index) => `--graph-color-${index + 1}`);
const BACKGROUNDS = { light: '#ffffff', dark: '#14161a' };
/** The most by which a colour's channels may differ from the background's for it to be hard to see. */
const FAINT = 32;
const GOLDEN_ANGLE = 137.5;

export function fontOf(style: CSSStyleDeclaration): Font {
  return {
    size: parseFloat(style.fontSize) || 12,
    face: `${style.fontStyle} ${style.fontWeight}`,
    family: style.fontFamily || 'sans-serif',
  };
}

export class PageTheme implements Theme {
  values!: ThemeValues;
  /** Counts changes, so that whatever was worked out from the theme can tell that it is stale. */
  version = 0;
  /** A change needs `invalidate()`, like any other that has all items drawn again. */
  images: ImagePolicy = 'all';
  private readonly resolved: Memo<string | undefined>;
  private readonly faint: Memo<boolean>;

  /**
   * `frame` is inside the shadow root and carries the theme. `measureLayer` is an unseen SVG group to try styles in.
   * `room` is how many colours are worth remembering.
   */
  constructor(
    private readonly host: HTMLElement,
    private readonly frame: HTMLElement,
    private readonly measureLayer: SVGGElement,
    room: () => number,
  ) {
    this.resolved = new Memo((color) => this.computed(color), room);
    this.faint = new Memo((fill) => this.blendsIn(fill), room);
  }

  /** Reads the page again. Returns whether anything has changed. */
  refresh(choice: ThemeChoice): boolean {
    const behind = this.backgroundBehind();
    const pageName = isDarkColor(behind) ? 'dark' : 'light';
    const name = choice === 'auto' ? pageName : choice;
    this.frame.dataset.theme = name;
    // A theme that goes against the page brings its own ground.
    this.frame.toggleAttribute('data-opaque', name !== pageName);
    this.frame.style.setProperty('--_page', name === pageName ? behind : BACKGROUNDS[name]);

    const style = getComputedStyle(this.frame);
    const variable = (key: string): string => style.getPropertyValue(key).trim();
    const palette = PALETTE[name].map((color, index) => variable(PALETTE_VARIABLES[index]) || color);
    const values: ThemeValues = {
      name,
      palette,
      node: variable('--graph-node-color') || palette[0],
      neutral: variable('--graph-node-color') || NEUTRAL,
      link: variable('--_link'),
      text: variable('--_text'),
      accent: variable('--_accent'),
      background: variable('--_background') || behind,
      nodeFont: this.styleOf(createSvg('text', named('node-label')), fontOf),
      linkFont: this.styleOf(createSvg('text', named('link-label')), fontOf),
    };
    if (equal(values, this.values)) return false;
    this.values = values;
    this.invalidate();
    return true;
  }

  /** For a change that the values do not show, such as a web font that has arrived. */
  invalidate(): void {
    this.resolved.clear();
    this.faint.clear();
    this.version++;
  }

  readonly allowsImage: ImageTest = (url) => allowsImage(this.images, url, this.host.baseURI);

  /** Past the palette, hues are spread as far apart as they go. */
  groupColor(index: number): string {
    const lightness = (this.values.name === 'dark' ? 0.62 : 0.42) + (index % 3) * 0.06;
    return this.values.palette[index] ?? hexOfHsl(index * GOLDEN_ANGLE, 0.55, lightness);
  }

  isColor(color: string): boolean {
    return /^#[\da-f]{6}$/i.test(color) || this.resolve(color) !== undefined;
  }

  /** A colour with its variables filled in, as a canvas needs it. Undefined where the text is no colour. */
  resolve(color: string): string | undefined {
    return this.resolved.get(color);
  }

  channelsOf(color: string): Rgba {
    return channelsOf(this.resolve(color) ?? color);
  }

  inkOn(fill: string): string {
    if (!isOpaque(this.channelsOf(fill))) return this.values.text;
    return isDarkColor(this.resolve(fill) ?? fill) ? '#ffffff' : '#14161a';
  }

  metrics(font: Font, fontSize = font.size): FontMetrics {
    return { fontSize, measure: measureIn({ ...font, size: fontSize }) };
  }

  isFaint(fill: string): boolean {
    return this.faint.get(fill);
  }

  private computed(color: string): string | undefined {
    if (color === 'none') return 'transparent';
    if (!CSS.supports('color', color)) return undefined;
    const contextual = /var\(|currentcolor|light-dark|canvas/i.test(color);
    return contextual ? this.styleOf(createSvg('g', { color }), (style) => style.color) : color;
  }

  private blendsIn(fill: string): boolean {
    const [own, ground] = [fill, this.values.background].map((color) => this.channelsOf(color));
    return !isOpaque(own) || [0, 1, 2].every((channel) => Math.abs(own[channel] - ground[channel]) < FAINT);
  }

  private styleOf<T>(probe: SVGElement, read: (style: CSSStyleDeclaration) => T): T {
    this.measureLayer.append(probe);
    const result = read(getComputedStyle(probe));
    probe.remove();
    return result;
  }

  /** The colour that the element is seen against. */
  private backgroundBehind(): string {
    for (const element of lineage(this.host)) {
      const style = getComputedStyle(element);
      if (isOpaque(channelsOf(style.backgroundColor))) return style.backgroundColor;
      // An image cannot be read, but the page's text was chosen to stand out from it.
      if (style.backgroundImage !== 'none') return BACKGROUNDS[isDarkColor(style.color) ? 'light' : 'dark'];
    }
    const probe = createSvg('g', { color: 'Canvas' });
    probe.style.colorScheme = getComputedStyle(this.host.ownerDocument.documentElement).colorScheme;
    return this.styleOf(probe, (style) => style.color);
  }
}
