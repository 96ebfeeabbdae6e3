/** A list at the top: of links, of nodes, of both as JSON Lines often are, or the rows of a matrix. */
import { GraphError, quote, warning } from '../../support/problems.js';
import { isRecord } from '../../support/value-checks.js';
import { findEnds, plainName } from '../shared/ends.js';
import { LABEL_NAMES, listNames, relationOf } from '../shared/names.js';
import { keysOf } from '../shared/references.js';
import type { Converted, ReadContext } from '../types.js';
import { assemble } from './assemble.js';
import { hasEnds, isCollection, isNodeLike } from './samples.js';
import { childKeyOf } from './tree.js';

function convertNodes(list: unknown[], keys: string[], context: ReadContext): Converted {
  const { idField, parentField, linksKey } = context.options;
  const data = assemble(list, undefined, false, context);
  const isTold = (key: string): boolean => LABEL_NAMES.includes(plainName(key)) || !!relationOf(key);
  if (!data.links && !(idField || parentField || linksKey) && keys.length > 2 && !keys.some(isTold)) {
    const message = `No source and target were found among the keys ${listNames(keys)}, so each entry was read as a node. Set source-field and target-field to read links, or id-field to read nodes.`;
    context.report(warning('ambiguous-columns', message));
  }
  return {
    data,
    isGuess: true,
    pathOf: (name, index) => (name === 'nodes' && !data.links ? [index] : undefined),
  };
}

export function convertList(list: unknown[], context: ReadContext): Converted {
  const { options } = context;
  if (list.length > 0 && !list.some(isCollection))
    throw new GraphError(
      'not-a-graph',
      `The data is a list of values such as ${quote(list[0])}, not of links.`,
    );
  const records = list.filter(isRecord);
  const keys = keysOf(records);
  const ends = hasEnds(keys, options) ? findEnds(keys, options) : undefined;
  const [source, target] = ends ? [keys[ends.source], keys[ends.target]] : ['', ''];
  const hasRoot =
    ends && relationOf(source) === 'parent' && records.some((entry) => !entry[source] && entry[source] !== 0);
  const areLinks =
    options.sourceField || options.targetField || options.format === 'links' || (ends && !hasRoot);
  if (
    !areLinks &&
    records.length > 0 &&
    (options.parentField ||
      options.linksKey ||
      options.idField ||
      keys.some(relationOf) ||
      records.some(isNodeLike) ||
      childKeyOf(records, true))
  )
    return convertNodes(list, keys, context);

  const isNode = (entry: unknown): boolean =>
    !!ends && isNodeLike(entry) && !(source in Object(entry) || target in Object(entry));
  const positions = { nodes: [] as number[], links: [] as number[], clusters: [] };
  list.forEach((entry, index) => positions[isNode(entry) ? 'nodes' : 'links'].push(index));
  const [nodes, links] = [positions.nodes, positions.links].map((part) => part.map((index) => list[index]));
  const data = assemble(
    nodes.length > 0 ? nodes : undefined,
    { value: links, key: '' },
    nodes.length === 0,
    context,
  );
  return { data, format: data.nodes ? 'json' : 'links', pathOf: (name, index) => [positions[name][index]] };
}
