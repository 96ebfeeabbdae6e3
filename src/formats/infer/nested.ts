/** Accounts for the lists and objects, inside the nodes of JSON or beside them, that look like more nodes or links. */
import { STORED_VERSION, type Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { warning, type Report } from '../../support/problems.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import { fieldsOf, isRecord, TEXT } from '../../support/value-checks.js';
import { listOf } from '../json/items.js';
import { pairKey } from '../shared/adjacency.js';
import { findEnds, plainName } from '../shared/ends.js';
import { ID_NAMES, LABEL_NAMES, LINK_LIST, listNames, relationOf } from '../shared/names.js';
import { idOf } from '../shared/references.js';

/** These are for drawing a node, whatever they hold. */
const OWN_FIELDS = /^(label|style|image|rows|payload|position|ports)$/;
const INNER_NODES = /^(nodes|vertices|children)$/;
const NAMES = [...ID_NAMES, ...LABEL_NAMES, 'text', 'title'];
const MAX_DEPTH = 4;
/** The entries of one list that are looked at. */
const SAMPLE = 20;

/** How much the file has said about its links. The less it has, the more may be hidden in its nodes. */
export type Certainty = 'links listed' | 'nodes listed' | 'guessed';

export interface Origin {
  /** The JSON that the graph was made from. */
  source: unknown;
  certainty: Certainty;
}

export function certaintyOf(data: unknown): Certainty {
  const { links, edges } = fieldsOf(data);
  return (links ?? edges) ? 'links listed' : 'nodes listed';
}

function cached<T>(work: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => (results.has(key) ? results : results.set(key, work(key))).get(key)!;
}

class Leftovers {
  private readonly ids: Set<string | undefined>;
  /** In a graph that has its links, lists of named things are the nodes' own data. */
  private readonly isOpen: boolean;
  /** The caller's objects may refer to each other. */
  private readonly seen = new Set<object>();
  private linked?: Set<string>;
  private readonly plain = cached(plainName);
  private readonly relation = cached(relationOf);
  private readonly ends = cached((keys) => findEnds(keys.split('\0'), {}));

  constructor(
    nodes: unknown[],
    private readonly links: unknown[],
    private readonly certainty: Certainty,
  ) {
    this.ids = new Set(nodes.map((node) => (isRecord(node) ? idOf(node) : ownId(node))));
    this.ids.delete(undefined);
    this.isOpen = certainty === 'guessed' || (certainty === 'nodes listed' && links.length === 0);
  }

  /** Whether the value that the node `holder` has under `key` holds a node or a link that the graph lacks. */
  isIn(value: unknown, key: string, holder: string | undefined, depth = 0): boolean {
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH || this.seen.has(value))
      return false;
    this.seen.add(value);
    if (Array.isArray(value))
      return value
        .slice(0, SAMPLE)
        .some((entry) => this.isNode(entry, key) || this.isIn(entry, key, holder, depth + 1));
    const entries = Object.entries(value).slice(0, SAMPLE);
    const holdsNodes = INNER_NODES.test(this.plain(key));
    const mayBeById =
      holdsNodes ||
      (this.isOpen && (this.relation(key) || entries.some(([, inner]) => fieldsOf(inner)[key])));
    const isById = mayBeById && entries.every(([, inner]) => isRecord(inner));
    return (
      this.isLink(value as Fields, key, holder) ||
      ((holdsNodes || isRecord((value as Fields)[key])) && this.isNode(value, key)) ||
      entries.some(
        ([name, inner]) => (isById && !this.ids.has(name)) || this.isIn(inner, name, holder, depth + 1),
      )
    );
  }

  private isNode(entry: unknown, key: string): boolean {
    if (!this.isOpen && !INNER_NODES.test(this.plain(key))) return false;
    const names = Object.entries(fieldsOf(entry)).filter(([name]) => NAMES.includes(this.plain(name)));
    return names.length > 0 && !names.some(([, name]) => this.ids.has(TEXT.read(name)));
  }

  private isLink(entry: Fields, key: string, holder: string | undefined): boolean {
    const keys = Object.keys(entry);
    const ends = this.ends(keys.join('\0'));
    if (ends && ends.stem === undefined) {
      const [source, target] = [ends.source, ends.target].map((side) => ownId(entry[keys[side]]));
      const areNames = [source, target].every((id) => this.ids.has(id) && !/^\d+$/.test(id!));
      return (areNames || LINK_LIST.test(this.plain(key))) && !this.isLinked(source, target);
    }
    if (this.certainty === 'links listed') return false;
    // Numbers name nodes by chance, unless the key says that they do.
    const isTold = !!this.relation(key) || this.plain(key) === 'node';
    return keys.some((name) => {
      const id = TEXT.read(entry[name]);
      if (id === holder || !this.ids.has(id)) return false;
      const isEnd = this.relation(name) ?? ID_NAMES.includes(this.plain(name));
      return isEnd && (isTold || !/^\d+$/.test(id!)) && !this.isLinked(holder, id);
    });
  }

  private isLinked(one: unknown, other: unknown): boolean {
    this.linked ??= new Set(
      this.links.map(fieldsOf).map(({ source, target }) => pairKey(ownId(source), ownId(target))),
    );
    return this.linked.has(pairKey(one, other)) || this.linked.has(pairKey(other, one));
  }
}

export function* reportNested(data: unknown, { source, certainty }: Origin, report: Report): Steps {
  const { version, nodes, edges, links = edges } = fieldsOf(data);
  if (!Array.isArray(nodes) || version === STORED_VERSION) return;
  const leftovers = new Leftovers(nodes, listOf(links), certainty);
  const fields = new Set<string>();
  yield* eachInSteps(nodes, (entry) => {
    const node = fieldsOf(entry);
    for (const key in node) {
      if (typeof node[key] !== 'object' || fields.has(key) || OWN_FIELDS.test(key)) continue;
      if (leftovers.isIn(node[key], key, idOf(node))) fields.add(key);
    }
  });
  const advice = `looks like more nodes or links, but is not drawn. To draw it, move it to the graph's own "nodes" and "links".`;
  if (fields.size > 0)
    report(warning('unused-fields', `What the nodes hold under ${listNames([...fields])} ${advice}`));

  // Without a list of links under its usual name, the other keys have been searched for one, and reported.
  const root = fieldsOf(source);
  const used = root.links ?? root.edges;
  const keys = (listOf(used).length > 0 && root.nodes ? Object.keys(root) : []).filter(
    (key) =>
      key !== 'nodes' &&
      root[key] !== used &&
      Array.isArray(root[key]) &&
      leftovers.isIn(root[key], key, undefined),
  );
  if (keys.length > 0) report(warning('unused-keys', `The data under ${listNames(keys)} ${advice}`, keys[0]));
}
