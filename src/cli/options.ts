/** The command line's options and help. */
import { parseArgs } from 'node:util';
import { givenFormat } from '../formats/readers.js';
import type { ReadOptions } from '../formats/read.js';
import { DIRECTIONS, LAYOUT_NAMES, LINK_SHAPES } from '../model/data.js';
import type { LayoutOptions } from '../scene/layout-graph.js';
import { messageOf, quote } from '../support/problems.js';

export const HELP = `Usage:
  graph-view open FILE [--set NAME=VALUE]... [-o FILE.html]
  graph-view validate FILE|DIR... [--schema FILE] [--json]
  graph-view convert FILE [--nodes FILE] [--layout [NAME]] [-o FILE]

open shows the file in your browser, and draws it again when it is saved.
  --set NAME=VALUE     set an attribute of <graph-view>, such as layout=layered
  --port NUMBER        serve on this port (by default, any free port)
  -o, --output FILE    write a self-contained page instead of starting a server

validate prints each file's format, its counts, and its problems as file:line: message.
  --schema FILE        also check JSON files against this JSON Schema
  --json               print the results as JSON

convert writes the stored format to standard output, and problems to standard error.
  --layout [NAME]      include positions, so that a page opens the graph at once
                       NAME is one of ${LAYOUT_NAMES.join(', ')}; without it, force
  --direction NAME     which way the layers run: ${DIRECTIONS.join(', ')}
  --link-shape NAME    for routed links: ${LINK_SHAPES.join(', ')}
  -o, --output FILE    write to this file instead

All read JSON, JSON Lines, GraphML, GEXF, GML, DOT, Mermaid, CSV, TSV, .xlsx, Markdown tables,
edge lists, adjacency lists and matrices, also gzipped.
A FILE of - is standard input.
  --nodes FILE         a node table to go with the one FILE
  --format NAME        override detection: json, graphml, gexf, gml, dot, mermaid, csv, tsv,
                       edgelist, adjlist, matrix, arrows, markdown, tgf, lgl
  --source-field NAME  the column, by name or number, where a link starts
  --target-field NAME  the column where a link ends
  --id-field NAME      the column with the ids of nodes
  --parent-field NAME  the column in which a node names its parent, for a tree
  --nodes-key NAME     the JSON key or the sheet that holds the nodes
  --links-key NAME     the JSON key or the sheet that holds the links,
                       or the column in which a node lists others
  --decimal MARK       the decimal mark of a table's numbers: . or ,
  --encoding NAME      for a file that is not UTF-8, such as windows-1251
  -h, --help           show this help
  -v, --version        show the version

Exit code: 0 if no file has an error, 1 if one has, 2 for a usage error.
`;

/** The call is wrong, as against a file. */
export class UsageError extends Error {}

const TEXT = { type: 'string' } as const;
const FLAG = { type: 'boolean' } as const;

const OPTIONS = {
  set: { ...TEXT, multiple: true },
  port: TEXT,
  schema: TEXT,
  json: FLAG,
  layout: TEXT,
  direction: TEXT,
  'link-shape': TEXT,
  output: { ...TEXT, short: 'o' },
  nodes: TEXT,
  format: TEXT,
  'source-field': TEXT,
  'target-field': TEXT,
  'id-field': TEXT,
  'parent-field': TEXT,
  'nodes-key': TEXT,
  'links-key': TEXT,
  decimal: TEXT,
  encoding: TEXT,
} as const;

const NOT_FOR = {
  open: ['schema', 'json'],
  validate: ['layout', 'direction', 'link-shape', 'output', 'set', 'port'],
  convert: ['schema', 'json', 'set', 'port'],
};

export interface Call {
  paths: string[];
  read: ReadOptions;
  schema?: string;
  json?: boolean;
  layout?: LayoutOptions;
  output?: string;
  set?: string[];
  port?: number;
}

/** `--layout` may be bare. The word after it is its value if that names a layout, and is not the only file. */
function withLayoutNamed(args: string[]): string[] {
  const at = args.indexOf('--layout');
  if (at < 0 || args.slice(0, at).includes('--')) return args;
  const rest = args.toSpliced(at, 2);
  const isNamed =
    LAYOUT_NAMES.some((name) => name === args[at + 1]) &&
    parseArgs({ args: rest, options: OPTIONS, allowPositionals: true }).positionals.length > 0;
  return isNamed ? args : args.with(at, '--layout=force');
}

function choice<T extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  throw new Error(`--${flag} is ${quote(value)}, which is not one of ${choices.join(', ')}.`);
}

function checkedCall(command: keyof typeof NOT_FOR, args: string[]): Call {
  const { values, positionals: paths } = parseArgs({
    args: withLayoutNamed(args),
    options: OPTIONS,
    allowPositionals: true,
  });
  const misplaced = NOT_FOR[command].find((name) => name in values);
  if (misplaced) throw new Error(`${command} has no option --${misplaced}.`);
  if (paths.length === 0) throw new Error(`${command} needs a file.`);
  if (paths.length > 1 && (command !== 'validate' || values.nodes)) {
    throw new Error(
      `${values.nodes ? '--nodes goes with' : `${command} takes`} one file, but ${paths.length} are given.`,
    );
  }
  const { schema, json, output, format, decimal, encoding } = values;
  givenFormat(format);
  const options = {
    layout: choice('layout', values.layout, LAYOUT_NAMES),
    direction: choice('direction', values.direction, DIRECTIONS),
    linkShape: choice('link-shape', values['link-shape'], LINK_SHAPES),
  };
  if (command !== 'open' && !options.layout && (options.direction ?? options.linkShape))
    throw new Error('--direction and --link-shape can only be used with --layout.');
  const layout = options.layout && options;
  if (decimal !== undefined && decimal !== '.' && decimal !== ',')
    throw new Error('--decimal must be "." or ",".');
  const read = {
    format,
    decimal,
    encoding: encoding && new TextDecoder(encoding).encoding,
    nodesName: values.nodes,
    sourceField: values['source-field'],
    targetField: values['target-field'],
    idField: values['id-field'],
    parentField: values['parent-field'],
    nodesKey: values['nodes-key'],
    linksKey: values['links-key'],
  };
  const port = values.port === undefined ? undefined : Number(values.port);
  if (port !== undefined && !(/^\d+$/.test(values.port!) && port < 65_536))
    throw new Error(`--port is ${quote(values.port)}, which is not a number from 0 to 65535.`);
  // For open, the flags of the layout are attributes.
  const set = (['layout', 'direction', 'link-shape'] as const)
    .flatMap((name) => (values[name] ? `${name}=${values[name]}` : []))
    .concat(values.set ?? []);
  return { paths, read, schema, json, layout, output, set, port };
}

export function parseCall(command: keyof typeof NOT_FOR, args: string[]): Call {
  try {
    return checkedCall(command, args);
  } catch (thrown) {
    throw new UsageError(messageOf(thrown).replace(/ To specify a positional[^]*/, ''));
  }
}
