/** A diagram's nodes as a tree. */
import { forestOf } from '../../analysis/forest.js';
import { centredBox, emptyBox, type Box, type Point } from '../../geometry/box.js';
import { reverse, type LayeredGraph, type DiagramLink, type DiagramNode } from '../layered/graph.js';
import { placePorts } from '../layered/ports.js';
import type { Port } from '../types.js';

/** A node with all that is under it. Its `x` is its centre, and its `y` is where the room for its link begins. */
export interface Branch extends Point {
  node: Pick<DiagramNode, 'extent' | 'halfWidth' | 'halfHeight'>;
  link?: DiagramLink;
  parent?: Branch;
  children: Branch[];
  /** From its `y` down to its centre. */
  drop: number;
  /** Around all of it, from its `x` and `y`. */
  box: Box;
  /** If it is in a stack: how far to its left the links of the stack run down. */
  indent: number;
}

export interface Tree {
  /** In the order of the diagram's nodes. */
  branches: Branch[];
  /** Parents before their children. The first stands for no node, and has the roots as its children. */
  order: Branch[];
  /** -1 where the links lead to the root. The tree is then worked out upside down, so that they still run down. */
  sign: number;
}

/** Turns the diagram's links to lead away from the root, and makes room around the nodes for ports and loops. */
export function treeOf(diagram: LayeredGraph): Tree {
  const { nodes, links, loops } = diagram;
  const forest = forestOf(
    nodes.length,
    links.map(({ upper }) => upper.node),
    links.map(({ lower }) => lower.node),
  );
  if (forest.isInward) {
    const flip = ({ x, y, normal }: Port): Port => ({ x, y: -y, normal: { x: normal.x, y: -normal.y } });
    links.forEach(reverse);
    for (const { upper, lower } of links.concat(loops.map(({ link }) => link)))
      for (const end of [upper, lower]) end.ports = end.ports?.map(flip);
  }
  const branchOf = (node: Branch['node'], link?: DiagramLink): Branch => ({
    node,
    link,
    parent: undefined,
    children: [],
    x: 0,
    y: 0,
    drop: 0,
    box: emptyBox(),
    indent: 0,
  });
  const order = [branchOf({ extent: centredBox(0, 0), halfWidth: 0, halfHeight: 0 })];
  const branches = nodes.map((node, i) => branchOf(node, links[forest.link[i]]));
  branches.forEach((branch, i) =>
    (branch.parent = branches[forest.parent[i]] ?? order[0]).children.push(branch),
  );
  for (const { children } of order) for (const child of children) order.push(child);
  placePorts({ ...diagram, links: branches.flatMap(({ link }) => link ?? []) });
  return { branches, order, sign: forest.isInward ? -1 : 1 };
}
