/** Turns loose node-link data into a `Graph`. The input is never changed, and nothing of it is kept by reference. */
import {
  LAYOUT_NAMES,
  STORED_VERSION,
  type StoredLayout,
  type Fields,
  type StoredCluster,
  type StoredLink,
  type StoredNode,
} from './data.js';
import { readCluster, readLink, readNode } from './fields.js';
import { countLink, emptyGraph, type Graph } from './graph.js';
import { givenIds, IdMaker, NodeIdentity, ownId } from './identity.js';
import { checkLimit } from '../support/limits.js';
import { resolveParents } from './nesting.js';
import { copyFields } from '../support/plain.js';
import { error, GraphError, quote, warning, type Problem, type Report } from '../support/problems.js';
import { isBreak, runAtOnce, type Steps } from '../support/slices.js';
import { fieldsOf, isRecord } from '../support/value-checks.js';

function listOf(input: Fields, key: string): readonly unknown[] | undefined {
  const value = input[key];
  if (value === undefined || value === null || Array.isArray(value)) return value ?? undefined;
  throw new GraphError('not-a-graph', `"${key}" must be a list, but it is ${quote(value)}.`, key);
}

/** The nodes that a list of links alone implies, in order of first mention. */
function impliedNodes(links: readonly unknown[]): unknown[] {
  const nodes = new Map<string, unknown>();
  for (const link of links) {
    for (const end of isRecord(link) ? [link.source, link.target] : []) {
      const id = ownId(end);
      if (id !== undefined && !nodes.has(id)) nodes.set(id, end);
    }
  }
  return [...nodes.values()];
}

/** Hears which entry of the input, such as `links[3]`, a problem is about. */
export type OnEntry = (problem: Problem, entry: string) => void;

class Normalizer {
  readonly graph = emptyGraph();
  /** The entry that is being read. */
  private list = '';
  private index = 0;
  private readonly hooks;
  private readonly report: Report;

  constructor(
    private readonly identity: NodeIdentity,
    report: Report,
    onEntry?: OnEntry,
  ) {
    this.report = (problem) => {
      onEntry?.(problem, this.place);
      report(problem);
    };
    const onCycle = (): void => {
      const message = `A field of ${this.place} holds itself. That reference is stored as null.`;
      report(warning('circular-data', message, this.place));
    };
    this.hooks = { idOf: identity.idOfObject, onCycle };
  }

  private get place(): string {
    return `${this.list}[${this.index}]`;
  }

  *addNodes(entries: readonly unknown[]): Steps {
    this.list = 'nodes';
    const { nodes, nodeById } = this.graph;
    for (let index = 0; index < entries.length; index++) {
      if (isBreak(index)) yield;
      const entry = entries[index];
      const id = this.identity.ids[index];
      this.index = index;
      if (!isRecord(entry) && ownId(entry) === undefined)
        this.skip('invalid-node', `is ${quote(entry)}, not a node`);
      else if (nodeById.has(id)) this.skip('duplicate-id', `repeats the id ${quote(id)}`);
      else {
        const data = this.copy(entry, id) as StoredNode;
        const node = readNode(data, nodes.length, this.report);
        nodes.push(node);
        nodeById.set(id, node);
      }
    }
  }

  *addLinks(entries: readonly unknown[]): Steps {
    this.list = 'links';
    const { links, nodeById, linkById } = this.graph;
    const maker = new IdMaker(givenIds(entries), linkById);
    for (let index = 0; index < entries.length; index++) {
      if (isBreak(index)) yield;
      const entry = entries[index];
      this.index = index;
      if (!isRecord(entry)) {
        this.skip('invalid-link', `is ${quote(entry)}, not a link`);
        continue;
      }
      const from = this.identity.idOfEnd(entry.source);
      const to = this.identity.idOfEnd(entry.target);
      if (from === undefined || to === undefined) {
        this.skip('invalid-link', `has no ${from === undefined ? 'source' : 'target'}`);
        continue;
      }
      const source = nodeById.get(from);
      const target = nodeById.get(to);
      if (!source || !target) {
        const missing = quote(source ? to : from);
        this.skip(
          'missing-node',
          `goes from ${quote(from)} to ${quote(to)}, but there is no node ${missing}`,
        );
        continue;
      }
      const data = this.copy(entry, this.linkId(ownId(entry), `${from}->${to}`, maker)) as StoredLink;
      data.source = source.id;
      data.target = target.id;
      const link = readLink(data, links.length, source, target, this.report);
      links.push(link);
      linkById.set(link.id, link);
      countLink(link, 1);
    }
  }

  addClusters(entries: readonly unknown[]): void {
    this.list = 'clusters';
    const seen = new Set<string>();
    entries.forEach((entry, index) => {
      const id = ownId(entry);
      this.index = index;
      if (id === undefined) this.skip('invalid-cluster', 'has no id');
      else if (seen.has(id)) this.skip('duplicate-id', `repeats the id ${quote(id)}`);
      else {
        seen.add(id);
        this.graph.clusters.push(readCluster(this.copy(entry, id) as StoredCluster, this.report));
      }
    });
  }

  private linkId(given: string | undefined, fallback: string, maker: IdMaker): string {
    if (given === undefined) return maker.isTaken(fallback) ? maker.make(fallback) : fallback;
    if (!this.graph.linkById.has(given)) return given;
    const id = maker.make(given);
    const message = `${this.place} repeats the id ${quote(given)}, and was given ${quote(id)}.`;
    this.report(warning('duplicate-id', message, this.place));
    return id;
  }

  private copy(entry: unknown, id: string): Fields {
    const data = isRecord(entry) ? copyFields(entry, this.hooks) : {};
    data.id = id;
    return data;
  }

  private skip(code: string, cause: string): void {
    this.report(error(code, `${this.place} ${cause}. It is left out.`, this.place));
  }
}

/** Throws a `GraphError` where the input is no graph at all, or is past a limit. */
export function* normalizeSteps(input: unknown, report: Report, onEntry?: OnEntry): Steps<Graph> {
  if (!isRecord(input)) {
    throw new GraphError(
      'not-a-graph',
      `A graph is an object with "nodes" and "links", but this is ${quote(input)}.`,
    );
  }
  if (typeof input.version === 'number' && input.version > STORED_VERSION) {
    const message = `This graph is stored in format version ${input.version}, and this release reads up to version ${STORED_VERSION}. Update graph-view to open it.`;
    throw new GraphError('newer-version', message, 'version');
  }
  const givenLinks = listOf(input, 'links') ?? listOf(input, 'edges');
  const givenNodes = listOf(input, 'nodes');
  const keys = Object.keys(input);
  if (!givenNodes && !givenLinks && keys.length > 0) {
    const found = keys.slice(0, 5).map(quote).join(', ');
    throw new GraphError('not-a-graph', `The data has neither "nodes" nor "links". Its keys are ${found}.`);
  }
  const links = givenLinks ?? [];
  checkLimit('links', links.length);
  const nodes = givenNodes ?? impliedNodes(links);
  checkLimit('nodes', nodes.length);

  const normalizer = new Normalizer(new NodeIdentity(nodes, links, report), report, onEntry);
  yield;
  yield* normalizer.addNodes(nodes);
  yield* normalizer.addLinks(links);
  normalizer.addClusters(listOf(input, 'clusters') ?? []);
  normalizer.graph.stored = input.version === STORED_VERSION;
  if (typeof input.title === 'string') normalizer.graph.title = input.title;
  // Other tools have a `layout` too, with names of their own.
  if (LAYOUT_NAMES.some((name) => name === fieldsOf(input.layout).name))
    normalizer.graph.layout = copyFields(input.layout as Fields) as unknown as StoredLayout;
  resolveParents(normalizer.graph, report);
  return normalizer.graph;
}

export function normalize(input: unknown, report: Report): Graph {
  return runAtOnce(normalizeSteps(input, report));
}
