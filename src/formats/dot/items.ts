/** Graphviz's attributes as the model's fields. */
import type { Fields } from '../../model/data.js';
import { setField } from '../../support/plain.js';
import { adopt } from '../shared/adopt.js';
import { foreignColor, isSeeThrough, lightness } from '../shared/colors.js';
import { arrowsOf, dressLink, dressNode, putPosition, shapeOf } from '../shared/look.js';
import { put, putEnds, putId } from '../shared/put.js';
import { guessValue } from '../shared/text.js';
import { plainLabel, withNames, type Names } from './labels.js';
import type { DotAttributes, DotEdge, DotNode, DotSubgraph } from './parse.js';

const POINTS_PER_INCH = 72;
const POINT_RADIUS = 3;

/** Attributes that are mapped below, or that only Graphviz's own renderer can use. */
const CONSUMED = /^(label|tooltip|URL|href|color|fillcolor|shape|style|width|height|pos|lp|rects|_\w*draw_)$/;

class Item {
  readonly fields: Fields = {};

  constructor(
    private readonly attributes: DotAttributes,
    private readonly names: Names,
  ) {
    for (const [name, { text }] of attributes) {
      if (text && !CONSUMED.test(name)) setField(this.fields, name, name === 'id' ? text : guessValue(text));
    }
    const [tooltip, href] = [this.label('tooltip'), this.get('href') ?? this.get('URL')];
    if (tooltip) this.fields.tooltip = tooltip;
    if (href) this.fields.href = withNames(href, names);
  }

  /** An empty value resets an attribute. */
  get(name: string): string | undefined {
    return this.attributes.get(name)?.text || undefined;
  }

  label(name: string, isRecord = false): string | undefined {
    const value = this.attributes.get(name);
    return value && plainLabel(value, this.names, isRecord);
  }

  hasStyle(word: string): boolean {
    return this.get('style')?.includes(word) ?? false;
  }

  /** The first colour of a list such as `red;0.3:blue`. One that CSS cannot show stays readable as `color_`. */
  color(name: string): string | undefined {
    const color = this.get(name)?.split(/[:;]/).find(Boolean);
    const scheme = color && /^\d+$/.test(color) ? `/${this.get('colorscheme') ?? ''}/` : '';
    const css = foreignColor(color);
    if (color && !css) this.fields.color_ = scheme + color;
    return css;
  }
}

export function nodeOf({ name, attributes }: DotNode, graphName: string, isLaidOut: boolean): Fields {
  const item = new Item(attributes, { N: name, G: graphName });
  const node = adopt('node', item.fields);
  putId(node, 'id', name);
  const shape = item.get('shape');
  const isInvisible = item.hasStyle('invis');
  const hasOwnLabel = (attributes.get('label')?.text ?? '\\N') !== '\\N';
  if (hasOwnLabel || name.includes('\\')) {
    node.label = hasOwnLabel
      ? item.label('label', /record$/i.test(shape ?? ''))
      : plainLabel({ text: name }, {});
  } else if (node.name !== undefined) node.label = name;
  if (shape === 'point' || node.label === '') node.label = item.label('xlabel') ?? '';
  if (isInvisible) Object.assign(node, { label: '', opacity: 0 });

  const position = item.get('pos') ?? '';
  const [x, y] = position.split(/[,!]/);
  putPosition(node, x, y, true);
  if (node.x !== undefined && (position.endsWith('!') || item.get('pin') === 'true'))
    Object.assign(node, { fx: node.x, fy: node.y });

  // Until Graphviz has laid the graph out, a size is only a minimum that the label may outgrow.
  const isSized = isLaidOut || /true|shape/.test(item.get('fixedsize') ?? '');
  const [width, height] = ['width', 'height'].map((key) =>
    isSized ? Math.round(Number(item.get(key) ?? item.get('width')) * POINTS_PER_INCH) : undefined,
  );
  const border = item.color('color');
  const isFilled = /filled|striped|wedged|radial/.test(item.get('style') ?? '') || shape === 'point';
  const fill = isFilled ? item.color(item.get('fillcolor') ? 'fillcolor' : 'color') : undefined;
  // The nodes that share a colour of a Brewer scheme still share one, from the palette.
  if (isFilled && !fill && node.color_) node.group ??= node.color_;
  dressNode(node, {
    shape: shapeOf(shape) ?? (shape ? 'box' : width ? 'circle' : undefined),
    width,
    height,
    fill,
    border: border === fill ? undefined : border,
    borderWidth: item.get('penwidth'),
    textColor: item.color('fontcolor'),
  });
  if (shape === 'point') node.radius = POINT_RADIUS;
  return node;
}

export function linkOf({ tail, head, attributes }: DotEdge, graphName: string, isDirected: boolean): Fields {
  const E = `${tail.name}${isDirected ? '->' : '--'}${head.name}`;
  const item = new Item(attributes, { T: tail.name, H: head.name, E, G: graphName });
  const link = adopt('link', item.fields);
  putEnds(link, link.id, tail.name, head.name);
  const label = item.label('label') || item.label('xlabel');
  if (label && !item.hasStyle('invis')) link.label = label;
  const direction = item.get('dir') ?? (isDirected ? 'forward' : undefined);
  if (direction) {
    const hasArrow = (side: string, ways: RegExp): boolean =>
      ways.test(direction) && item.get(side) !== 'none';
    put(
      link,
      'directed',
      arrowsOf(hasArrow('arrowhead', /forward|both/), hasArrow('arrowtail', /back|both/)),
    );
  }
  const width = item.get('penwidth') ?? (item.hasStyle('bold') ? 2 : undefined);
  dressLink(link, { color: item.color('color'), width, line: item.get('style') });
  return link;
}

export function clusterOf({ name = '', attributes }: DotSubgraph): Fields {
  const item = new Item(attributes, { G: name });
  const color = item.color('color');
  const fill =
    (item.hasStyle('filled') ? (item.color('fillcolor') ?? color) : undefined) ?? item.color('bgcolor');
  const border = item.color('pencolor') ?? color;
  const cluster = item.fields;
  delete cluster.cluster;
  cluster.label = item.label('label') ?? name.replace(/^cluster[_-]?(\d+$)?/i, '');
  if (fill && !isSeeThrough(fill)) cluster.color = fill;
  if (border && lightness(border) !== 0) cluster.borderColor = border;
  if (item.hasStyle('invis')) cluster.opacity = 0;
  return cluster;
}
