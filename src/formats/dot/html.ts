/** HTML-like labels, as text and tables. The markup is only read: none of it reaches the page. */
import { checkLimit } from '../../support/limits.js';
import { foreignColor, isSeeThrough } from '../shared/colors.js';
import { decodeAllEntities } from '../shared/entities.js';
import { firstColor } from './attributes.js';
import { cellOf, finishLines, withNames } from './labels.js';
import type { Align, Cell, Content, Line, Names } from './labels.js';

interface Element {
  name: string;
  attributes: Map<string, string>;
  children: (Element | string)[];
}

/** What an element passes on to those inside it. */
interface Inherited {
  names: Names;
  fill?: string;
  textColor?: string;
  bold?: boolean;
}

const PART = /<!--[^]*?(?:-->|$)|<(\/?)([a-z]\w*)\b([^<>]*)>|<[^<>]*>|[^<]+|</gi;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]+)))?/g;
const EMPTY_ELEMENT = /^(br|hr|vr|img)$/;
const MAX_SPAN = 1000;

/** An end tag also closes what was left open inside its element, and one that matches nothing is passed over. */
function parse(html: string): Element {
  const open: Element[] = [{ name: '', attributes: new Map(), children: [] }];
  for (const [part, slash, tag, rest] of html.matchAll(PART)) {
    const { children } = open[open.length - 1];
    const name = tag?.toLowerCase();
    if (!name) {
      if (part[0] !== '<') children.push(part);
    } else if (slash) {
      const index = open.map((element) => element.name).lastIndexOf(name);
      if (index > 0) open.length = index;
    } else {
      const element: Element = { name, attributes: new Map(), children: [] };
      for (const [, key, ...values] of rest.matchAll(ATTRIBUTE))
        element.attributes.set(key.toLowerCase(), decodeAllEntities(values.join('')));
      children.push(element);
      if (!EMPTY_ELEMENT.test(name) && !rest.endsWith('/')) checkLimit('depth', open.push(element) - 1);
    }
  }
  return open[0];
}

function alignIn({ attributes }: Element, key: string): Align | undefined {
  const value = attributes.get(key)?.toLowerCase();
  return value === 'left' || value === 'center' || value === 'right' ? value : undefined;
}

function colorIn({ attributes }: Element, key: string): string | undefined {
  const color = foreignColor(firstColor(attributes.get(key)));
  return color && !isSeeThrough(color) ? color : undefined;
}

function spanIn({ attributes }: Element, key: string): number | undefined {
  const span = parseInt(attributes.get(key) ?? '');
  return span > 1 ? Math.min(span, MAX_SPAN) : undefined;
}

/** The outermost elements of that name inside one. */
function findAll({ children }: Element, name: string): Element[] {
  return children.flatMap((child) =>
    typeof child === 'string' ? [] : child.name === name ? [child] : findAll(child, name),
  );
}

function readCell(element: Element, outer: Inherited): Cell {
  const fill = colorIn(element, 'bgcolor') ?? outer.fill;
  const cell = cellOf(readContent(element, { ...outer, fill }));
  return {
    ...cell,
    port: element.attributes.get('port') || cell.port,
    colSpan: spanIn(element, 'colspan'),
    rowSpan: spanIn(element, 'rowspan'),
    color: fill,
    align: alignIn(element, 'align') ?? cell.align,
  };
}

function readTable(table: Element, outer: Inherited): Cell[][] {
  const inner = { ...outer, fill: colorIn(table, 'bgcolor') ?? outer.fill };
  const rows = findAll(table, 'tr').map((row) => findAll(row, 'td').map((cell) => readCell(cell, inner)));
  return rows.filter((row) => row.length > 0);
}

/** A text has one colour, that of its start, and is bold only if all of it is. */
function readContent(holder: Element, outer: Inherited): Content {
  const lines: Line[] = [{ text: '' }];
  const runs: Inherited[] = [];
  const tables: { table: Element; rows: Cell[][] }[] = [];
  const visit = (child: Element | string, look: Inherited): void => {
    if (typeof child === 'string') {
      lines[lines.length - 1].text += child;
      if (child.trim()) runs.push(look);
    } else if (child.name === 'table') tables.push({ table: child, rows: readTable(child, look) });
    else if (child.name === 'br') {
      lines[lines.length - 1].align = alignIn(child, 'align');
      lines.push({ text: '' });
    } else {
      const textColor = (child.name === 'font' && colorIn(child, 'color')) || look.textColor;
      const inner = { ...look, textColor, bold: child.name === 'b' || look.bold };
      for (const each of child.children) visit(each, inner);
    }
  };
  visit(holder, outer);
  for (const line of lines) {
    line.text = withNames(line.text.replace(/\s+/g, ' '), outer.names);
    line.align ??= alignIn(holder, 'balign');
  }
  const text: Content = {
    lines: finishLines(lines),
    textColor: runs[0]?.textColor,
    bold: (runs.length > 0 && runs.every(({ bold }) => bold)) || undefined,
  };
  const rows = tables.flatMap((each) => each.rows);
  if (rows.length === 0) return text;
  // Graphviz refuses text beside a table. Here it gets a row of its own.
  const caption = text.lines.length > 0 ? [[cellOf(text)], [{ rows }]] : undefined;
  const [{ table }] = tables;
  const port = table.attributes.get('port');
  return { lines: [], rows: caption ?? rows, port, borderColor: colorIn(table, 'color') };
}

export function readHtml(html: string, names: Names): Content {
  return readContent(parse(html), { names });
}
