/** Accessor expressions as functions of a node or a link. */
import { isLink, type Item } from '../model/accessor.js';
import { defaultRadius } from '../model/appearance.js';
import type { Fields } from '../model/data.js';
import type { GraphNode } from '../model/graph.js';
import { valueNamed } from '../model/variables.js';
import { compileExpression } from './accessor.js';
import { variablesOfNode } from './node-variables.js';
import type { Environment } from './types.js';

export interface ExpressionEnv extends Environment {
  /** Variables that win over the item's fields: the page's helpers. */
  helpers?: Fields;
  /** Variables that yield to them: `view` and `theme`. */
  defaults?: Fields;
  /** A node's style, where that is settled already. */
  styleOf?(node: GraphNode): { radius: number; color: string } | undefined;
}

function endOf(node: GraphNode): Fields {
  return { ...variablesOfNode(node), ...node.data, label: node.label.text };
}

function variable(item: Item, name: string, env: ExpressionEnv): unknown {
  if (env.helpers && Object.hasOwn(env.helpers, name)) return env.helpers[name];
  if (name === 'label') return item.label?.text;
  if (isLink(item)) {
    if (name === 'link') return item.data;
    if (name === 'source' || name === 'target') return endOf(item[name]);
  } else {
    if (name === 'node') return item.data;
    if (name === 'radius') return env.styleOf?.(item)?.radius ?? item.radius ?? defaultRadius(item);
    if (name === 'color') return env.styleOf?.(item)?.color ?? item.color;
  }
  if (Object.hasOwn(item.data, name)) return item.data[name];
  if (name === 'index') return item.index;
  return env.defaults && Object.hasOwn(env.defaults, name) ? env.defaults[name] : valueNamed(item, name);
}

/** Throws a `GraphError` where the text does not parse. */
export function compileAccessor(text: string, env: ExpressionEnv): (item: Item) => unknown {
  const expression = compileExpression(text);
  return (item) => expression((name) => variable(item, name, env), env);
}
