/** Factor graphs: variables (`rv`) and factors (`fac`), coloured by the value that their `weights` favour. */
import type { Fields } from '../../model/data.js';
import { fieldsOf } from '../../support/value-checks.js';
import type { ReadContext, Converted } from '../types.js';
import { mapItems, rootOf } from './items.js';
import { convertObject } from './shapes.js';

const variable = (name: string, fallback: string): string => `var(--graph-factor-${name}, ${fallback})`;

const VALUE_COLORS = ['tomato', 'royalblue', 'lightslategray'];
const UNSURE = variable('unsure', 'lightslategray');
const UNWEIGHTED = variable('none', 'whitesmoke');
const UNWEIGHTED_LINK = variable('link', UNWEIGHTED);
const OUTLINE = variable('outline', 'lightslategray');
/** A largest weight under this favours nothing. */
const CUTOFF = 0.4;

function colorOf(weights: unknown): string | undefined {
  if (!Array.isArray(weights) || weights.length === 0) return undefined;
  const best = weights.reduce((top: number, weight, index) => (weight > weights[top] ? index : top), 0);
  if (!(weights[best] >= CUTOFF)) return UNSURE;
  return variable(String(best + 1), VALUE_COLORS[best] ?? 'lightslategray');
}

/** A colour from an earlier reading is worked out again, since the weights may have changed since. */
function colored(item: Fields, unweighted: string): Fields {
  const { fill, stroke } = fieldsOf(item.style);
  const own = item.color ?? fill ?? stroke;
  const isOwn = own !== undefined && !String(own).startsWith('var(--graph-factor-');
  return isOwn ? { ...item } : { ...item, color: colorOf(item.weights) ?? unweighted };
}

function nodeOf(entry: Fields): Fields {
  const node = colored(entry, UNWEIGHTED);
  const isFactor = node.type === 'fac';
  const factorLabel = [node.subtype, node.specific && `[${node.specific}]`].filter(Boolean).join(' ');
  node.shape ??= isFactor ? 'square' : 'circle';
  node.label ??= isFactor ? factorLabel : node.id;
  if (fieldsOf(node.style).stroke === undefined) node.borderColor ??= OUTLINE;
  return node;
}

export function convert(value: unknown, context: ReadContext): Converted {
  const root = fieldsOf(convertObject(rootOf(value, 'a factor graph', 'nodes'), context).data);
  return {
    data: {
      ...root,
      nodes: mapItems('nodes', root.nodes, nodeOf),
      links: mapItems('links', root.links, (link) => colored(link, UNWEIGHTED_LINK)),
    },
  };
}
