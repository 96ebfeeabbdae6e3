import type { Graph } from '../model/graph.js';
import type { SourceLocation, Problem, Report } from '../support/problems.js';
import type { Steps } from '../support/slices.js';

/** Bytes, text, or data that is parsed already. */
export type GraphSource = string | Uint8Array | ArrayBuffer | Blob | object;

export interface ReadOptions {
  /** The file's name or URL: a hint for detection, and the name that messages use. */
  name?: string;
  /** Overrides detection. */
  format?: string;
  /** The encoding of bytes that are neither UTF-8 nor marked, such as `windows-1251`. */
  encoding?: string;
  /** The `charset` that a server sent with the bytes. It yields to `encoding`, and to what the file says itself. */
  charset?: string;
  /** The decimal mark of a table, `.` or `,`, where its numbers leave that open. */
  decimal?: string;
  /** A node table to go with a link table. */
  nodes?: GraphSource;
  nodesName?: string;
  nodesCharset?: string;
  sourceField?: string;
  targetField?: string;
  idField?: string;
  /** The column or key in which a node names its parent. Each becomes a link of a tree. */
  parentField?: string;
  /** The JSON key or the sheet that holds the nodes. */
  nodesKey?: string;
  /** The JSON key or the sheet that holds the links, or the field in which each node lists others. */
  linksKey?: string;
  signal?: AbortSignal;
}

export interface Loaded {
  graph: Graph;
  problems: Problem[];
  format: string;
}

export type ListName = 'nodes' | 'links' | 'clusters';
export type JsonPath = readonly (string | number)[];

export interface ReadContext {
  options: ReadOptions;
  report: Report;
}

/** Loose node-link data, which the model has yet to check. */
export interface Parsed {
  data: unknown;
  /** The format, where reading told more than detection did. */
  format?: string;
  /** Where an entry of `data` stands in its file. */
  placeOf?(list: ListName, index: number): SourceLocation | undefined | Promise<SourceLocation | undefined>;
}

/** Reads text whose lines all end in `\n`. */
export type Reader = (text: string, context: ReadContext) => Steps<Parsed>;

/** Node-link data made from JSON of another shape. */
export interface Converted extends Pick<Parsed, 'data' | 'format'> {
  /** Set if the JSON has no list of links, and its nodes were found by their shape. */
  isGuess?: boolean;
  /** Where an entry of `data` stands in that JSON. Without it, the lists are taken to be in their usual place. */
  pathOf?(list: ListName, index: number): JsonPath | undefined;
}

export type Converter = (value: unknown, context: ReadContext) => Converted;
