/** Nodes that hold their children. */
import type { Fields } from '../../model/data.js';
import { givenIds, IdMaker, ownId } from '../../model/identity.js';
import { checkLimit } from '../../support/limits.js';
import { fieldsOf, isRecord, TEXT } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { relationOf } from '../shared/names.js';
import { putId, setAside } from '../shared/put.js';
import { keysOf } from '../shared/references.js';
import { labelByText } from './items.js';

const childrenOf = (node: unknown, key: string): unknown[] => {
  const list = fieldsOf(node)[key];
  return Array.isArray(list) ? list : [];
};

/** The key under which these nodes hold others: one with a usual name, or with `anyName` one that recurs inside. */
export function childKeyOf(roots: readonly unknown[], anyName: boolean): string | undefined {
  const ids = givenIds(roots);
  return keysOf(roots.filter(isRecord)).find((key) => {
    const children = roots.flatMap((root) => childrenOf(root, key));
    // A child that stands in the list itself is only named here.
    const inner = children.filter(
      (child) => (isRecord(child) || roots.length === 1) && !ids.has(ownId(child)!),
    );
    if (relationOf(key) === 'child') return inner.length > 0;
    return anyName && inner.some((child) => childrenOf(child, key).some(isRecord));
  });
}

/** A node without an id goes by its name. Ids and names may repeat in different branches. */
export function flattenTree(roots: readonly unknown[], key: string, idField = 'id'): Fields {
  const nodes: Fields[] = [];
  const links: Fields[] = [];
  const maker = new IdMaker(new Set());
  const open = new Set<unknown>();
  const visit = (entry: unknown, parent?: string): void => {
    checkLimit('depth', open.has(entry) ? Infinity : open.size);
    const { [key]: list, ...node } = isRecord(entry) ? entry : ({ name: entry } as Fields);
    labelByText(adopt('node', node));
    const name = TEXT.read(node[idField]) || TEXT.read(node.name) || TEXT.read(node.label);
    const id = maker.make(name || String(nodes.length));
    if (name && id !== name) node.name ??= name;
    putId(node, 'id', id);
    setAside(node, 'parent');
    checkLimit('nodes', nodes.push(node));
    if (parent !== undefined) links.push({ source: parent, target: id });
    open.add(entry);
    for (const child of Array.isArray(list) ? list : []) if (child !== null) visit(child, id);
    open.delete(entry);
  };
  for (const root of roots) visit(root);
  return { nodes, links, layout: { name: 'tree' } };
}
