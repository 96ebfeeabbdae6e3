/** Mermaid's flowcharts, state diagrams and ER diagrams, alone or in Markdown. */
import { GraphError, quote } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { locator } from '../locate.js';
import { Draft } from '../shared/draft.js';
import { codeOf, fencesOf } from '../shared/fences.js';
import type { Parsed, ReadContext } from '../types.js';
import { build } from './build.js';
import { MermaidDocument } from './document.js';
import { parseEntities } from './er.js';
import { parseFlowchart } from './flowchart.js';
import { headerOf, isBareGraph, isMermaid, withPlainSpaces } from './header.js';
import { labelOf } from './labels.js';
import { Scanner } from './scanner.js';
import { titleOf, wishesOf } from './settings.js';
import { parseStates } from './state.js';

const PARSERS = new Map([
  ['graph', parseFlowchart],
  ['flowchart', parseFlowchart],
  ['flowchart-elk', parseFlowchart],
  ['stateDiagram', parseStates],
  ['stateDiagram-v2', parseStates],
  ['erDiagram', parseEntities],
]);

/** Directives, and comments that have a line to themselves. These may stand anywhere, even within a label. */
const UNREAD = /%%\{[^]*?(?:\}%%|$(?![^]))|^[ \t]*%%(?!\{).*/gm;

/** The diagram's text, and the offset in the file of a second diagram. */
function diagramIn(text: string): [code: string, second?: number] {
  if (isMermaid(text) || isBareGraph(text)) return [text];
  const [first, second] = [...fencesOf(text)].filter(({ language }) => language === 'mermaid');
  return first ? [codeOf(text, first), second?.start] : [text];
}

function refusal(scanner: Scanner, keyword: string): GraphError {
  if (!isMermaid(scanner.text))
    return scanner.unexpected('"flowchart", "graph", "stateDiagram" or "erDiagram"');
  const message = `This is a Mermaid ${quote(keyword)} diagram, which graph-view does not read. It reads flowcharts, state diagrams and ER diagrams.`;
  return new GraphError('not-a-graph', message, locator(scanner.text)(scanner.at));
}

export function* read(text: string, { report }: ReadContext): Steps<Parsed> {
  const [code, second] = diagramIn(withPlainSpaces(text));
  if (second !== undefined) new Draft(text, report).warnOfSecondGraph(second);
  const { frontMatter, keyword, start } = headerOf(code);
  const parse = PARSERS.get(keyword);
  if (!parse) throw refusal(new Scanner(code, start), keyword);

  // Blanks keep every line and column as it is.
  const body = code
    .slice(start)
    .replace(UNREAD, (unread) => unread.replace(/.+/g, (line) => ' '.repeat(line.length)));
  const diagram = new MermaidDocument(new Draft(code, report));
  yield* parse(new Scanner(code.slice(0, start) + body, start + keyword.length), diagram);
  const links = yield* build(diagram);

  const { draft, direction, curve } = diagram;
  const layout = {
    name: 'layered',
    direction,
    ...wishesOf(frontMatter, curve),
    ...(links.length > 0 && { links }),
  };
  const title = labelOf(titleOf(frontMatter));
  return { ...draft.finish(), data: { ...draft.data, layout, ...(title && { title }) } };
}
