/** Nodes that have their id under another key than `id`. */
import { ownId } from '../../model/identity.js';
import { fieldsOf, isRecord, TEXT } from '../../support/value-checks.js';
import { plainName } from '../shared/ends.js';
import { ID_NAMES, LABEL_NAMES, relationOf } from '../shared/names.js';
import { putId, setAside } from '../shared/put.js';
import { fieldsNamed, keysOf } from '../shared/references.js';

const isIdName = (key: string): boolean =>
  /(^|[a-z](?=[A-Z])|[_ ])(id|key|Id|ID|Key)$|^ID$/.test(key) && !relationOf(key);

/** Gives nodes the id that they have under the key which the `links` go by, or without links under a usual key. */
export function withIds(nodes: unknown[], links?: unknown[]): unknown[] {
  const records = nodes.filter(isRecord);
  if (records.some((node) => 'id' in node)) return nodes;
  const keys = keysOf(records);
  const named = (names: string[]): string[] => names.flatMap((name) => fieldsNamed(keys, name));
  const ends = (links ?? []).map(fieldsOf).flatMap(({ source, target }) => [source, target]);
  const hasText = ends.some((end) => typeof end === 'string');
  const fits = (key: string): boolean => {
    const values = new Set(records.map((node) => TEXT.read(node[key])));
    if (values.size < records.length || values.has(undefined)) return false;
    const found = ends.filter((end) => values.has(ownId(end))).length;
    // Numbers at link ends may be positions, which any field of small numbers would match.
    return !links || (hasText ? found > ends.length / 2 : isIdName(key) && found === ends.length);
  };
  const usual = [...named(ID_NAMES), ...keys.filter(isIdName), ...named(LABEL_NAMES)];
  // Beside `parent`, `child` names the node itself.
  const isOwn = (key: string): boolean =>
    /^child/i.test(key) || (!relationOf(key) && typeof records[0][key] === 'string');
  const key = (links ? [...named(['name']), ...usual, ...keys] : [...usual, ...keys.filter(isOwn)]).find(
    fits,
  );
  // The model itself matches links to names.
  if (key === undefined || (key === 'name' && links)) return nodes;
  return nodes.map((entry) => {
    if (!isRecord(entry)) return entry;
    const node = { ...entry };
    putId(node, 'id', node[key]);
    // Only beside `id` does `parent` nest.
    if (!links && plainName(key) !== 'id') setAside(node, 'parent');
    return node;
  });
}
