/** The colours of a diagram: quiet where the author gave none, and legible on the page where the author did. */
import type { GraphLink } from '../../model/graph.js';
import type { SceneNode } from '../../scene/items.js';
import type { LinkStyle, NodeStyle } from '../../scene/styles.js';
import { contrast } from '../svg/contrast.js';
import { channelsOf, isOpaque } from '../theme/colors.js';
import { mix } from '../theme/mix.js';
import type { PageTheme } from '../theme/page-theme.js';

/** The share of a node's colour in its fill, and in its outline. */
const QUIET = { light: [0.11, 0.85], dark: [0.2, 0.9] };
/** The least contrast with the page. On a light page, an author who chose a faint line has seen it so. */
const CONTRAST = { light: { text: 3, line: 1 }, dark: { text: 4.5, line: 3 } };

/** Moves a colour toward white on a dark page, or black on a light one, until it stands out enough. */
export function legible(
  theme: PageTheme,
  color: string | undefined,
  use: 'text' | 'line',
): string | undefined {
  if (!color || !isOpaque(channelsOf(theme.resolve(color) ?? 'transparent'))) return color;
  const { name } = theme.values;
  let shown = color;
  for (let share = 0.9; share > 0 && contrast(shown, theme) < CONTRAST[name][use]; share -= 0.1)
    shown = mix(theme, color, name === 'dark' ? '#ffffff' : '#000000', share);
  return shown;
}

export function paintNode(
  theme: PageTheme,
  { item, cluster }: SceneNode,
  style: NodeStyle,
  isDiagram: boolean,
): void {
  const { shape, label, ownColor } = style;
  const { name, background, neutral, text } = theme.values;
  if (isDiagram) style.borderColor = legible(theme, style.borderColor, 'line');
  if (!style.figure) return;
  // A colour of the palette would clash with one that the author gave the cluster.
  if (
    !ownColor &&
    (item.group ?? item.type) === undefined &&
    (cluster?.item.color ?? cluster?.item.borderColor)
  )
    style.color = neutral;
  if (shape === 'point') {
    style.color = ownColor ? legible(theme, style.color, 'line')! : mix(theme, text, background, 0.8);
    style.borderColor ??= style.color;
    return;
  }
  if (shape === 'text') {
    style.fill = style.borderColor = 'transparent';
  } else if (!ownColor && (isDiagram || shape === 'table')) {
    const [fill, outline] = QUIET[name];
    style.fill = mix(theme, style.borderColor ?? style.color, background, fill);
    style.borderColor ??=
      style.color === neutral ? mix(theme, neutral, text, 0.8) : mix(theme, style.color, background, outline);
  } else if (isDiagram || style.figure.detail || style.figure.dashes || shape === 'table') {
    style.borderColor ??= theme.isFaint(style.color)
      ? neutral
      : mix(theme, style.color, theme.inkOn(style.color), 0.62);
  }
  if (style.borderColor) style.borderWidth ??= 1.25;
  const ink = label.color ?? (shape === 'text' && ownColor ? style.color : undefined);
  if (style.fill && ink) style.label = { ...label, color: legible(theme, ink, 'text') };
}

/** A colour that the page gives is left as it is. */
export function paintLink(theme: PageTheme, item: GraphLink, style: LinkStyle): void {
  const { label, labelBackground } = style;
  if (style.color === item.color) style.color = legible(theme, style.color, 'line');
  if (label?.color && !labelBackground)
    style.label = { ...label, color: legible(theme, label.color, 'text') };
}
