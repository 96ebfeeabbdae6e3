/** The graph's title, above its picture. */
import { textBlock } from '../../geometry/body.js';
import type { Size } from '../../geometry/box.js';
import { setAttributes } from '../dom.js';
import { anchorOf, createLabel } from '../svg/text.js';
import type { PageTheme } from '../theme/page-theme.js';

const MARGIN = 20;
const FONT = { size: 16, face: '600' };
const MAX_LINES = 100;

/** It wraps to the `width` of the picture. */
export function drawTitle(
  title: string | undefined,
  theme: PageTheme,
  width: number,
): (Size & { text: SVGElement }) | undefined {
  if (!title) return undefined;
  const { nodeFont, text: fill } = theme.values;
  const metrics = theme.metrics({ ...nodeFont, ...FONT });
  const block = textBlock(title, metrics, Math.max(width - 2 * MARGIN, 20 * FONT.size), MAX_LINES);
  const text = createLabel('title', { text: title, fontSize: FONT.size }, block);
  setAttributes(text, {
    transform: `translate(${MARGIN},${MARGIN + block.height / 2})`,
    'text-anchor': anchorOf(text, 'start'),
    'font-family': nodeFont.family,
    'font-weight': FONT.face,
    fill,
  });
  return { text, width: Math.ceil(block.width + 2 * MARGIN), height: Math.ceil(block.height + MARGIN) };
}
