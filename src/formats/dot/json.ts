/** What `dot -Tjson` and its kin write. It holds what a DOT file does, so the DOT reader gives it its meaning. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { runAtOnce } from '../../support/slices.js';
import { fieldsOf } from '../../support/value-checks.js';
import { read } from './read.js';
import type { Converted, ReadContext } from '../types.js';
import { listOf, rootOf } from '../json/items.js';

const quoted = (text: unknown): string =>
  `"${String(text).replace(/\\[^]|["\\]/g, (sign) => (sign[1] ? sign : `\\${sign}`))}"`;

/** The output does not mark a label as HTML. */
const isHtml = (key: string, text: string): boolean =>
  /label$/.test(key) &&
  /<\/(table|font|[biu])>|<br\b[^<>]*\/>/i.test(text) &&
  !/[<>]/.test(text.replace(/<[^<>]*>/g, ''));

function attributesOf(item: Fields): string {
  return Object.entries(item)
    .filter(([key, value]) => typeof value === 'string' && key !== 'name' && key[0] !== '_')
    .map(([key, value]) => `${quoted(key)}=${isHtml(key, value as string) ? `<${value}>` : quoted(value)}`)
    .join(' ');
}

export function convert(value: unknown, { options, report }: ReadContext): Converted {
  const root = rootOf(value, 'Graphviz JSON', 'objects', '_subgraph_cnt');
  const objects = listOf(root.objects).map(fieldsOf);
  const count = Number(root._subgraph_cnt) || 0;
  const nameAt = (index: unknown): string => quoted(objects[Number(index)]?.name ?? index);
  const inner = new Set(objects.flatMap((object) => listOf(object.subgraphs)));
  const written = new Set<unknown>();
  const subgraph = (index: unknown, depth: number): string => {
    checkLimit('depth', depth);
    if (written.has(index)) return '';
    written.add(index);
    const object = fieldsOf(objects[Number(index)]);
    const parts = listOf(object.subgraphs).map((part) => subgraph(part, depth + 1));
    return `subgraph ${nameAt(index)} {${[attributesOf(object), ...parts, ...listOf(object.nodes).map(nameAt)].join(';').replace(/^;/, '')}}`;
  };
  const sign = root.directed ? '->' : '--';
  const text = [
    root.directed ? 'digraph {' : 'graph {',
    ...objects.slice(count).map((node, index) => `${nameAt(count + index)} [${attributesOf(node)}]`),
    ...objects.slice(0, count).map((_, index) => (inner.has(index) ? '' : subgraph(index, 0))),
    ...listOf(root.edges)
      .map(fieldsOf)
      .map((edge) => `${nameAt(edge.tail)} ${sign} ${nameAt(edge.head)} [${attributesOf(edge)}]`),
    `graph [${attributesOf(root)}] }`,
  ].join('\n');
  // The lines of that text are not those of the file.
  const { data } = runAtOnce(
    read(text, { options, report: (problem) => report({ ...problem, line: undefined }) }),
  );
  return { data, pathOf: (list, index) => (list === 'links' ? ['edges', index] : undefined) };
}
