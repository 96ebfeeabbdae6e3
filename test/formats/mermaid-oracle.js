/** What Mermaid's own parser makes of a text, and what the reader makes of it, in one form that can be compared. */
import { JSDOM } from 'jsdom';
import { readGraph } from '../../src/formats/read.js';

const { window } = new JSDOM('');
Object.assign(globalThis, { window, document: window.document });
const { default: mermaid } = await import('mermaid');
mermaid.initialize({ startOnLoad: false, maxEdges: 10_000 });

const DIRECTIONS = { TB: 'down', TD: 'down', LR: 'right', BT: 'up', RL: 'left' };
const SHAPES = {
  squareRect: 'rect',
  roundedRect: 'rounded',
  doublecircle: 'double-circle',
  lean_right: 'lean-right',
  lean_left: 'lean-left',
  inv_trapezoid: 'inv-trapezoid',
  stateStart: 'start',
  stateEnd: 'stop',
  erBox: 'rect',
};
const ENDS = {
  arrow_point: 'arrow',
  arrow_barb: 'arrow',
  arrow_circle: 'dot',
  arrow_cross: 'cross',
  only_one: 'bar-bar',
  zero_or_one: 'bar-dot',
  one_or_more: 'crow-bar',
  zero_or_more: 'crow-dot',
  md_parent: 'diamond',
};
const LINES = { dotted: 'dashed', dashed: 'dashed', thick: 'thick', invisible: 'hidden' };
const UNLABELLED = /^(start|stop|fork|join|choice|sm-circ|fr-circ|f-circ)$/;

const wordsOf = (text = '') => text.replace(/\s+/g, ' ').trim();

/** The words that a browser shows for a label. Mermaid's parser leaves its own marks for `#…;` in it. */
function shown(label = '') {
  const element = window.document.createElement('div');
  element.innerHTML = String(label)
    .replace(/ﬂ°°/g, '&#')
    .replace(/ﬂ°/g, '&')
    .replace(/¶ß/g, ';')
    .replace(/<br\s*\/?>|\\n/gi, ' ');
  return wordsOf(element.textContent);
}

const byId = (items) => items.sort((a, b) => (a.id < b.id ? -1 : 1));
const lastValue = (styles, name) =>
  styles
    .findLast((style) => style.trim().startsWith(`${name}:`))
    ?.split(':')[1]
    .trim();

function textOf(node) {
  const rows = (node.attributes ?? []).map(({ type, name, keys, comment }) =>
    [type, name, keys.join(', '), comment].join(' '),
  );
  return shown([node.alias || node.label, ...(node.description ?? []), ...rows].join(' '));
}

/** Rejects where Mermaid does. */
export async function byMermaid(text) {
  await mermaid.parse(text);
  const { db, type } = await mermaid.mermaidAPI.getDiagramFromText(text.replace(/^\s*---\n[^]*?\n---\n/, ''));
  const data = db.getData();
  const items = data.nodes.filter(({ shape }) => shape !== 'noteGroup');
  // A state that only a note names has no shape.
  for (const item of items) item.shape ??= 'rect';
  const parents = new Set(items.map(({ parentId }) => parentId));
  const ids = new Map();
  for (const { id, label, shape } of items)
    ids.set(id, shape === 'erBox' ? label : id.replace(/----note-\d+$/, ' note'));
  const shapeOf = ({ shape, isGroup }) =>
    /^state/.test(type) && (isGroup || /^rect/.test(shape)) ? 'rounded' : (SHAPES[shape] ?? shape);
  const described = items.map((node) => {
    const shape = parents.has(node.id) ? 'group' : shapeOf(node);
    const styles = [...(node.cssCompiledStyles ?? []), ...(node.cssStyles ?? [])];
    const fill = lastValue(styles, 'fill-opacity') === '0' ? 'none' : lastValue(styles, 'fill');
    return {
      id: ids.get(node.id),
      shape,
      text: UNLABELLED.test(shape) ? '' : textOf(node),
      parent: ids.get(node.parentId),
      fill: /^(none|transparent)$/.test(fill) ? undefined : fill,
    };
  });
  const links = data.edges.map((edge) => ({
    source: ids.get(edge.start),
    target: ids.get(edge.end),
    text: shown(edge.label),
    head: ENDS[edge.arrowTypeEnd],
    tail: ENDS[edge.arrowTypeStart],
    line: LINES[edge.pattern] ?? (/note-edge/.test(edge.classes) ? 'dashed' : undefined),
    length: edge.minlen ?? 1,
  }));
  return { direction: DIRECTIONS[db.getDirection() ?? 'TB'], items: byId(described), links };
}

export async function byReader(text) {
  const { graph } = await readGraph(text);
  const hints = new Map(graph.layout.links?.map((hint) => [hint.id, hint]));
  const nodes = graph.nodes.map((node) => ({
    id: node.id,
    shape: node.shape_ ?? (/^(box|table)$/.test(node.shape) ? 'rect' : node.shape),
    text: wordsOf(node.label ?? node.id),
    parent: node.id.endsWith(' note') ? undefined : node.cluster,
    fill: /^(fork|join)$/.test(node.shape_) ? undefined : node.color,
  }));
  const clusters = graph.clusters.map(({ id, label, parent, color }) => ({
    id,
    shape: 'group',
    text: wordsOf(label),
    parent,
    fill: color,
  }));
  const links = graph.links.map((link) => ({
    source: hints.get(link.id)?.sourceCluster ?? link.source,
    target: hints.get(link.id)?.targetCluster ?? link.target,
    text: wordsOf(link.label),
    head: link.directed ? (link.style?.arrow?.head ?? 'arrow') : undefined,
    tail: link.directed === 'both' ? (link.style?.arrow?.tail ?? 'arrow') : undefined,
    line: link.type ?? (link.width === 3 ? 'thick' : undefined),
    length: hints.get(link.id)?.minLength ?? 1,
  }));
  return { direction: graph.layout.direction, items: byId([...nodes, ...clusters]), links };
}
