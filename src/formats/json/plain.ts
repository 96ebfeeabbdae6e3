/** Tells plain node-link data, which needs no more code than this. Where in doubt, detection looks closer. */
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import type { ReadOptions } from '../types.js';

const PLAIN_KEY =
  /^(nodes|links|edges|clusters|version|layout|title|id|label|name|type|group|cluster|parent|f?[xy]|width|height|radius|shape|color)$/;

/** Whether none of an object's keys could hold links that nobody has asked for. */
export const hasPlainKeys = (value: unknown): boolean =>
  Object.keys(fieldsOf(value)).every((key) => PLAIN_KEY.test(key));

export function isPlain(value: unknown, options: ReadOptions): boolean {
  const root = fieldsOf(value);
  const { nodes, links = root.edges } = root;
  const [node, link] = [nodes, links].map((list) => Array.isArray(list) && list.find(isRecord));
  return (
    isRecord(value) &&
    !(options.sourceField || options.targetField || options.idField || options.nodesKey || options.linksKey) &&
    !('directed' in root || 'multigraph' in root) &&
    (link ? 'source' in link && 'target' in link : !links || (links as unknown[]).length === 0) &&
    ((link && Array.isArray(nodes)) || (hasPlainKeys(root) && !isRecord(nodes))) &&
    (!node ||
      (('id' in node || ('name' in node && hasPlainKeys(node))) &&
        !/^(rv|fac)$/.test(node.type) &&
        !(root.edges && (node.position || node.labels)) &&
        (link || !(node.children || node.position || node.labels))))
  );
}
