/** The `pos` of nodes, which is in points or in inches, and of edges. */
import type { Fields } from '../../model/data.js';
import { NUMBER } from '../../support/value-checks.js';
import { putPosition } from '../shared/look.js';
import { put } from '../shared/put.js';
import { flagOf, numberOf, POINTS_PER_INCH, textOf } from './attributes.js';
import type { DotAttributes, DotEdge, DotGraph } from './parse.js';

/** Neighbours that are further apart than this were placed in points, for `neato -n`. */
const MAX_INCHES = 20;

export interface Position {
  x: number;
  y: number;
  isPinned: boolean;
}

export function positionOf(attributes: DotAttributes): Position | undefined {
  const text = textOf(attributes, 'pos')?.trim();
  const [x, y] = text?.split(/[,!]/).map(NUMBER.read) ?? [];
  if (!text || x === undefined || y === undefined) return undefined;
  return { x, y, isPinned: text.endsWith('!') || !!flagOf(attributes, 'pin') };
}

/** Graphviz writes points. neato and fdp, which alone know pins, read inches. */
export function pixelsPerUnit({ root: { attributes } }: DotGraph, positions: Position[]): number {
  if (attributes.has('bb')) return 1;
  const scale = numberOf(attributes, 'inputscale');
  if (scale !== undefined) return scale > 0 ? POINTS_PER_INCH / scale : 1;
  const extents = (['x', 'y'] as const).map((axis) => {
    const values = positions.map((position) => position[axis]).sort((a, b) => a - b);
    return values[values.length - 1] - values[0];
  });
  const spacing = Math.max(...extents) / Math.sqrt(positions.length);
  const isForNeato =
    /^(neato|fdp)$/i.test(textOf(attributes, 'layout') ?? '') ||
    (spacing > 0 && positions.some(({ isPinned }) => isPinned));
  return isForNeato && spacing < MAX_INCHES ? POINTS_PER_INCH : 1;
}

export function place(node: Fields, { x, y, isPinned }: Position, scale: number): void {
  putPosition(node, x, y, true);
  if (scale !== 1) {
    for (const key of ['x', 'y']) put(node, key, Math.round(Number(node[key]) * scale * 100) / 100 + 0);
  }
  if (isPinned) Object.assign(node, { fx: node.x, fy: node.y });
}

function pointOf(text = ''): number[] | undefined {
  const [x, y] = text.split(',').map(NUMBER.read);
  return x === undefined || y === undefined ? undefined : [x, 0 - y];
}

/**
 * The curve that Graphviz has drawn for an edge. It stops short of the arrowheads, whose tips come first, after
 * `s,` and `e,`. Undefined for an edge in several pieces, which is routed anew.
 */
export function routeOf({ attributes }: DotEdge): { points: number[]; label?: number[] } | undefined {
  const text = textOf(attributes, 'pos');
  if (!text || text.includes(';')) return undefined;
  const words = text.trim().split(/\s+/);
  const curve = words.filter((word) => !/^[se],/.test(word)).map(pointOf);
  if (curve.length < 4 || curve.length % 3 !== 1 || !curve.every((point) => point !== undefined))
    return undefined;
  const [start, end] = ['s,', 'e,'].map((mark) =>
    pointOf(words.find((word) => word.startsWith(mark))?.slice(2)),
  );
  if (start) curve[0] = start;
  if (end) curve[curve.length - 1] = end;
  const label = pointOf(textOf(attributes, 'lp'));
  return { points: curve.flat(), ...(label && { label }) };
}
