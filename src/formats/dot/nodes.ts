/** A node's attributes as the model's fields. */
import type { Fields } from '../../model/data.js';
import { adopt } from '../shared/adopt.js';
import { addStyle, dressNode, textColorOn } from '../shared/look.js';
import { put, putId } from '../shared/put.js';
import { guessValue } from '../shared/text.js';
import { flagOf, Item, POINTS_PER_INCH } from './attributes.js';
import { readHtml } from './html.js';
import { alignOf, joinLines, linesOf, plainLabel, type Cell, type Content } from './labels.js';
import type { DotNode } from './parse.js';
import { readRecord, recordText } from './records.js';
import { nearestShape } from './shapes.js';

/** What the whole graph decides for its nodes. */
export interface NodeContext {
  graphName: string;
  /** Graphviz has laid the file out, so that its sizes are final. */
  isLaidOut: boolean;
  /** Nodes are shapes around their labels. In a plain network they are dots. */
  hasShapes: boolean;
  isSideways: boolean;
}

export const DEFAULT_FILL = 'lightgrey';
const POINT_RADIUS = 3;
const DEFAULT_INCHES = { width: 0.75, height: 0.5 };
const REGULAR = /circle|square/;

/** Sets the label, which for a table is all of its text. Gives what the label holds. */
function putLabel(node: Fields, item: Item, name: string, { isSideways }: NodeContext): Content {
  const label = item.attributes.get('label');
  if (!label || label.text === '\\N') {
    if (!name.includes('\\') && !name.includes('&') && node.name === undefined) return { lines: [] };
    const lines = linesOf(name, {});
    node.label = joinLines(lines);
    return { lines };
  }
  const { names } = item;
  const isRecord = /^m?record$/i.test(item.get('shape') ?? '');
  const content = isRecord
    ? readRecord(label, names, isSideways)
    : label.isHtml
      ? readHtml(label.text, names)
      : { lines: linesOf(label.text, names) };
  node.label = content.rows ? (isRecord ? recordText : plainLabel)(label, names) : joinLines(content.lines);
  return content;
}

function shapeFor(item: Item, content: Content, { hasShapes, isLaidOut }: NodeContext): string | undefined {
  if (content.rows) return 'table';
  const name = item.get('shape')?.toLowerCase();
  if (!name && !hasShapes) return isLaidOut || flagOf(item.attributes, 'fixedsize') ? 'circle' : undefined;
  const shape = nearestShape(name ?? 'ellipse', item.number('sides'), item.number('skew'));
  if (shape === 'circle' && (item.number('peripheries') ?? 1) > 1) return 'double-circle';
  return shape === 'ellipse' && flagOf(item.attributes, 'regular') ? 'circle' : shape;
}

/** Until Graphviz has laid the graph out, a size is only a minimum that the label may outgrow. */
function putSize(node: Fields, item: Item, isLaidOut: boolean): void {
  const shape = String(node.shape);
  const [width, height] = [item.number('width'), item.number('height')];
  const pixels = (inches: number): number => Math.max(1, Math.round(inches * POINTS_PER_INCH));
  const isFixed = flagOf(item.attributes, 'fixedsize') || item.get('fixedsize') === 'shape';
  if (shape === 'point') {
    const size = Math.min(width ?? Infinity, height ?? Infinity);
    node.radius = size < Infinity ? pixels(size) / 2 : POINT_RADIUS;
  } else if (!isFixed && !(isLaidOut && width)) {
    for (const key of ['width', 'height'])
      if (item.get(key)) put(node, `${key}_`, guessValue(item.get(key)!));
  } else if (REGULAR.test(shape)) {
    put(node, 'radius', pixels(Math.max(width ?? 0, height ?? 0) || DEFAULT_INCHES.height) / 2);
  } else {
    node.width = pixels(width ?? DEFAULT_INCHES.width);
    node.height = pixels(height ?? DEFAULT_INCHES.height);
  }
}

function putLook(node: Fields, item: Item, content: Content, { hasShapes }: NodeContext): void {
  const border = content.borderColor ?? item.color('color');
  const isPoint = node.shape === 'point';
  const key = item.get('fillcolor') ? 'fillcolor' : 'color';
  const fallback = hasShapes && !isPoint && !item.get(key) ? DEFAULT_FILL : undefined;
  const isFilled = item.isFilled || isPoint;
  const fill = isFilled ? (item.color(key) ?? fallback) : undefined;
  // The nodes that share a colour of a Brewer scheme still share one, from the palette.
  if (isFilled && !fill && node.color_) node.group ??= node.color_;
  // A black point would vanish in a dark page.
  const isInk = isPoint && /^(black|#0+)$/i.test(fill ?? '');
  const textColor = content.textColor ?? item.color('fontcolor');
  dressNode(node, {
    fill: isInk ? undefined : fill,
    border: border === fill ? undefined : border,
    textColor,
  });

  const outlines = item.number('peripheries');
  const isBare = node.shape === 'text' && node.color !== undefined;
  if (isBare) node.shape = 'box';
  const width = isBare || outlines === 0 ? 0 : item.penWidth;
  if (width !== undefined && width >= 0 && (hasShapes || node.borderColor)) put(node, 'borderWidth', width);
  const isDouble = outlines === undefined ? /^(double|triple)/i.test(item.get('shape') ?? '') : outlines > 1;
  addStyle(node, {
    textColor: hasShapes && !isPoint ? textColorOn(node.color, textColor) : undefined,
    dashArray: item.hasStyle('dashed') ? '6 4' : item.hasStyle('dotted') ? '1 3' : undefined,
    double: (isDouble && node.shape !== 'double-circle') || undefined,
  });
}

/** Leaves out what is unset, and writes a cell that has only text as that text. */
function storedRows(rows: Cell[][], fill: unknown, textColor: string | undefined): unknown[][] {
  return rows.map((row) =>
    row.map((cell) => {
      const ground = cell.color ?? fill;
      const given = cell.textColor ?? textColor;
      const entries = Object.entries({
        ...cell,
        rows: cell.rows && storedRows(cell.rows, ground, textColor),
        textColor: cell.text && (cell.color ?? cell.textColor) ? textColorOn(ground, given) : undefined,
      }).filter(([, value]) => value !== undefined);
      return entries.length === 1 && !cell.rows ? cell.text : Object.fromEntries(entries);
    }),
  );
}

function portsIn(rows: Cell[][] = []): string[] {
  return rows.flat().flatMap((cell) => [...(cell.port ? [cell.port] : []), ...portsIn(cell.rows)]);
}

/** Gives the node, and the names of its cells' ports. */
export function nodeOf({ name, attributes }: DotNode, context: NodeContext): [Fields, string[]] {
  const item = new Item(attributes, { N: name, G: context.graphName });
  const node = adopt('node', item.fields);
  putId(node, 'id', name);
  const given = item.get('shape');
  const isInvisible = item.hasStyle('invis');
  const written = putLabel(node, item, name, context);
  const content = isInvisible || given === 'point' ? { lines: [] } : written;
  if (given === 'point' || node.label === '') node.label = item.label('xlabel') ?? '';
  if (isInvisible) Object.assign(node, { label: '', opacity: 0 });
  const align = alignOf(content.lines);
  if (align && context.hasShapes) node.label = { text: node.label, align };

  put(node, 'shape', shapeFor(item, content, context));
  putSize(node, item, context.isLaidOut);
  putLook(node, item, content, context);
  if (given && given !== node.shape) put(node, 'shape_', given);
  if (content.rows) put(node, 'rows', storedRows(content.rows, node.color, item.color('fontcolor')));
  return [node, portsIn(content.rows)];
}
