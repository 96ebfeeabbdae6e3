/** Gives a drawing what depends on its node and not on its template: its size, if that is left open, and its slot. */
import type { Fields } from '../../model/data.js';
import type { SceneNode } from '../../scene/items.js';
import { POSITIVE } from '../../support/value-checks.js';
import { SLOT_PREFIX } from '../template-spec.js';
import { htmlCardIn, sizeFrame } from './html-card.js';

const SIDES = ['width', 'height'] as const;
/** Lists the sides of an `<svg>` that its template has left open. */
const OPEN_SIDES = 'data-open-sides';

/** A nested `<svg>` without a size would take that of the whole element. */
function sizeSvg(root: SVGSVGElement, node: SceneNode, definition: Fields): void {
  const open = SIDES.filter(
    (side) => root.getAttribute(OPEN_SIDES)?.includes(side) || !/^[^%]+$/.test(root.getAttribute(side) ?? ''),
  );
  if (open.length === 0) return;
  const { width: across = 0, height: down = 0 } = root.viewBox.baseVal ?? {};
  const natural = {
    width: open.includes('height') ? across : (root.height.baseVal.value * across) / down,
    height: open.includes('width') ? down : (root.width.baseVal.value * down) / across,
  };
  root.setAttribute(OPEN_SIDES, open.join(' '));
  for (const side of open) {
    const given = node.size?.[side] ?? node.item[side] ?? POSITIVE.read(definition[side]);
    root.setAttribute(side, String(given ?? (natural[side] || node.style[side])));
  }
}

export function fitToNode(holder: SVGGElement, node: SceneNode, definition: Fields): void {
  for (const root of holder.querySelectorAll<SVGSVGElement>(':scope > svg')) sizeSvg(root, node, definition);
  holder.querySelector('slot')?.setAttribute('name', SLOT_PREFIX + node.id);
  const card = htmlCardIn(holder);
  if (!card) return;
  if (!card.parentElement!.hasAttribute('width')) sizeFrame(card, { width: 1, height: 1 });
  const [width, height] = SIDES.map((side) => node.size?.[side] ?? node.item[side]);
  // A grid stretches its content, but is slower to lay out.
  card.style.display = width || height ? 'grid' : '';
  card.style.minWidth = width ? `${width}px` : '';
  card.style.minHeight = height ? `${height}px` : '';
}
