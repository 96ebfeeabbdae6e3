/** The labels, geometry and looks that yEd and other yFiles programs put inside GraphML's `data`. */
import type { Fields } from '../../model/data.js';
import { LINK_URL } from '../../support/value-checks.js';
import { arrowsOf, dressLink, dressNode, putPosition } from '../shared/look.js';
import { put } from '../shared/put.js';
import { labelText } from '../shared/text.js';
import { attributesOf, child, descendants, type Xml } from './document.js';
import { wayOf, type Way } from './yed-routes.js';

/** The elements inside the data. A group has one look when open and one when closed, and the open one counts. */
function partsOf(data: Xml[]): Xml {
  const all = data.flatMap(descendants);
  const looks = all.find(({ name }) => name === 'Realizers')?.children;
  const open = looks?.find((look) => attributesOf(look, 'State').closed !== 'true') ?? looks?.[0];
  return { ...data[0], children: open ? descendants(open) : all };
}

function textOf(label: Xml): string {
  if (label.attributes.visible === 'false') return '';
  return labelText(label.attributes.Text ?? child(label, 'Label.Text')?.text ?? label.text).trim();
}

/** Sets what nodes and links have alike, and gives the first label that has text. */
function describe(item: Fields, parts: Xml): Xml | undefined {
  const labels = parts.children.filter((part) => /^(Node|Edge)?Label$/.test(part.name) && textOf(part));
  if (labels.length > 0) put(item, 'label', labels.map(textOf).join('\n'));
  if (item.description) item.tooltip ??= item.description;
  return labels[0];
}

export function dressYedNode(node: Fields, data: Xml[]): void {
  const parts = partsOf(data);
  const label = describe(node, parts);
  const rect = attributesOf(parts, 'RectD');
  const geometry = attributesOf(parts, 'Geometry');
  const { x = rect.X, y = rect.Y, width = rect.Width, height = rect.Height } = geometry;
  if (width === undefined) return;
  // An id such as n0::n3 is yEd's own, and it never shows one.
  if (!label && !node.name) node.label ??= '';
  if (node.url && LINK_URL.read(node.url)) node.href ??= node.url;
  putPosition(node, Number(x) + Number(width) / 2, Number(y) + Number(height) / 2);
  const [fill, border] = [attributesOf(parts, 'Fill'), attributesOf(parts, 'BorderStyle')];
  const style = attributesOf(parts, 'ShapeNodeStyle');
  const flowchart = attributesOf(parts, 'GenericNode').configuration ?? '';
  dressNode(node, {
    shape:
      attributesOf(parts, 'Shape').type ?? style.shape ?? (/decision$/.test(flowchart) ? 'diamond' : 'box'),
    width,
    height,
    // yFiles 3 writes the opacity first.
    fill:
      fill.transparent === 'true' ? undefined : (fill.color ?? style.fill?.replace(/^#(..)(.{6})$/, '#$2$1')),
    border: border.hasColor === 'false' ? undefined : border.color,
    borderWidth: border.width,
    textColor: label?.attributes.textColor,
  });
}

export function dressYedLink(link: Fields, data: Xml[]): Way {
  const parts = partsOf(data);
  const label = describe(link, parts);
  const { color, width, type } = attributesOf(parts, 'LineStyle');
  dressLink(link, { color, width, line: type });
  const arrows = child(parts, 'Arrows')?.attributes;
  if (arrows)
    link.directed = arrowsOf((arrows.target ?? 'none') !== 'none', (arrows.source ?? 'none') !== 'none');
  return wayOf(parts, label);
}
