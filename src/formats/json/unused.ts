/** Accounts for the keys of an object that were not read. */
import type { Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { warning } from '../../support/problems.js';
import { fieldsOf, TEXT } from '../../support/value-checks.js';
import { plainName } from '../shared/ends.js';
import { LINK_LIST, listNames, NODE_LIST } from '../shared/names.js';
import type { ReadContext } from '../types.js';
import { listOf } from './items.js';
import { collectionsIn, countNamed, isLinkLike, isNodeLike, sampleOf } from './samples.js';

/** Names the keys that could hold the links or the nodes, where those were not found or only guessed. */
export function reportUnused(
  root: Fields,
  used: readonly unknown[],
  data: Fields,
  { options, report }: ReadContext,
): void {
  // `pan: {x: 0, y: 1}` or `size: [2, 3]` names numbered nodes by chance.
  const isSetting = (key: string): boolean => sampleOf(root[key]).every((entry) => typeof entry === 'number');
  const unused = collectionsIn(root).filter((key) => !used.includes(key) && !isSetting(key));
  if (unused.length === 0) return;
  const [nodes, links] = [listOf(data.nodes), listOf(data.links)];
  const ids = new Set([
    ...nodes.map((node) => ownId(node) ?? TEXT.read(fieldsOf(node).name)),
    ...links.map(fieldsOf).flatMap(({ source, target }) => [ownId(source), ownId(target)]),
  ]);
  const isSettled =
    links.length > 0 && (options.linksKey ?? used.some((key) => /^(links|edges)$/.test(String(key))));
  const holdsLinks = (key: string): boolean => {
    const entries = sampleOf(root[key]);
    if (isSettled) return false;
    if (entries.some((entry) => isLinkLike(entry, options))) return true;
    const isMatrix = entries.every((row) => listOf(row).length === nodes.length);
    return (
      links.length === 0 &&
      (LINK_LIST.test(plainName(key)) || (nodes.length > 1 && isMatrix) || countNamed(root[key], ids) > 1)
    );
  };
  const holdsNodes = (key: string): boolean =>
    nodes.length === 0 &&
    (NODE_LIST.test(plainName(key)) ||
      sampleOf(root[key]).some(isNodeLike) ||
      countNamed(root[key], ids) > 1);
  for (const [list, keys] of Object.entries({
    links: unused.filter(holdsLinks),
    nodes: unused.filter((key) => !holdsLinks(key) && holdsNodes(key)),
  })) {
    const message = `The data under ${listNames(keys)} was not used, but could hold ${list}. If it does, name it with ${list}-key.`;
    if (keys.length > 0) report(warning('unused-keys', message, keys[0]));
  }
}
