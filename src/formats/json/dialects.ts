/** The JSON dialects other than plain node-link data, and how each is told. The first that matches wins. */
import type { Fields } from '../../model/data.js';
import { isRecord } from '../../model/values.js';
import type { Converter, ReadOptions } from '../types.js';

/** What detection looks at. A part that is absent is an empty object. */
interface Sample {
  root: Fields;
  /** The first node and the first link. The first entry of a bare list is both. */
  node: Fields;
  link: Fields;
  isList: boolean;
  options: ReadOptions;
}

interface Dialect {
  matches(sample: Sample): unknown;
  load(): Promise<{ convert: Converter }>;
}

const fields = (value: unknown): Fields => (isRecord(value) ? value : {});
const first = (list: unknown): Fields => fields(Array.isArray(list) && list.find(isRecord));

export const DIALECTS = new Map<string, Dialect>([]);

export function dialectOf(value: unknown, options: ReadOptions): string | undefined {
  const root = fields(value);
  const [node, link] = [first(root.nodes ?? value), first(root.links ?? root.edges ?? value)];
  const sample = { root, node, link, isList: Array.isArray(value), options };
  return [...DIALECTS].find(([, dialect]) => dialect.matches(sample))?.[0];
}
