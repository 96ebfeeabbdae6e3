/** GraphML, with what Gephi and yEd add to it. */
import type { Fields } from '../../model/data.js';
import { setField } from '../../support/plain.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { FLAG } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { rgbColor } from '../shared/colors.js';
import { Draft } from '../shared/draft.js';
import { direct, putPosition } from '../shared/look.js';
import { placeOnMap, setAsideMeasures } from '../shared/measures.js';
import { putEnds, putId } from '../shared/put.js';
import type { ReadContext, Parsed } from '../types.js';
import { newKeys, type Declarations, type Keys } from './attributes.js';
import {
  child,
  childrenNamed,
  childrenOf,
  descendants,
  onlyGraph,
  parseDocument,
  type Xml,
} from './document.js';
import { layoutOf, type Way } from './yed-routes.js';
import { dressYedLink, dressYedNode } from './yed.js';

/** XML attributes that are structure. Others, such as Neo4j's `labels`, are data. */
const STRUCTURE = /^(id|source|target|directed)$|[.:]|^xmlns$/;

class GraphmlReader {
  readonly ways = new Map<Fields, Way>();
  private readonly keys: Keys;
  /** The keys under which yFiles keeps its own XML. */
  private readonly graphicsKeys = new Set<string>();
  private readonly isGephi: boolean;
  private count = 0;

  constructor(
    root: Xml,
    private readonly draft: Draft,
  ) {
    this.keys = newKeys(draft);
    const keys = childrenNamed(root, 'key');
    for (const key of keys) {
      const { id = '', for: domain = 'all', 'attr.name': name, 'attr.type': type } = key.attributes;
      const isYfiles = key.attributes['yfiles.type'] ?? key.attributes['y:attr.uri'];
      if (isYfiles) this.graphicsKeys.add(id);
      for (const kind of ['node', 'edge'] as const) {
        if (domain === kind || domain === 'all')
          this.keys[kind].declare(id, name, type, isYfiles ? undefined : child(key, 'default'));
      }
    }
    // Gephi does not sign its files, but no other writer has these as the ids of its keys.
    const ids = new Set(keys.map((key) => key.attributes.id));
    this.isGephi = ['x', 'y'].every((id) => ids.has(id)) && (ids.has('size') || ids.has('r'));
  }

  *graph(graph: Xml, parent?: string, inherited?: string): Steps {
    const direction = graph.attributes.edgedefault ?? inherited;
    for (const element of childrenOf(graph)) {
      if (isBreak(this.count++)) yield;
      const { name, offset } = element;
      if (name === 'node') this.node(element, parent);
      else if (name === 'edge') this.edge(element, direction);
      else if (name === 'hyperedge')
        this.draft.warn('unsupported', 'Hyperedges cannot be drawn, and are left out.', offset);
      if (name === 'locator' || child(element, 'locator')) {
        this.draft.warn(
          'unsupported',
          'A <locator> points to a graph in another file, which is not loaded.',
          offset,
        );
      }
      for (const inner of childrenNamed(element, 'graph')) {
        yield* this.graph(inner, name === 'node' ? element.attributes.id : parent, direction);
      }
    }
  }

  private fields(element: Xml, keys: Declarations): { item: Fields; graphics: Xml[] } {
    const item = keys.newItem();
    const graphics: Xml[] = [];
    for (const name in element.attributes)
      if (!STRUCTURE.test(name)) setField(item, name, element.attributes[name]);
    for (const data of element.children) {
      const { key = '' } = data.attributes;
      if (data.name === 'desc') item.tooltip ??= data.text.trim();
      if (data.name !== 'data') continue;
      if (data.children.length === 0) {
        if (data.text || !data.attributes['xml:space']) keys.set(item, key, data.text, data.offset);
      } else if (
        this.graphicsKeys.has(key) ||
        descendants(data).some(({ name }) => /^(Geometry|(Node|Edge)Label)$/.test(name))
      ) {
        graphics.push(data);
      } else {
        const words = [data, ...descendants(data)].map(({ text }) => text.trim());
        keys.set(item, key, words.filter(Boolean).join(' '), data.offset);
      }
    }
    const color = item.r === undefined ? undefined : rgbColor(item.r, item.g, item.b);
    if (color) item.color ??= color;
    return { item, graphics };
  }

  private node(element: Xml, parent: string | undefined): void {
    const { item: node, graphics } = this.fields(element, this.keys.node);
    adopt('node', node);
    putId(node, 'id', element.attributes.id);
    putId(node, 'parent', parent);
    // graph-tool keeps a position in one attribute.
    const [x, y] = Array.isArray(node.pos) ? node.pos : [];
    putPosition(node, node.x ?? x, node.y ?? y, this.isGephi);
    if (graphics.length > 0) dressYedNode(node, graphics);
    this.draft.add('nodes', node, element.offset);
  }

  private edge(element: Xml, direction: string | undefined): void {
    const { item: link, graphics } = this.fields(element, this.keys.edge);
    const { id, source, target, directed } = element.attributes;
    adopt('link', link);
    putEnds(link, id, source, target);
    if (directed !== undefined) link.directed = FLAG.read(directed);
    direct(link, direction === 'directed');
    if (graphics.length > 0) this.ways.set(link, dressYedLink(link, graphics));
    this.draft.add('links', link, element.offset);
  }
}

/** NetworkX writes the keys of a multigraph as edge ids, which repeat from one pair of nodes to the next. */
function demoteKeys(links: Fields[]): void {
  const isKey = ({ id }: Fields): boolean => typeof id === 'string' && /^\d+$/.test(id);
  if (!links.every(isKey) || links.filter(({ id }) => id === '0').length < 2) return;
  for (const link of links) {
    link.key ??= Number(link.id);
    delete link.id;
  }
}

/** OSMnx gives a street map a coordinate reference system. */
function isMap(root: Xml, graph: Xml): boolean {
  const key = childrenNamed(root, 'key').find(({ attributes }) => attributes['attr.name'] === 'crs');
  return !!key && childrenNamed(graph, 'data').some(({ attributes }) => attributes.key === key.attributes.id);
}

export function* read(text: string, { report }: ReadContext): Steps<Parsed> {
  const root = yield* parseDocument(text, 'graphml');
  const draft = new Draft(text, report);
  const reader = new GraphmlReader(root, draft);
  const graph = onlyGraph(root, draft);
  yield* reader.graph(graph);
  const { nodes, links } = draft.data;
  demoteKeys(links);
  draft.addUndeclared();
  const hasStreets = isMap(root, graph) || nodes.some((node) => 'street_count' in node);
  if (hasStreets) placeOnMap(nodes);
  setAsideMeasures(links, hasStreets);
  const parsed = draft.finish();
  const layout = layoutOf(nodes, reader.ways);
  return layout ? { ...parsed, data: { ...draft.data, layout } } : parsed;
}
