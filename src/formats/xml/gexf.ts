/** GEXF 1.1 to 1.3, with its viz, hierarchy and dynamics modules. */
import type { Fields } from '../../model/data.js';
import { quote } from '../../support/problems.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { IMAGE_URL } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { cssColor, rgbColor, withOpacity } from '../shared/colors.js';
import { Draft } from '../shared/draft.js';
import { direct, dressLink, dressNode, putPosition } from '../shared/look.js';
import { setAsideMeasures } from '../shared/measures.js';
import { put, putEnds, putId } from '../shared/put.js';
import { guessValue, numberOf } from '../shared/text.js';
import type { ReadContext, Parsed } from '../types.js';
import { newKeys, type Declarations, type Keys } from './attributes.js';
import {
  attributesOf,
  child,
  childrenNamed,
  childrenOf,
  onlyGraph,
  parseDocument,
  type Xml,
} from './document.js';
import { isEarlier, lifetimeOf } from './gexf-time.js';

const DIRECTIONS = new Map<string, boolean | string>([
  ['directed', true],
  ['undirected', false],
  ['mutual', 'both'],
]);

function colorOf(element: Xml): string | undefined {
  const { r, g, b, hex, alpha, a = alpha } = attributesOf(element, 'color');
  const color = cssColor(hex) ?? rgbColor(r, g, b);
  // NetworkX has written an opacity of 0 where none was set.
  return color && Number(a) > 0 ? withOpacity(color, Number(a)) : color;
}

class GexfReader {
  private readonly keys: Keys;
  private readonly direction: string;
  private count = 0;

  constructor(
    graph: Xml,
    private readonly draft: Draft,
  ) {
    this.keys = newKeys(draft);
    this.direction = graph.attributes.defaultedgetype?.toLowerCase() ?? 'undirected';
    for (const group of childrenNamed(graph, 'attributes')) {
      const kind = group.attributes.class?.toLowerCase() ?? 'node';
      if (kind !== 'node' && kind !== 'edge') continue;
      for (const attribute of childrenNamed(group, 'attribute')) {
        const { id = '', title, type } = attribute.attributes;
        this.keys[kind].declare(id, title, type, child(attribute, 'default'));
      }
    }
  }

  /** Reads the nodes and edges in a graph, or in a node that holds others. */
  *contents(holder: Xml, parent?: string): Steps {
    for (const element of childrenOf(holder)) {
      if (isBreak(this.count++)) yield;
      if (element.name === 'nodes' || element.name === 'edges') yield* this.contents(element, parent);
      else if (element.name === 'edge') this.edge(element);
      else if (element.name === 'node') {
        this.node(element, parent);
        yield* this.contents(element, element.attributes.id);
      }
    }
  }

  private fields(element: Xml, keys: Declarations): Fields {
    const item = keys.newItem();
    const latest = new Map<string, Xml>();
    for (const value of childrenNamed(child(element, 'attvalues'), 'attvalue')) {
      const id = value.attributes.for ?? value.attributes.id ?? '';
      const other = latest.get(id);
      if (other) {
        const message = 'Some attributes change over time. The latest value of each is used.';
        this.draft.warn('unsupported', message, value.offset);
      }
      if (!other || !isEarlier(value, other)) latest.set(id, value);
    }
    for (const [id, { attributes, offset }] of latest) keys.set(item, id, attributes.value ?? '', offset);
    const { label } = element.attributes;
    if (label) put(item, 'label', label);
    for (const [key, time] of Object.entries(lifetimeOf(element))) item[key] ??= time;
    return item;
  }

  private node(element: Xml, holder: string | undefined): void {
    const node = adopt('node', this.fields(element, this.keys.node));
    const parents = childrenNamed(child(element, 'parents'), 'parent').map(
      ({ attributes }) => attributes.for,
    );
    putId(node, 'id', element.attributes.id);
    putId(
      node,
      'parent',
      element.attributes.pid ?? holder ?? (parents.length === 1 ? parents[0] : undefined),
    );
    if (parents.length > 1) node.parents ??= parents;
    const { x, y } = attributesOf(element, 'position');
    putPosition(node, x, y, true);
    const size = attributesOf(element, 'size').value;
    if (size) put(node, 'size', guessValue(size));
    const { value: shape, uri } = attributesOf(element, 'shape');
    if (shape === 'image') put(node, 'image', IMAGE_URL.read(uri));
    dressNode(node, { shape, fill: colorOf(element) });
    this.draft.add('nodes', node, element.offset);
  }

  private edge(element: Xml): void {
    const link = this.fields(element, this.keys.edge);
    const { id, source, target, weight, kind, type } = element.attributes;
    const number = weight ? numberOf(weight.trim()) : undefined;
    put(link, 'weight', number === undefined ? weight || undefined : number);
    if (weight && number === undefined) {
      this.draft.warn(
        'invalid-number',
        `The weight ${quote(weight)} is not a number. It is kept as text.`,
        element.offset,
      );
    }
    adopt('link', link);
    putEnds(link, id, source, target);
    const direction = DIRECTIONS.get(type?.toLowerCase() ?? '');
    // Some writers use `type` for the kind of link.
    put(link, 'type', kind || (direction === undefined ? type : undefined));
    put(link, 'directed', direction ?? (this.direction === 'mutual' ? 'both' : undefined));
    direct(link, this.direction === 'directed');
    dressLink(link, {
      color: colorOf(element),
      width: attributesOf(element, 'thickness').value,
      line: attributesOf(element, 'shape').value,
    });
    this.draft.add('links', link, element.offset);
  }
}

export function* read(text: string, { report }: ReadContext): Steps<Parsed> {
  const root = yield* parseDocument(text, 'gexf');
  const draft = new Draft(text, report);
  const graph = onlyGraph(root, draft);
  yield* new GexfReader(graph, draft).contents(graph);
  // The default weight is 1, and Gephi leaves it out.
  const { links } = draft.data;
  if (links.some((link) => link.weight !== undefined))
    for (const link of links) if (link.weight === undefined) link.weight = 1;
  draft.addUndeclared();
  setAsideMeasures(links);
  return draft.finish();
}
