/** What comes first in a Mermaid text: front matter, comments and directives, then the kind of diagram. */

export interface Header {
  /** The YAML between the two `---` lines. */
  frontMatter: string;
  /** The word that names the kind of diagram, and its offset. */
  keyword: string;
  start: number;
}

/** The kinds that are no graphs, or that are not read. */
const OTHER_KINDS =
  /^((sequence|class|requirement)Diagram(-v2)?|gitGraph|quadrantChart|C4[A-Z][a-z]+)(?![^\s:])/;
/** These could also start an edge list, so only Mermaid's own options may follow them. */
const PLAIN_KINDS =
  /^([a-z-]+-beta|agentflow|pie|gantt|journey|timeline|mindmap|kanban|zenuml|sankey|xychart|block|packet|treemap|architecture|ishikawa|eventmodeling)( +(title .*|showData.*|horizontal|vertical|TB|TD|BT|LR|RL))?[ \t:]*(\n|$)/i;
const READ_KINDS =
  /^(flowchart(-elk)?|graph)[ \t]+(TB|TD|BT|LR|RL)\b(?!\s*\{)|^flowchart(-elk)?[ \t;]*(\n|%%|$)|^(stateDiagram(-v2)?|erDiagram)(\s|$)/;
/** Neither DOT nor GML has these. */
const BARE_FLOWCHART = /^(graph|flowchart)[ \t]*[;\n]\s*[^\s{["/#][^]*?(-->|@\{)/;

/** Text that is copied from a web page has no-break spaces for some of its spaces. */
export function withPlainSpaces(text: string): string {
  return text.replaceAll('\u00a0', ' ');
}

function headOf(text: string): string {
  const { start } = headerOf(text);
  return withPlainSpaces(text.slice(start, start + 200));
}

export function headerOf(text: string): Header {
  const matter = /^---[ \t]*\n((?:[^]*?\n)??)[ \t]*---[ \t]*(?:\n|$)/.exec(text.trimStart());
  const skipped = /\s+|%%\{[^]*?(?:\}%%|$)|%%.*/y;
  let start = matter ? text.indexOf('---') + matter[0].length : 0;
  for (skipped.lastIndex = start; skipped.test(text);) start = skipped.lastIndex;
  const keyword = /^[\w-]*/.exec(text.slice(start, start + 40))![0];
  return { frontMatter: matter?.[1] ?? '', keyword, start };
}

/** Whether the text starts as only Mermaid does. A bare `graph` may also be DOT or GML. */
export function isMermaid(text: string): boolean {
  const head = headOf(text);
  return [READ_KINDS, OTHER_KINDS, PLAIN_KINDS, BARE_FLOWCHART].some((kinds) => kinds.test(head));
}

/** Whether the text starts with a `graph` that has no direction. */
export function isBareGraph(text: string): boolean {
  return /^graph[ \t;]*\n/.test(headOf(text));
}
