/** Judges which fields of the nodes name other nodes, by their names and by their values. */
import type { Fields } from '../../model/data.js';
import { plainName } from '../shared/ends.js';
import { isNeverCount, relationOf, type Relation } from '../shared/names.js';
import { idOf, indexBy, referencesIn, type NodeIndex, type References } from '../shared/references.js';

/** Without a relation, the field only could be links. */
export type Candidate = References & { relation?: Relation };

/** These have a meaning of their own, whatever they hold. */
const OWN_FIELDS =
  /^(id|label|name|type|template|group|cluster|clusterId|parent|f?[xy]_*|size|radius|width|height|weight|value|color|shape|tooltip|style|pos|position)$/;
/** Beside the id, what other rows may call a node by. */
const OTHER_NAMES = /(name|label|title|email|code|key|id)$|^(employee|task)$/;
const MAX_OTHER_NAMES = 6;
/** How many nodes show that a field of no usual name is not worth a closer look. */
const SAMPLE = 200;

export class Candidates {
  private readonly byId: NodeIndex;
  private readonly otherNames: string[];
  private readonly byName = new Map<string, NodeIndex>();

  constructor(
    private readonly nodes: Fields[],
    keys: string[],
  ) {
    this.byId = indexBy(nodes, idOf);
    this.otherNames = keys
      .filter((key) => key !== 'id' && OTHER_NAMES.test(plainName(key)) && !relationOf(key))
      .slice(0, MAX_OTHER_NAMES);
  }

  /** The references in a field, by the ids of nodes or else by the names that most of them match. */
  find(field: string, relation = relationOf(field), holders = this.nodes): References {
    const isSingle = relation === 'parent';
    let best = referencesIn(holders, field, this.byId, isSingle);
    for (const key of this.otherNames) {
      if (key === field || best.found >= best.entries.length * 0.8) continue;
      const other = referencesIn(holders, field, this.indexOf(key, relation), isSingle);
      if (other.found > best.found) best = other;
    }
    return best;
  }

  /** Undefined for a field that cannot be links. */
  judge(field: string): Candidate | undefined {
    if (OWN_FIELDS.test(field)) return undefined;
    const usual = relationOf(field);
    if (!usual) {
      const holders = this.nodes.filter((node) => node[field] !== undefined).slice(0, SAMPLE);
      const { found, entries } = this.find(field, usual, holders);
      if (found < entries.length / 2) return undefined;
    }
    const references = this.find(field);
    const { entries, found, isList } = references;
    const own = entries.filter(({ holder, named }) => holder === named).length;
    if (entries.length === own) return undefined;
    // Any column of small numbers names rows by chance, where ids are numbers.
    const areNumbers = entries.every(({ name }) => /^[\d.]+$/.test(name));
    if (usual) {
      const mayBeCount = areNumbers && !isList && !entries[0].rest && !isNeverCount(field);
      if (mayBeCount) return found === entries.length ? references : undefined;
      // A manager may have no row, and a package may depend on others from outside.
      const isEnough = isList || found >= entries.length / 2 || (usual === 'parent' && !areNumbers);
      if (found > own && isEnough) return { ...references, relation: usual };
      // A `parent` that is no node has been set aside, and is most likely a category.
      return field === 'parent_' && found === own ? undefined : references;
    }
    if (found < entries.length * 0.8 || own > found / 2) return undefined;
    if (areNumbers) return found === entries.length ? references : undefined;
    const isTree = found === entries.length && found >= this.nodes.length / 2 && isForest(references);
    return { ...references, relation: isList ? 'mutual' : isTree ? 'parent' : undefined };
  }

  /** Without a usual name to go by, only values that tell the nodes apart are names for them. */
  private indexOf(key: string, relation: Relation | undefined): NodeIndex {
    if (!this.byName.has(key))
      this.byName.set(
        key,
        indexBy(this.nodes, (node) => node[key]),
      );
    const index = this.byName.get(key)!;
    return relation || index.size >= this.nodes.length ? index : new Map();
  }
}

/** Whether each node names at most one other, and following them always ends at a root. */
function isForest({ entries }: References): boolean {
  const parents = new Map(entries.map(({ holder, named }) => [holder, named]));
  const walks = new Map<number, number>();
  for (const start of parents.keys()) {
    let at: number | undefined = start;
    for (; at !== undefined && !walks.has(at); at = parents.get(at)) walks.set(at, start);
    if (at !== undefined && walks.get(at) === start) return false;
  }
  return parents.size === entries.length;
}
