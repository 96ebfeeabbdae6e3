/** Settles which id each node has, and which node each link end means. */
import { warning, type Report } from '../support/problems.js';
import { isRecord, TEXT } from '../support/value-checks.js';

/** The id that an entry gives itself. A bare string or number in a list of nodes is its own id. */
export function ownId(entry: unknown): string | undefined {
  return TEXT.read(isRecord(entry) ? entry.id : entry);
}

/** Hands out ids that nothing else has: `base`, then `base#2`, `base#3`. */
export class IdMaker {
  private readonly next = new Map<string, number>();

  /** It adds to `taken`, and only reads `others`. */
  constructor(
    private readonly taken: Set<string>,
    private readonly others?: { has(id: string): boolean },
  ) {}

  make(base: string): string {
    let id = base;
    if (this.isTaken(id)) {
      let number = this.next.get(base) ?? 2;
      while (this.isTaken((id = `${base}#${number}`))) number++;
      this.next.set(base, number + 1);
    }
    this.taken.add(id);
    return id;
  }

  isTaken(id: string): boolean {
    return this.taken.has(id) || !!this.others?.has(id);
  }
}

export function givenIds(entries: readonly unknown[]): Set<string> {
  const ids = new Set<string>();
  for (const entry of entries) {
    const id = ownId(entry);
    if (id !== undefined) ids.add(id);
  }
  return ids;
}

function countEnds(links: readonly unknown[], matches: (end: unknown) => boolean): number {
  let count = 0;
  for (const link of links)
    if (isRecord(link)) count += Number(matches(link.source)) + Number(matches(link.target));
  return count;
}

export class NodeIdentity {
  /** The id of each entry in `nodes`. */
  readonly ids: string[];
  private readonly byObject = new Map<object, string>();
  private readonly byPosition: boolean;

  constructor(nodes: readonly unknown[], links: readonly unknown[], report: Report) {
    const given = givenIds(nodes);
    const hasIds = given.size > 0;
    const nameOf = (node: unknown): string | undefined => (isRecord(node) ? TEXT.read(node.name) : undefined);
    const names = new Set(nodes.filter((node) => ownId(node) === undefined).map(nameOf));
    const linkedByName =
      names.size > 0 && countEnds(links, (end) => typeof end === 'string' && names.has(end)) > 0;

    const maker = new IdMaker(given);
    this.ids = nodes.map((node, index) => {
      let id = ownId(node);
      if (!isRecord(node)) return id ?? '';
      if (id === undefined) {
        const name = linkedByName ? nameOf(node) : undefined;
        id = maker.make(name ?? String(index));
        if (hasIds && name === undefined) {
          report(
            warning('missing-id', `nodes[${index}] has no id, and was given "${id}".`, `nodes[${index}]`),
          );
        }
      }
      if (!this.byObject.has(node)) this.byObject.set(node, id);
      return id;
    });

    // Numbers at link ends are ids, unless more of them make sense as positions.
    const asIds = countEnds(links, (end) => typeof end === 'number' && given.has(String(end)));
    const asPositions = countEnds(links, (end) => this.isPosition(end));
    this.byPosition = asPositions > asIds;
    if (this.byPosition && nodes.some((node, index) => this.clashes(node, index))) {
      const message =
        'The numbers at link ends were read as positions in "nodes", because some of them are not ids. ' +
        'If they are meant as ids, write them as strings.';
      report(warning('ambiguous-link-ends', message, 'links'));
    }
  }

  /** The id of an object that is one of the nodes. */
  readonly idOfObject = (value: object): string | undefined => this.byObject.get(value);

  /** The id that a link end stands for, whether or not there is such a node. */
  idOfEnd(end: unknown): string | undefined {
    if (this.byPosition && this.isPosition(end)) return this.ids[end];
    return (isRecord(end) ? this.byObject.get(end) : undefined) ?? ownId(end);
  }

  private isPosition(end: unknown): end is number {
    return Number.isInteger(end) && (end as number) >= 0 && (end as number) < this.ids.length;
  }

  /** Whether a node's own id is the position of another. */
  private clashes(node: unknown, index: number): boolean {
    const id = ownId(node);
    return id !== undefined && /^\d+$/.test(id) && Number(id) !== index && this.isPosition(Number(id));
  }
}
