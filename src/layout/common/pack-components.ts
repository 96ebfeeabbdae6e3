/** Puts separate parts of a graph side by side. */
import { isBreak, type Steps } from '../../support/slices.js';
import { valueOf } from '../input/force-values.js';
import type { ForceSpec } from '../types.js';
import { boxOf, shift, type CentredBox } from './transform.js';
import { FreeSpace } from './free-space.js';
import { allNodes, isPinned, type LayoutState } from './layout-state.js';

/** The width over the height that a packing aims for. It is fixed, so that the picture is the same in any view. */
const ASPECT = 1.8;
/** Column heights to try, as multiples of the height of a perfect packing. */
const HEIGHTS = [0.8, 0.9, 1, 1.1, 1.2, 1.35, 1.5, 1.8];
/** Parts are left as they lie while they take no more than this many times the width that packing would. */
const LOOSEST = 1.3;
/** Free charges settle at a distance that grows with the square root of their strength. -270 gives the usual gap. */
const CHARGE_GAP = 3.3;

interface ComponentBox extends CentredBox {
  nodes: number[];
}

/** The charge that the author has given, if the layout goes by it. */
function chargeOf({ input, forces }: LayoutState): ForceSpec | undefined {
  return forces.find(
    ({ type, values }) => input.layout === 'force' && type === 'charge' && 'strength' in values,
  );
}

/** Labels run sideways, so parts get more room that way. */
function* measure(state: LayoutState, parts: number[][]): Steps<ComponentBox[]> {
  const { defaults } = state;
  const charge = chargeOf(state);
  const gapAt = (node: number): number => {
    const strength = charge && valueOf(charge, 'strength', node);
    if (strength === undefined) return defaults.gap;
    return Math.max(defaults.gap / 4, CHARGE_GAP * Math.sqrt(Math.max(0, -strength)));
  };
  const boxes: ComponentBox[] = [];
  for (const [i, nodes] of parts.entries()) {
    if (isBreak(i)) yield;
    const gap = nodes.reduce((most, node) => Math.max(most, gapAt(node)), 0);
    boxes.push({ ...boxOf(state, nodes, gap * 0.6, gap * 0.4), nodes });
  }
  return boxes;
}

/**
 * Fills columns of a given height from left to right. Each is as wide as its first box, and holds narrower ones
 * in rows. Gives the centres of the boxes, and the width of the view that would show them.
 */
function fillColumns(boxes: ComponentBox[], height: number): { centres: number[]; size: number } {
  const centres: number[] = [];
  let [left, tallest] = [0, 0];
  for (let i = 0; i < boxes.length;) {
    const [first, width] = [i, 2 * boxes[i].halfWidth];
    let top = 0;
    while (i < boxes.length && (i === first || top + 2 * boxes[i].halfHeight <= height)) {
      const start = i;
      let [used, half] = [0, 0];
      do {
        centres[2 * i] = left + used + boxes[i].halfWidth;
        used += 2 * boxes[i].halfWidth;
        half = Math.max(half, boxes[i++].halfHeight);
      } while (
        i < boxes.length &&
        used + 2 * boxes[i].halfWidth <= width &&
        top + 2 * boxes[i].halfHeight <= height
      );
      for (let k = start; k < i; k++) {
        centres[2 * k] += (width - used) / 2;
        centres[2 * k + 1] = top + half;
      }
      top += 2 * half;
    }
    for (let k = first; k < i; k++) centres[2 * k + 1] -= top / 2;
    left += width;
    tallest = Math.max(tallest, top);
  }
  for (let i = 0; i < boxes.length; i++) centres[2 * i] -= left / 2;
  return { centres, size: Math.max(left, tallest * ASPECT) };
}

function liesWell(state: LayoutState, boxes: ComponentBox[], packedSize: number): boolean {
  const whole = boxOf(state, allNodes(state.input));
  if (2 * Math.max(whole.halfWidth, whole.halfHeight * ASPECT) > LOOSEST * packedSize) return false;
  const space = new FreeSpace(2 * state.defaults.length);
  return boxes.every(({ nodes }) => space.settle(boxOf(state, nodes, state.defaults.gap / 4), undefined, 0));
}

/** Packs the parts around the origin, or beside the one that holds a pin. `lazily`: only if they need it. */
export function* pack(state: LayoutState, parts: number[][], lazily = false): Steps {
  const boxes = yield* measure(state, parts);
  boxes.sort((a, b) => Math.round(b.halfWidth) - Math.round(a.halfWidth));
  const area = boxes.reduce((sum, box) => sum + 4 * box.halfWidth * box.halfHeight, 0);
  const tallest = boxes.reduce((most, box) => Math.max(most, 2 * box.halfHeight), 0);
  let best = { centres: [0], size: Infinity };
  for (const factor of HEIGHTS) {
    yield;
    const packing = fillColumns(boxes, Math.max(tallest, factor * Math.sqrt(area / ASPECT)));
    if (packing.size < best.size) best = packing;
  }
  if (lazily && !chargeOf(state) && liesWell(state, boxes, best.size)) return;
  const offset = (i: number): number[] => [
    best.centres[2 * i] - boxes[i].x,
    best.centres[2 * i + 1] - boxes[i].y,
  ];
  const pinned = boxes.findIndex(({ nodes }) => nodes.some((node) => isPinned(state, node)));
  const [baseX, baseY] = pinned < 0 ? [0, 0] : offset(pinned);
  boxes.forEach(({ nodes }, i) => {
    const [dx, dy] = offset(i);
    shift(state, nodes, dx - baseX, dy - baseY);
  });
}

/** Moves new parts to the free room nearest the middle of the others, which stay. */
export function* packBeside(state: LayoutState, newParts: number[][]): Steps {
  const isNew = new Set(newParts);
  const oldParts = state.components.filter((part) => !isNew.has(part));
  if (newParts.length === 0 || oldParts.length === 0) return;
  const space = new FreeSpace(2 * state.defaults.length);
  for (const box of yield* measure(state, oldParts)) space.take(box);
  const { x, y } = boxOf(state, oldParts.flat());
  for (const box of yield* measure(state, newParts)) {
    const spot = { ...box, x, y };
    space.settle(spot);
    shift(state, box.nodes, spot.x - box.x, spot.y - box.y);
    yield;
  }
}
