/** Tells plain node-link data, which needs no more code than this. Where in doubt, detection looks closer. */
import type { Fields } from '../../model/data.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import type { ReadOptions } from '../types.js';

/** The keys that cannot hold links or nodes under another name. */
const PLAIN_KEY =
  /^(nodes|links|edges|clusters|version|layout|title|id|label|name|group|cluster|parent|f?[xy]|width|height|radius|shape|color)$/;
const OTHER_PART = /^(rv|fac)$/;

const hasPlainKeys = (item: unknown): boolean =>
  Object.keys(fieldsOf(item)).every((key) => PLAIN_KEY.test(key));

export function isPlain(value: unknown, options: ReadOptions): unknown {
  const root = fieldsOf(value);
  const { nodes, links = root.edges } = root;
  const [node, link] = [nodes, links].map((list): Fields | undefined =>
    Array.isArray(list) ? list.find(isRecord) : undefined,
  );
  const hasOption = Object.entries(options).some(
    ([key, given]) => /Field|Key|^nodes$/.test(key) && (given ?? false) !== false,
  );
  if (hasOption || root.directed || 'multigraph' in root || !Array.isArray(nodes ?? links)) return false;
  if (node) {
    // React Flow's and Neo4j's nodes have an id too.
    const isForeign =
      OTHER_PART.test(String(node.type)) || (!root.links && (node.position ?? node.labels ?? node.text));
    if (
      isForeign ||
      !(
        'id' in node ||
        ('name' in node && !('key' in node)) ||
        (typeof link?.source === 'number' && hasPlainKeys(node))
      )
    )
      return false;
  }
  if (link) return 'source' in link && 'target' in link && (nodes ?? hasPlainKeys(root));
  return (
    hasPlainKeys(root) &&
    (links ? (links as unknown[]).length === 0 : (nodes as unknown[]).every(hasPlainKeys))
  );
}

/** Whether plain data may have more nodes or links, inside its items or in another list. */
export function hasMoreLists(value: unknown): boolean {
  const root = fieldsOf(value);
  return Object.values(root).some(
    (list) =>
      Array.isArray(list) &&
      list !== (root.links ?? root.edges) &&
      list.some((item) => {
        const inner = item?.nodes ?? item?.children ?? item?.links ?? item?.edges;
        return inner ? Object.values(inner).some(isRecord) : list !== root.nodes && item?.source;
      }),
  );
}
