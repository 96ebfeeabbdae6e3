/** The button that folds a node's children, and shows how many they are. */
import { css } from 'lit';
import { round, type Point } from '../geometry/box.js';
import { createSvg, named, setAttributes, queryFlat } from '../render/dom.js';
import type { Scene } from '../scene/scene.js';
import type { LabelSide, SceneNode } from '../scene/items.js';

const RADIUS = 8;
const DIGIT = 6;
/** Around it, a press still counts. */
const MARGIN = 4;
/** Below this zoom, the button shrinks more slowly than its node, and above this one it stops growing. */
const SMALL = 0.6;
const LARGE = 1.2;
const SIDES = { down: [0, 1], up: [0, -1], right: [1, 0], left: [-1, 0] };

export const foldButtonStyles = css`
  .fold-button > rect {
    fill: var(--_background);
    stroke: var(--_muted);
    stroke-width: 1px;
  }
  .fold-button > :first-child {
    fill: transparent;
    stroke: none;
  }
  @media (pointer: coarse) {
    .fold-button[data-action] > :first-child {
      stroke: transparent;
      stroke-width: 8px;
      vector-effect: non-scaling-stroke;
    }
  }
  .fold-button[data-action]:hover > rect + rect {
    stroke: var(--_accent);
  }
  .fold-button > path {
    fill: none;
    stroke: var(--_text);
    stroke-width: 1.25px;
    pointer-events: none;
  }
  .fold-button > text {
    fill: var(--_text);
    stroke: none;
    font-size: 10px;
    font-weight: 600;
    text-anchor: middle;
    pointer-events: none;
  }
`;

/** In the units of the node's shape: on a container's top right corner, and else on the side of the children. */
export function buttonPlace(
  node: SceneNode,
  { settings, features }: Scene,
  size = 1,
  label?: LabelSide,
): Point {
  const { top, right, bottom } = node.geometry.outline.box;
  if (node.children.length > 0) return { x: right - 2, y: top + 2 };
  // On rings the children may be on any side, and so may the label.
  const isRadial = settings.layout === 'radial';
  const isFlipped = isRadial ? label && label.box.top > 0 : features.folding?.isInward;
  const [x, y] = SIDES[(!isRadial && settings.direction) || 'down'].map((way) => (isFlipped ? -way : way));
  // A small node must stay in sight, and leave something to drag it by.
  const away = ((Math.min(right, bottom) < 12 ? RADIUS + MARGIN : 3) * size) / node.style.scale;
  return { x: x * (right + away), y: y * (bottom + away) };
}

/** The parts stay the same elements, since a press on one that is replaced would end in no click. */
function createButton(): SVGGElement {
  const parts = [createSvg('rect', {}), createSvg('rect', {}), createSvg('path', {})];
  return createSvg('g', named('fold-button'), ...parts, createSvg('text', { y: 3.5 }));
}

function fillButton(button: SVGGElement, count: string, isActive: boolean): void {
  const [reach, pill, minus, text] = button.children;
  const half = RADIUS + (Math.max(0, count.length - 1) * DIGIT) / 2;
  for (const rect of [reach, pill]) {
    const more = rect === reach ? MARGIN : 0;
    const [x, y] = [half + more, RADIUS + more];
    setAttributes(rect, { x: -x, y: -y, width: 2 * x, height: 2 * y, rx: y });
  }
  setAttributes(button, { 'data-action': isActive ? 'toggle' : undefined });
  setAttributes(minus, { d: count ? undefined : 'M-3.5 0h7' });
  text.textContent = count;
}

const drawn = new WeakMap<Element, { look: string; button: SVGGElement }>();

/** Without `isActive` there is only the count of a folded node. A template that has a button of its own gets neither. */
export function drawButton(
  scene: Scene,
  node: SceneNode,
  group: Element,
  zoom: number,
  isActive: boolean,
  label?: LabelSide,
): void {
  const isWanted =
    (isActive ? node.childCount > 0 : node.isCollapsed) &&
    !node.invisible &&
    !(node.drawing && queryFlat(node.drawing, '[data-action=toggle]')[0]);
  const count = node.isCollapsed ? `${node.childCount}` : '';
  const look = `${count} ${isActive}`;
  const old = drawn.get(group);
  if (!isWanted) return old?.button.remove();
  const button = old?.button ?? createButton();
  if (old?.look !== look) fillButton(button, count, isActive);
  drawn.set(group, { look, button });
  if (button.parentNode !== group) group.append(button);
  const size = Math.min(2, Math.max(Math.min(1, LARGE / zoom), Math.sqrt(SMALL / zoom)));
  const { x, y } = buttonPlace(node, scene, size, label);
  const transform = `translate(${round(x)},${round(y)}) scale(${round(size / node.style.scale)})`;
  if (button.getAttribute('transform') !== transform) button.setAttribute('transform', transform);
}
