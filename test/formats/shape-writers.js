/**
 * Writes `{nodes: [{id, label}], links: [{source, target, weight}]}` in the forms that are told by their shape.
 * Ids must be plain words. A tree has the nodes only, each under the one at a third of its position.
 */
import { strToU8, zipSync } from 'fflate';

const lines = (...parts) => [`${parts.flat().join('\n')}\n`];
const json = (value) => [JSON.stringify(value)];
const parentIndex = (index) => (index > 0 ? Math.floor((index - 1) / 3) : undefined);

/** Each node with its outgoing links. */
function rowsOf({ nodes, links }) {
  const rows = new Map(nodes.map((node) => [node.id, { ...node, links: [], targets: [] }]));
  for (const link of links) {
    rows.get(link.source).links.push(link);
    rows.get(link.source).targets.push(link.target);
  }
  return [...rows.values()];
}

function matrixOf(graph) {
  return rowsOf(graph).map(({ targets }) => graph.nodes.map(({ id }) => Number(targets.includes(id))));
}

const tablesOf = ({ nodes, links }) => ({
  People: [['id', 'label'], ...nodes.map(({ id, label }) => [id, label])],
  Ties: [
    ['source', 'target', 'weight'],
    ...links.map(({ source, target, weight }) => [source, target, weight]),
  ],
});

function cellOf(value, column, row) {
  const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
  if (value === null || value === undefined) return '';
  if (value.xml) return `<c ${place}${value.xml}</c>`;
  if (typeof value === 'boolean') return `<c ${place} t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === 'number') return `<c ${place}><v>${value}</v></c>`;
  return `<c ${place} t="inlineStr"><is><t>${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`;
}

/**
 * An .xlsx file. Each sheet is a list of rows, or the XML of its rows. A cell `{xml}` has the rest of its start tag
 * and its content. `edit` may change the parts, which it gets by their paths.
 */
export function workbook(sheets, edit) {
  const entries = Object.entries(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write) => entries.map(([name], index) => write(name, index + 1)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Type="${type}/worksheet" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
  };
  entries.forEach(([, rows], index) => {
    const write = (cells, row) =>
      `<row r="${row + 1}">${cells.map((value, column) => cellOf(value, column, row)).join('')}</row>`;
    const xml = typeof rows === 'string' ? rows : rows.map(write).join('');
    parts[`xl/worksheets/sheet${index + 1}.xml`] = `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
  });
  edit?.(parts);
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

export const TREE_WRITERS = {
  'nested tree': ({ nodes }) => {
    const items = nodes.map((node) => ({ ...node, children: [] }));
    items.slice(1).forEach((item, index) => items[parentIndex(index + 1)].children.push(item));
    return json(items[0]);
  },
  'list with parentId': ({ nodes }) =>
    json(nodes.map((node, index) => ({ ...node, parentId: nodes[parentIndex(index)]?.id ?? null }))),
  'table with Reports To': ({ nodes }) =>
    lines(
      'id,label,Reports To',
      nodes.map(({ id, label }, index) => `${id},${label},${nodes[parentIndex(index)]?.id ?? ''}`),
    ),
};

export const GRAPH_WRITERS = {
  'adjacency object': (graph) =>
    json(Object.fromEntries(rowsOf(graph).map(({ id, targets }) => [id, targets]))),
  'nodes with dependsOn': (graph) =>
    json({ nodes: rowsOf(graph).map(({ id, label, targets }) => ({ id, label, dependsOn: targets })) }),
  'table with depends_on': (graph) =>
    lines(
      'id,label,depends_on',
      rowsOf(graph).map(({ id, label, targets }) => `${id},${label},"${targets}"`),
    ),
  'lists under other keys': ({ nodes, links }) => json({ result: { Vertices: nodes, Arcs: links } }),
  'JSON Lines': ({ nodes, links }) => lines([...nodes, ...links].map((item) => JSON.stringify(item))),
  'JSON in Markdown': (graph) => lines('The graph:', '```json', JSON.stringify(graph), '```'),
  'CSV matrix': (graph) =>
    lines(
      `,${graph.nodes.map(({ id }) => id)}`,
      matrixOf(graph).map((row, index) => `${graph.nodes[index].id},${row}`),
    ),
  'JSON matrix': (graph) => json({ labels: graph.nodes.map(({ id }) => id), matrix: matrixOf(graph) }),
  adjlist: (graph) => lines(rowsOf(graph).map(({ id, targets }) => [id, ...targets].join(';'))),
  'lists after colons': (graph) =>
    lines(rowsOf(graph).map(({ id, targets }) => `${id}: ${targets.join(', ')}`)),
  arrows: ({ links }) => lines(links.map(({ source, target }) => `${source} -> ${target}`)),
  tgf: ({ nodes, links }) =>
    lines(
      nodes.map(({ id, label }) => `${id} ${label}`),
      '#',
      links.map(({ source, target }) => `${source} ${target}`),
    ),
  lgl: (graph) =>
    lines(
      rowsOf(graph).flatMap(({ id, links }) => [
        `# ${id}`,
        ...links.map(({ target, weight }) => `${target} ${weight}`),
      ]),
    ),
  markdown: (graph) =>
    lines(
      Object.entries(tablesOf(graph)).flatMap(([name, [head, ...rows]]) => [
        `## ${name}`,
        ...[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`),
        '',
      ]),
    ),
  xlsx: (graph) => [workbook(tablesOf(graph))],
  elk: ({ nodes, links }) =>
    json({
      id: 'root',
      children: nodes.map(({ id, label }) => ({ id, labels: [{ text: label }] })),
      edges: links.map(({ source, target }) => ({ sources: [source], targets: [target] })),
    }),
  reactflow: ({ nodes, links }) =>
    json({
      nodes: nodes.map(({ id, label }, index) => ({
        id,
        data: { label },
        position: { x: 200 * index, y: 0 },
      })),
      edges: links,
    }),
  canvas: ({ nodes, links }) =>
    json({
      nodes: nodes.map(({ id, label }, index) => ({
        id,
        type: 'text',
        text: label,
        x: 200 * index,
        y: 0,
        width: 99,
        height: 40,
      })),
      edges: links.map(({ source, target }) => ({ fromNode: source, toNode: target })),
    }),
  neo4j: ({ nodes, links }) =>
    lines(
      [
        ...nodes.map(({ id, label }) => ({
          type: 'node',
          id,
          labels: ['Thing'],
          properties: { name: label },
        })),
        ...links.map(({ source, target }) => ({
          type: 'relationship',
          start: { id: source },
          end: { id: target },
        })),
      ].map((item) => JSON.stringify(item)),
    ),
  graphviz: ({ nodes, links }) => {
    const positions = new Map(nodes.map(({ id }, index) => [id, index]));
    return json({
      directed: true,
      _subgraph_cnt: 0,
      objects: nodes.map(({ id, label }, _gvid) => ({ _gvid, name: id, label })),
      edges: links.map(({ source, target }) => ({
        tail: positions.get(source),
        head: positions.get(target),
      })),
    });
  },
};

export const SHAPE_WRITERS = { ...TREE_WRITERS, ...GRAPH_WRITERS };
