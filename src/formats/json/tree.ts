/** Nodes that hold their children. */
import type { Fields } from '../../model/data.js';
import { givenIds, IdMaker, ownId } from '../../model/identity.js';
import { checkLimit } from '../../support/limits.js';
import { fieldsOf, isRecord, isUnset, TEXT } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { plainName } from '../shared/ends.js';
import { ID_NAMES, relationOf } from '../shared/names.js';
import { putId, setAside } from '../shared/put.js';
import { fieldsNamed, keysOf } from '../shared/references.js';
import { labelByText } from './items.js';
import { isAdjacency, isClosed } from './samples.js';

const childrenOf = (node: unknown, key: string): unknown[] => {
  const list = fieldsOf(node)[key];
  return Array.isArray(list) ? list : [];
};

/** Children in an object by name, as `npm ls --json` writes them. */
function namedChildren(value: unknown): Fields[] | undefined {
  const entries = Object.entries(fieldsOf(value));
  if (!isRecord(value) || !entries.every(([, child]) => isRecord(child))) return undefined;
  return entries.map(([name, child]) => ({ name, ...(child as Fields) }));
}

/** The key under which one root holds its children by name. Nodes by id differ in that they name each other. */
export function namedChildKeyOf(root: Fields): string | undefined {
  return Object.keys(root).find((key) => {
    const children = relationOf(key) && /^(child|dep)/.test(plainName(key)) && namedChildren(root[key]);
    if (!children || children.length === 0 || (isAdjacency(root[key]) && isClosed(root[key]))) return false;
    const namesOthers = ([name, value]: [string, unknown]): unknown =>
      relationOf(name) && !(name === key && namedChildren(value));
    return !children.some((child) => Object.entries(child).some(namesOthers));
  });
}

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

function otherId(node: Fields): string | undefined {
  const [key] = ID_NAMES.flatMap((name) => fieldsNamed(Object.keys(node), name));
  return TEXT.read(node[key]);
}

/** A node without an id goes by its name. Ids and names may repeat in different branches. */
export function flattenTree(roots: readonly unknown[], childKey: string, idField = 'id'): Fields {
  const key = childKey.replace(/^_/, '');
  const nodes: Fields[] = [];
  const links: Fields[] = [];
  const maker = new IdMaker(new Set());
  const open = new Set<unknown>();
  const visit = (entry: unknown, parent?: string): void => {
    checkLimit('depth', open.has(entry) ? Infinity : open.size);
    const node: Fields = isRecord(entry) ? { ...entry } : { name: entry };
    // d3 moves the children of a folded node to `_children`.
    const children = [key, `_${key}`].flatMap((name) => {
      const list = Array.isArray(node[name]) ? (node[name] as unknown[]) : namedChildren(node[name]);
      if (list || isUnset(node[name])) delete node[name];
      return list ?? [];
    });
    labelByText(adopt('node', node));
    const name = TEXT.read(node[idField]) || TEXT.read(node.name) || TEXT.read(node.label) || otherId(node);
    const id = maker.make(name || String(nodes.length));
    if (name && id !== name) node.name ??= name;
    putId(node, 'id', id);
    setAside(node, 'parent');
    checkLimit('nodes', nodes.push(node));
    if (parent !== undefined) links.push({ source: parent, target: id });
    open.add(entry);
    for (const child of children) if (child !== null) visit(child, id);
    open.delete(entry);
  };
  for (const root of roots) visit(root);
  return { nodes, links, layout: { name: 'tree' } };
}
