/** Well-known formats that are not read. They are named when a file is refused. */
import { GraphError } from '../support/problems.js';
import { extensionOf } from './place.js';

export const WHAT_IS_READ =
  'The formats that can be read are JSON, GraphML, GEXF, GML, DOT, Mermaid, TGF, LGL, tables (CSV, .xlsx or Markdown), lists of neighbours and lines such as "a -> b".';

/** These would pass for one of the loose formats, so they are refused before any reader is tried. */
const CERTAIN: [sign: RegExp, name: string][] = [
  [/^(%.*\n\s*)*\*(vertices|network)\b/i, 'a Pajek file'],
  [/^%%MatrixMarket/i, 'a Matrix Market file'],
  [/^nodedef>/i, 'a GDF file'],
  [/^dl[\s,]+n\s*=/i, 'a UCINET DL file'],
  [/^\(tlp\s/, 'a Tulip file'],
  [/^(#.*\n\s*)*@(prefix|base) .*</, 'an RDF Turtle file'],
  [/^\[[a-z][\w.-]*\]\n[\w.-]+ ?=/i, 'a TOML or INI file'],
  [/^\[INFO\] [+\\]- /m, "Maven's dependency tree"],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer file'],
  [/^(('.*|```.*)\n\s*)*@start(uml|mindmap|wbs|gantt|json|yaml|dot)\b/, 'a PlantUML file'],
];

/** These only explain why the readers found no graph. */
const LIKELY: [sign: RegExp, name: string][] = [
  [/^[ \t│|]*([├└╰][─┬]+|[|`+\\]-+) ?[^\s|│+─┬-]/m, 'a tree drawn in text, as npm ls and tree print it'],
  [/^(participant|actor|skinparam) |^@start/m, 'PlantUML'],
  [/^direction: (up|down|left|right)$|(^|[ .])shape: \w/m, 'D2'],
  [/\)<?-\[\w*:\w/, 'Cypher'],
  [/^(create table|insert into) /im, 'SQL'],
  [/^\[[\w.-]+\]\n[\w.-]+ ?=/m, 'TOML or INI'],
  [/^[ \t]*[\w.-]+:\n[ \t]*(- | [\w.-]+:)|^(---\n)?([\w.-]+: .*\n){2}/m, 'YAML'],
  [/^[ \t]*([-*+]|\d+\.) .*\n[ \t]*([-*+]|\d+\.) /m, 'an outline in Markdown'],
];

const EXTENSIONS = new Map([
  ['d2', 'D2'],
  ['puml', 'PlantUML'],
  ['yaml', 'YAML'],
  ['yml', 'YAML'],
]);

export function unreadFormat(name: string): GraphError {
  return new GraphError('not-a-graph', `This is ${name}, which graph-view does not read. ${WHAT_IS_READ}`);
}

/** `head` is the start of a text, and `file` its name. */
export function refuseOtherFormat(head: string, file: string | undefined): void {
  const extension = extensionOf(file);
  // SIF looks just like an edge list.
  const name = extension === 'sif' ? 'a Cytoscape SIF file' : CERTAIN.find(([sign]) => sign.test(head))?.[1];
  if (name) throw unreadFormat(name);
}

/** The refusal of a loose reader, with what the text may be instead and with what can be read. */
export function explained(refusal: GraphError, head: string, file: string | undefined): GraphError {
  const name = EXTENSIONS.get(extensionOf(file)) ?? LIKELY.find(([sign]) => sign.test(head))?.[1];
  const verdict = name ? ` The file looks like ${name}, which graph-view does not read.` : '';
  const { message, line } = refusal.problem;
  return new GraphError('not-a-graph', `${message}${verdict} ${WHAT_IS_READ}`, line ? { line } : undefined);
}
