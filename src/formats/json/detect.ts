/** Converts JSON that is not plainly node-link data: by its dialect where it has one, and otherwise by its shape. */
import { STORED_VERSION } from '../../model/data.js';
import { quote, warning } from '../../support/problems.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { lazy } from '../lazy.js';
import type { Converted, JsonPath, ReadContext } from '../types.js';
import { DIALECTS, dialectOf } from './dialects.js';
import { findLists, hasUsualList, reportUnused, wrappedIn } from './lists.js';
import { convertShape } from './shapes.js';

/** The keys that the dialects read. */
const DIALECT_KEYS = 'nodes links edges elements graph graphs adjacency objects children rels relationships'.split(' ');

async function byDialect(value: unknown, dialect: string, context: ReadContext): Promise<Converted> {
  const { convert } = await lazy(`${dialect} reader`, DIALECTS.get(dialect)!.load());
  const converted = { format: dialect, ...convert(value, context) };
  const data = fieldsOf(converted.data);
  if (!isRecord(value) || (data.nodes && Array.isArray(data.links) && data.links.length > 0)) return converted;
  reportUnused(value, DIALECT_KEYS, data, context);
  return converted;
}

function under(base: JsonPath, value: unknown, converted: Converted): Converted {
  return {
    ...converted,
    pathOf(list, index) {
      const usual = [list === 'links' && !fieldsOf(value).links ? 'edges' : list, index];
      const path = converted.pathOf ? converted.pathOf(list, index) : usual;
      return path && [...base, ...path];
    },
  };
}

/** `format` is a dialect, or anything else to detect one. */
export async function convert(value: unknown, format: string, asked: ReadContext): Promise<Converted> {
  if (DIALECTS.has(format)) return byDialect(value, format, asked);
  const root = fieldsOf(value);
  // What the element has stored comes back to it with the attributes for its first file still set.
  const isStored = root.version === STORED_VERSION && Array.isArray(root.nodes) && Array.isArray(root.links);
  const context = isStored ? { ...asked, options: { ...asked.options, nodesKey: undefined, linksKey: undefined } } : asked;
  const { options, report } = context;
  if (options.nodesKey || options.linksKey || /^(links|matrix)$/.test(format)) return convertShape(value, context);
  const dialect = dialectOf(value, options);
  const hasOtherLinks = (): boolean => !DIALECT_KEYS.includes(findLists(root, options).links?.[0] ?? 'links');
  if (dialect && !hasOtherLinks()) return byDialect(value, dialect, context);

  const isWrapper = Array.isArray(value) ? value.every(hasUsualList) : !hasUsualList(value) && !root.children;
  const [path, second] = isWrapper ? wrappedIn(value) : [];
  if (!path) return convertShape(value, context);
  if (second) {
    const message = `The file holds several graphs. Only ${quote(path.join('.'))} is read, and not ${quote(second.join('.'))}. To choose, set nodes-key and links-key.`;
    report(warning('several-graphs', message));
  }
  const inner = path.reduce((outer, key) => (outer as Record<string, unknown>)[key], value);
  const converted = under(path, inner, await convert(inner, format, context));
  reportUnused(root, [path[0]], fieldsOf(converted.data), context);
  return converted;
}
