/** The colours of a diagram: quiet where the author gave none, and legible on the page where the author did. */
import type { GraphLink } from '../../../model/graph.js';
import { contrast, legible, mix } from '../../colors.js';
import type { SceneCluster, SceneNode } from '../../items.js';
import type { LinkStyle, NodeStyle } from '../../styles.js';
import type { Theme } from '../../theme.js';

/** The share of a node's colour in its fill, and in its outline. */
const QUIET = { light: [0.11, 0.85], dark: [0.2, 0.9] };
/** A cluster's fill with less contrast to the page than this was meant to be seen at full strength. */
const PALE = 1.7;

export function paintNode(
  theme: Theme,
  { item, cluster }: SceneNode,
  style: NodeStyle,
  isDiagram: boolean,
): void {
  const { shape, label, ownColor } = style;
  const { name, background, neutral, text } = theme.values;
  if (isDiagram) style.borderColor = legible(theme, style.borderColor, 'line');
  if (!style.fitted) return;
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
  } else if (isDiagram || style.fitted.detail || style.fitted.dashes || shape === 'table') {
    style.borderColor ??= theme.isFaint(style.color)
      ? neutral
      : mix(theme, style.color, theme.inkOn(style.color), 0.62);
  }
  if (style.borderColor) style.borderWidth ??= 1.25;
  const ink = label.color ?? (shape === 'text' && ownColor ? style.color : undefined);
  if (style.fill && ink) style.label = { ...label, color: legible(theme, ink, 'text') };
}

/** A colour that the page gives is left as it is. */
export function paintLink(theme: Theme, item: GraphLink, style: LinkStyle): void {
  const { label, labelBackground } = style;
  if (style.color === item.color) style.color = legible(theme, style.color, 'line');
  if (label?.color && !labelBackground)
    style.label = { ...label, color: legible(theme, label.color, 'text') };
}

/** The CSS for the outline of a cluster. */
export function hullPaint(theme: Theme, { item }: SceneCluster): Record<string, string | number> {
  const isPale = item.color && theme.values.name === 'light' && contrast(theme, item.color) < PALE;
  return {
    ...(isPale && { fill: item.color!, fillOpacity: 0.6 }),
    stroke: legible(theme, item.borderColor ?? item.color, 'line') ?? '',
    strokeOpacity: item.borderColor ? 0.8 : '',
  };
}
