/** The hierarchy that a graph's links make, also where they are not quite a tree. */

export interface Forest {
  /** For each node, the link to its parent and that parent, or -1. */
  link: Int32Array;
  parent: Int32Array;
  /** The links lead from children to parents, as in a tournament. */
  isInward: boolean;
}

/**
 * A node's parent is at the other end of its first link that closes no cycle. The links are taken to lead inward if
 * no two leave one node, and `minJoins` of them arrive where another has.
 */
export function forestOf(
  count: number,
  source: ArrayLike<number>,
  target: ArrayLike<number>,
  minJoins = 1,
): Forest {
  const distinct = (ends: ArrayLike<number>): number => new Set(Array.from(ends)).size;
  const isInward = distinct(source) === source.length && distinct(target) + minJoins <= source.length;
  const [from, to] = isInward ? [target, source] : [source, target];
  const link = new Int32Array(count).fill(-1);
  const parent = link.slice();
  /** Some ancestor of each node, which is moved nearer to the root on each use. */
  const above = link.map((_, node) => node);
  for (let i = 0; i < from.length; i++) {
    if (link[to[i]] >= 0) continue;
    let root = from[i];
    for (; above[root] !== root; root = above[root]) above[root] = above[above[root]];
    if (root !== to[i]) [link[to[i]], parent[to[i]], above[to[i]]] = [i, from[i], root];
  }
  return { link, parent, isInward };
}
