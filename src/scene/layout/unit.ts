/** Given positions may be in any unit, such as metres or degrees, while sizes are always in pixels. */
import { emptyBox, include, sizeOf } from '../../geometry/box.js';
import type { UpdateCause } from '../../layout/run/cause.js';
import type { LayoutInput } from '../../layout/types.js';
import type { Scene } from '../scene.js';

const SAMPLES = 48;
/** The distance between neighbours, in diameters, at which a picture is neither crowded nor empty. */
const SPACING = 1.8;
/** Further apart than this, nodes are specks. The layouts' own pictures are denser. */
const SPARSE = 4.5;
/** Nodes that overlap are a heap if they are also nearer than this. Larger ones may be meant to overlap. */
const HEAP = 16;
/** A picture that is rescaled spans at least this many pixels. */
const LEAST_SPAN = 500;
/** Up to this span a picture can be read when it is fitted, however empty it is. */
const READABLE_SPAN = 2000;

/** Positions that differ by less than this share cannot be told apart in SVG, which has single precision. */
const NOISE = 1e-7;

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/**
 * How many units of the positions stand for a pixel of the items: 1, unless the nodes would be a heap or specks.
 * It is a power of two, so that dividing by it and multiplying again gives back the very same numbers. It stays
 * at `current` while that is near enough, or nodes that move would make all items flicker between two sizes.
 */
function unitOf({ x, y, halfWidth, halfHeight }: LayoutInput, current: number): number {
  const placed = [...x.keys()].filter((node) => !Number.isNaN(x[node] + y[node]));
  const sample = placed.filter((_, i) => i % Math.ceil(placed.length / SAMPLES) === 0);
  const box = emptyBox();
  for (const node of placed) include(box, x[node], y[node]);
  const { width, height } = sizeOf(box);
  const span = Math.max(width, height);
  const diameter = 2 * median(sample.map((node) => Math.max(halfWidth[node], halfHeight[node])));
  if (!(span > NOISE * (1 + Math.abs(box.left) + Math.abs(box.top)) && diameter > 0)) return 1;
  const nearestTo = (node: number): number => {
    let least = Infinity;
    for (const other of placed)
      least = Math.min(least, (x[node] - x[other]) ** 2 + (y[node] - y[other]) ** 2 || least);
    return Math.sqrt(least);
  };
  // Places on a map come in clumps, whose own spacing would make specks of all.
  const spacing = Math.max(median(sample.map(nearestTo)), Math.sqrt((width * height) / placed.length) / 3);
  const isHeap = spacing < Math.min(HEAP, diameter);
  const isSparse = span > READABLE_SPAN && spacing > (current > 1 ? SPARSE / 2 : SPARSE) * diameter;
  const wanted = isHeap || isSparse ? Math.min(spacing / (SPACING * diameter), span / LEAST_SPAN) : 1;
  return Math.abs(Math.log2(wanted / current)) < 0.8 ? current : 2 ** Math.round(Math.log2(wanted));
}

/** A layout that places the nodes works in pixels. So do containers and bounds, which are sizes and places at once. */
export function unitFor(scene: Scene, input: LayoutInput, cause: UpdateCause, asGiven: boolean): number {
  const { nodes } = scene.all;
  if (nodes.every(({ item }) => (item.x ?? item.fx ?? item.corner) === undefined)) return 1;
  const pins = nodes.filter(({ item }) => item.fx !== undefined && item.fy !== undefined);
  const keepsPlaces = asGiven || input.layout === 'none' || 2 * pins.length > nodes.length;
  if (!keepsPlaces || input.bounded || nodes.some((node) => node.size)) return 1;
  if (cause.fresh) return unitOf(input, 1);
  const isNew = !cause.edited && (cause.moved || cause.structure || cause.resized === 'measured');
  return isNew ? unitOf(input, scene.unit) : scene.unit;
}

/** The input with its positions in pixels. */
export function inPixels(input: LayoutInput, unit: number): LayoutInput {
  if (unit === 1) return input;
  const scaled = { ...input };
  for (const key of ['x', 'y', 'fx', 'fy', 'givenX', 'givenY'] as const)
    scaled[key] = input[key].map((value) => value / unit);
  return scaled;
}
