/** Which nodes hang under which, in a layout that shows a hierarchy. */
import { forestOf } from '../../../analysis/forest.js';
import { groupBy } from '../../../support/group-by.js';
import type { ItemSet, SceneNode } from '../../items.js';

export interface Branches {
  /** They make no cycle. */
  children: Map<SceneNode, SceneNode[]>;
  /** The links lead from children to parents. */
  isInward: boolean;
}

/** One node with two parents is a slip in a tree, and no sign that its links run the other way. */
const MIN_JOINS = 2;

/** Each node has one parent, as in the tree layout. */
export function treeBranches({ nodes, links }: ItemSet): Branches {
  const indices = new Map(nodes.map((node, index) => [node, index]));
  const [source, target] = (['source', 'target'] as const).map((end) =>
    links.map((link) => indices.get(link[end])!),
  );
  const { parent, isInward } = forestOf(nodes.length, source, target, MIN_JOINS);
  const parentOf = (node: SceneNode): SceneNode => nodes[parent[indices.get(node)!]];
  return { children: groupBy(nodes.filter(parentOf), parentOf), isInward };
}

/** A node is a child of all that link to it, except by a link that closes a cycle. */
export function layeredBranches({ nodes, links }: ItemSet): Branches {
  const leaving = groupBy(links, ({ source }) => source);
  const targets = new Set(links.map(({ target }) => target));
  const found = new Map<SceneNode, Set<SceneNode>>();
  const onPath = new Set<SceneNode>();
  for (const start of [...nodes.filter((node) => !targets.has(node)), ...nodes]) {
    for (const path = found.has(start) ? [] : [start]; path.length > 0;) {
      const node = path.at(-1)!;
      if (!found.has(node)) found.set(node, new Set());
      onPath.add(node);
      const next = leaving.get(node)?.pop()?.target;
      if (!next) onPath.delete(path.pop()!);
      else if (!onPath.has(next)) {
        found.get(node)!.add(next);
        if (!found.has(next)) path.push(next);
      }
    }
  }
  return { children: new Map([...found].map(([node, children]) => [node, [...children]])), isInward: false };
}
