/** XML as a tree of local names: namespaces in graph files vary too much, and are too often misspelt, to go by. */
import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { GraphError } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { syntaxError } from '../locate.js';
import type { Draft } from '../shared/draft.js';
import { findBatches, localName, type Range } from './outline.js';

export interface Xml {
  name: string;
  attributes: Partial<Record<string, string>>;
  /** The element's own text, without that of its children. */
  text: string;
  /** Nodes and edges may be among these as batches. `childrenOf` unpacks them. */
  children: Xml[];
  offset: number;
  unpack?(): Xml[];
}

const BATCH = 'graph-view-batch';
const PLACEHOLDER = `<${BATCH}/>`;

/** Parses a piece of `whole`. `origin` maps an offset in the piece back. */
function parsePiece(piece: string, whole: string, origin: (offset: number) => number): Xml {
  const convert = (element: XmlElement): Xml => {
    const { name, attributes, start } = element;
    const xml: Xml = { name: localName(name), attributes, text: '', children: [], offset: origin(start) };
    for (const child of element.children) {
      if (child instanceof XmlElement) xml.children.push(convert(child));
      else if (child instanceof XmlText) xml.text += child.text;
    }
    return xml;
  };
  try {
    return convert(parseXml(piece, { includeOffsets: true }).root!);
  } catch (thrown) {
    if (!(thrown instanceof XmlError)) throw thrown;
    // The parser counts code points.
    let offset = 0;
    for (let count = 0; count < thrown.pos; count++) offset += piece.codePointAt(offset)! > 0xffff ? 2 : 1;
    const cause = thrown.message.split(' (line ')[0].replaceAll('`', '"');
    const ending = offset >= piece.length && !/^Root/.test(cause) ? ', at the end of the file' : '';
    throw syntaxError(
      whole,
      origin(offset),
      `XML syntax error: ${cause[0].toLowerCase()}${cause.slice(1)}${ending}.`,
    );
  }
}

function parseBatch(text: string, { start, end }: Range): Xml[] {
  return parsePiece(`<b>${text.slice(start, end)}</b>`, text, (offset) => start + offset - 3).children;
}

/** The document with a placeholder for each batch. */
function parseSkeleton(text: string, batches: Range[]): Xml {
  // XML allows nothing before its declaration, but text in a page is indented.
  const starts = [text.search(/\S/), ...batches.map(({ end }) => end)];
  const parts = starts.map((start, index) => text.slice(start, batches[index]?.start));
  let part = 0;
  let partOffset = 0;
  // Offsets are asked for in the order of the document.
  const root = parsePiece(parts.join(PLACEHOLDER), text, (offset) => {
    while (part < batches.length && offset >= partOffset + parts[part].length + PLACEHOLDER.length) {
      partOffset += parts[part++].length + PLACEHOLDER.length;
    }
    return starts[part] + offset - partOffset;
  });
  const byStart = new Map(batches.map((batch) => [batch.start, batch]));
  const connect = (element: Xml): void => {
    const batch = element.name === BATCH && byStart.get(element.offset);
    if (batch) element.unpack = () => parseBatch(text, batch);
    element.children.forEach(connect);
  };
  connect(root);
  return root;
}

export function* parseDocument(text: string, rootName: string): Steps<Xml> {
  const root = parseSkeleton(text, yield* findBatches(text));
  if (root.name.toLowerCase() === rootName) return root;
  const message = `The file is XML with the root element <${root.name}>. GraphML has <graphml>, and GEXF has <gexf>.`;
  throw new GraphError('not-a-graph', message);
}

export function* childrenOf(parent: Xml): Generator<Xml> {
  for (const element of parent.children) {
    if (element.unpack) yield* element.unpack();
    else yield element;
  }
}

export function childrenNamed(parent: Xml | undefined, name: string): Xml[] {
  return parent?.children.filter((element) => element.name === name) ?? [];
}

export function child(parent: Xml | undefined, name: string): Xml | undefined {
  return parent?.children.find((element) => element.name === name);
}

/** The attributes of the first child of that name; none where there is no such child. */
export function attributesOf(parent: Xml | undefined, name: string): Xml['attributes'] {
  return child(parent, name)?.attributes ?? {};
}

export function descendants(parent: Xml): Xml[] {
  return parent.children.flatMap((element) => [element, ...descendants(element)]);
}

/** The first `graph` element. Others are reported. */
export function onlyGraph(root: Xml, draft: Draft): Xml {
  const [graph, second] = childrenNamed(root, 'graph');
  if (!graph) throw new GraphError('not-a-graph', `The <${root.name}> element holds no <graph>.`);
  if (second) draft.warnOfSecondGraph(second.offset);
  return graph;
}
