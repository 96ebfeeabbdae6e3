/** Recovers a template's source from children that the HTML parser has already been through. */
import { SVG_NAMESPACE } from '../../render/dom.js';

const TAG = /(\{\{[^]*?\}\}|\{%[^]*?%\}|\{#[^]*?#\})/;
/** Outside an `<svg>` the parser takes `<circle/>` for a start tag, and puts all that follows inside it. */
const EMPTY =
  /^(circle|ellipse|rect|line|path|polygon|polyline|stop|use|image|animate\w*|set|fe(?!merge$|componenttransfer)\w+)$/i;
const BELONGS_IN_SHAPE = /^(title|desc|animate\w*|set|mpath)$/i;
const BELONGS_IN_TEXT = /^(#\w+|tspan|textpath|a)$/i;
const VOID = /^(br|hr|img)$/;

/** Escapes markup again, but not inside nunjucks tags, where `<` and `&` are code. */
function escapeOutsideTags(text: string, characters: RegExp): string {
  const escape = (part: string): string =>
    part.replace(characters, (character) => `&#${character.charCodeAt(0)};`);
  return text.split(TAG).map((part, index) => (index % 2 ? part : escape(part))).join(''); // prettier-ignore
}

function serialize(node: Node, isHtml: boolean): string {
  if (node instanceof Text) {
    return node.parentElement?.localName === 'style' ? node.data : escapeOutsideTags(node.data, /[&<]/g);
  }
  if (!(node instanceof Element)) return '';
  const isStray =
    !isHtml && node.namespaceURI !== SVG_NAMESPACE && !node.closest('foreignObject, foreignobject');
  // The parser renames a stray <image> to <img>.
  const name = isStray && node.localName === 'img' ? 'image' : node.localName;
  const attributes = [...node.attributes].map(
    ({ name, value }) => ` ${name}="${escapeOutsideTags(value, /[&"]/g)}"`,
  );
  const start = `<${name}${attributes.join('')}>`;
  if (VOID.test(name)) return start;
  const children = [...node.childNodes];
  if (!isStray || (name !== 'text' && !EMPTY.test(name)))
    return `${start}${children.map((child) => serialize(child, isHtml)).join('')}</${name}>`;
  const belongs = (child: Node): boolean =>
    BELONGS_IN_SHAPE.test(child.nodeName) ||
    (name === 'text' ? BELONGS_IN_TEXT.test(child.nodeName) : child.nodeValue?.trim() === '');
  const end = children.findIndex((child) => !belongs(child));
  const parts = children.map((child) => serialize(child, isHtml));
  parts.splice(end < 0 ? parts.length : end, 0, `</${name}>`);
  return start + parts.join('');
}

/** The first tag that the parser has cut to pieces, if any. */
function brokenTag(root: ParentNode): string | undefined {
  const isBroken = ({ name }: Attr): boolean => /\{[{%#]|[%#}]\}/.test(name);
  const inside = [...root.querySelectorAll('*')].find((element) => [...element.attributes].some(isBroken));
  return inside && `<${inside.localName}>`;
}

/** `broken` names an element in whose tag the parser has destroyed nunjucks code. */
export function inlineSource(root: ParentNode, isHtml: boolean): { text: string; broken?: string } {
  return {
    text: [...root.childNodes].map((child) => serialize(child, isHtml)).join(''),
    broken: brokenTag(root),
  };
}
