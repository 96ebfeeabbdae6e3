/** The labels of `record` nodes: fields between bars, whose direction turns inside each pair of braces. */
import { checkLimit } from '../../support/limits.js';
import { readHtml } from './html.js';
import { cellOf, linesOf, plainLabel, type Cell, type Content, type Names } from './labels.js';
import type { Value } from './tokens.js';

type Field = { text: string; port?: string } | Field[];

const QUOTED_PART = /\\[^]|<(?:\\[^]|[^<>\\])*>|[^\\<{}|]+|[^]/g;
const HTML_PART = /<[^<>]*>|[^<{}|]+|[^]/g;

/** What Graphviz refuses, such as a brace without its partner or a second port, stays in the text. */
function parse({ text, isHtml }: Value): Field[] {
  const open: Field[][] = [[]];
  let field: Field = { text: '' };
  let tables = 0;
  const endField = (): Field[] => {
    const fields = open[open.length - 1];
    fields.push(field);
    field = { text: '' };
    return fields;
  };
  for (const [part] of text.matchAll(isHtml ? HTML_PART : QUOTED_PART)) {
    if (isHtml && /^<\/?table\b/i.test(part)) tables += part[1] === '/' ? -1 : 1;
    const sign = tables > 0 ? '' : part;
    if (sign === '|') endField();
    else if (sign === '}' && open.length > 1) {
      field = endField();
      open.pop();
    } else if (Array.isArray(field)) {
      if (!part.trim()) continue;
      endField();
      field = { text: part };
    } else if (sign === '{' && !field.text.trim()) checkLimit('depth', open.push([]) - 1);
    else if (!isHtml && /^<[^]*>$/.test(part) && field.port === undefined)
      field.port = part
        .slice(1, -1)
        .replace(/\\([^])/g, '$1')
        .trim();
    else field.text += part;
  }
  for (; open.length > 1; open.pop()) field = endField();
  return endField();
}

/** `isUpright` stacks the outermost fields, as Graphviz does where the layers run sideways. */
export function readRecord(label: Value, names: Names, isUpright: boolean): Content {
  const read = (field: Field, stacks: boolean): Content => {
    if (!Array.isArray(field)) {
      if (label.isHtml) return readHtml(field.text, names);
      return { lines: linesOf(field.text.replace(/[ \t\n]+/g, ' '), names), port: field.port || undefined };
    }
    if (field.length === 1) return read(field[0], !stacks);
    const cells = field.map((each) => cellOf(read(each, !stacks)));
    return { lines: [], rows: stacks ? cells.map((cell): Cell[] => [cell]) : [cells] };
  };
  const content = read(parse(label), isUpright);
  return content.port && !content.rows ? { lines: [], rows: [[cellOf(content)]] } : content;
}

/** A record's fields as text, without their port names. Braces turn the direction, so they start a new line. */
export function recordText(label: Value, names: Names): string {
  if (label.isHtml)
    return plainLabel(label, names)
      .split('\n')
      .filter((line) => /[^{}|\s]/.test(line))
      .join('\n');
  const flat = label.text
    .replaceAll('\n', ' ')
    .replace(/\\[^]|<[^<>]*>|[{}]/g, (part) => (part[0] === '\\' ? part : part[0] === '<' ? '' : '\n'));
  const lines = flat.split('\n').map((line) =>
    (line.match(/(?:\\.|[^|])+/g) ?? [])
      .map((field) => field.trim())
      .filter(Boolean)
      .join(' | '),
  );
  return plainLabel({ text: lines.join('\n') }, names);
}
