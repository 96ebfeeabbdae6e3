/** Places each branch relative to its parent, from the leaves up. */
import { centredBox, emptyBox, placeBox, union, type Box } from '../../geometry/box.js';
import { isBreak, type Steps } from '../../support/slices.js';
import type { DiagramOptions } from '../layered/graph.js';
import type { Branch } from './branches.js';
import { contourOf, move, packRow, putAbove, type Contour } from './contour.js';

export interface Stacking {
  /** About the greatest height of a stack. */
  limit: number;
  /** In a family of this many, branches are stacked as well as leaves. */
  family: number;
}

/** Nothing is stacked in a tree that has no family of this many. */
const MIN_FAMILY = 3;
/** Pixels from a stack's links to its nodes, with room for an arrowhead. */
const INDENT = 20;

/** In a stack, a link comes in from the side, unless it has a label or a port, or something is in its way. */
export function entersSide({ link, node, indent }: Branch): boolean {
  return indent > 0 && !link?.label && !link?.lower.lead && node.extent.left === -node.halfWidth;
}

/** Splits siblings, in their order, into columns of even height that are about `limit` high at most. */
function columnsOf(
  children: Branch[],
  { limit, family }: Stacking,
  heightOf: (child: Branch) => number,
): Branch[][] {
  const stacks = (child: Branch): boolean =>
    heightOf(child) <= limit / 2 && (child.children.length === 0 || children.length >= family);
  const columns: Branch[][] = [];
  for (let start = 0, end = 0; start < children.length; start = end) {
    let total = 0;
    while (end < children.length && stacks(children[end])) total += heightOf(children[end++]);
    if (end === start) end++;
    const height = total / Math.ceil(total / limit);
    let [used, last] = [0, -1];
    for (const child of children.slice(start, end)) {
      const column = Math.floor((used + heightOf(child) / 2) / height);
      if (column !== last) columns.push([]);
      columns.at(-1)!.push(child);
      [used, last] = [used + heightOf(child), column];
    }
  }
  return columns;
}

/** Returns the box around the whole tree. */
export function* place(
  order: Branch[],
  stacking: Stacking,
  { nodeGap, layerGap }: DiagramOptions,
): Steps<Box> {
  const contours = new Map<Branch, Contour>();
  const isBinary = order.every(({ children }) => children.length < MIN_FAMILY);
  const inRow = { ...stacking, limit: 0 };
  const labelRoom = ({ link }: Branch): number => link?.label?.height ?? 0;
  const heightOf = (child: Branch): number => child.box.bottom + nodeGap / 2 + labelRoom(child);

  /** Gives a branch `room` above its node, and returns its contour with that. */
  const lower = (child: Branch, room: number): Contour => {
    const contour = contours.get(child)!;
    contours.delete(child);
    const { left, right } = union(child.node.extent, centredBox(child.link?.label?.width ?? 0, 0));
    const above = { left, top: 0, right, bottom: room };
    child.drop += room;
    child.box = union(placeBox(child.box, 0, room), above);
    move(contour, 0, room);
    return putAbove(contourOf(above), contour);
  };

  /** The column's links run down at an x of 0. */
  const stack = (column: Branch[], room: number): Contour => {
    if (column.length === 1) return lower(column[0], room);
    const box = centredBox(0, 0);
    for (const child of column) {
      child.indent = INDENT;
      const between = entersSide(child) ? nodeGap / 2 : layerGap * 0.8 + labelRoom(child);
      lower(child, child === column[0] ? room : between);
      child.x = child.indent = INDENT - child.box.left;
      child.y = box.bottom;
      box.right = Math.max(box.right, child.x + child.box.right);
      box.bottom += child.box.bottom;
    }
    return contourOf(box);
  };

  for (let i = order.length - 1; i >= 0; i--) {
    if (isBreak(i)) yield;
    const branch = order[i];
    const { children } = branch;
    const own = placeBox(branch.node.extent, 0, -branch.node.extent.top);
    branch.drop = -branch.node.extent.top;
    branch.x = branch.y = branch.indent = 0;
    let [box, contour] = [i > 0 ? own : emptyBox(), contourOf(own)];
    if (children.length > 0) {
      const room = children.reduce((most, child) => Math.max(most, labelRoom(child)), 0) + (i && layerGap);
      const columns = columnsOf(children, i === 0 || isBinary ? inRow : stacking, heightOf);
      const row = packRow(
        columns.map((column) => stack(column, room)),
        nodeGap,
      );
      const middle = columns.length > 1 ? (children[0].x + row.xs.at(-1)! + children.at(-1)!.x) / 2 : 0;
      columns.forEach((column, at) => {
        for (const child of column) {
          child.x += row.xs[at] - middle;
          child.y += own.bottom;
          box = union(box, placeBox(child.box, child.x, child.y));
        }
      });
      move(row.contour, -middle, own.bottom);
      contour = putAbove(contour, row.contour);
    }
    branch.box = box;
    contours.set(branch, contour);
  }
  return order[0].box;
}
