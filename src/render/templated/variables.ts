/** What a template sees of its item. */
import { curvePath, type Route } from '../../geometry/route.js';
import { outlinePath } from '../../geometry/outline.js';
import { round } from '../../geometry/box.js';
import type { Fields } from '../../model/data.js';
import type { GraphNode } from '../../model/graph.js';
import { equal } from '../../support/plain.js';
import { isRecord, TEXT } from '../../support/value-checks.js';
import type { Scope } from '../../templates/index.js';
import { variablesOfNode } from '../../templates/node-variables.js';
import {
  publicItem,
  type SceneCluster,
  type SceneItem,
  type SceneLink,
  type SceneNode,
} from '../../scene/items.js';
import { drawnRoute } from '../../scene/link-geometry.js';
import type { Scene } from '../../scene/scene.js';
import type { PageTheme } from '../theme/page-theme.js';

export interface TemplateEnv {
  scene: Scene;
  theme: PageTheme;
  helpers: Fields;
  editable: boolean;
  /** Its identity changes when an icon arrives, which makes the templates that use it run again. */
  getIcon(name: unknown): unknown;
  hasIcon(name: string): boolean;
  /** Whether the element has a child for the node's slot. */
  isSlotted(node: SceneNode): boolean;
  /** Drawings have been measured again outside a pass. `resized` are the nodes that have another size. */
  onResize(resized: SceneNode[]): void;
  /** An image has arrived in a drawing, which must be measured again. */
  onImageLoad(drawing: { exact: boolean }): void;
}

/** Variables that are worked out when they are read. */
export type Variables = Record<string, () => unknown>;

/** The variables of one item. `fixed` ones win over its own fields of the same name, and `defaults` yield. */
export interface ItemVariables {
  helpers: Fields;
  fixed: Variables;
  own: Fields;
  defaults: Variables;
}

export function scopeOf({ helpers, fixed, own, defaults }: ItemVariables): Scope {
  return (name) => {
    if (Object.hasOwn(helpers, name)) return helpers[name];
    if (Object.hasOwn(fixed, name)) return fixed[name]();
    if (Object.hasOwn(own, name)) return own[name];
    return Object.hasOwn(defaults, name) ? defaults[name]() : undefined;
  };
}

/** The variables as an object for a builder. They are getters, so that `scope` sees which ones it depends on. */
export function variablesOf(context: ItemVariables, scope: Scope): Fields {
  const variables: Fields = {};
  for (const name of new Set(Object.values(context).flatMap(Object.keys))) {
    Object.defineProperty(variables, name, { get: () => scope(name), enumerable: true });
  }
  return variables;
}

export function sharedContext({ helpers, theme, editable, getIcon }: TemplateEnv): ItemVariables {
  const fixed = { isReadOnly: () => !editable, getIcon: () => getIcon };
  return { helpers, fixed, own: {}, defaults: { theme: () => theme.values.name } };
}

function itemContext(
  env: TemplateEnv,
  item: SceneItem,
  fixed: Variables,
  defaults: Variables,
): ItemVariables {
  const shared = sharedContext(env);
  const { scene } = env;
  return {
    helpers: env.helpers,
    own: item.item.data,
    fixed: Object.assign(fixed, shared.fixed, {
      [publicItem(item).kind]: () => publicItem(item).item.data,
      isHovered: () => scene.states.hovered === item,
      isSelected: () => scene.states.isSelected(item),
    }),
    defaults: Object.assign(defaults, shared.defaults, {
      isHighlighted: () => !!scene.states.highlight?.has(item),
    }),
  };
}

function findAttribute(attributes: unknown, name: unknown): unknown {
  if (isRecord(attributes)) {
    // Turning a list into text would be work outside the template's limits.
    const key = TEXT.read(name);
    return key !== undefined && Object.hasOwn(attributes, key) ? { name, value: attributes[key] } : null;
  }
  const list = Array.isArray(attributes) ? attributes.filter(isRecord) : [];
  const nested = (): unknown =>
    list.map(({ value }) => (Array.isArray(value) ? findAttribute(value, name) : null)).find(Boolean);
  return list.find((attribute) => attribute.name === name) ?? nested() ?? null;
}

const finders = new WeakMap<SceneNode, { attributes: unknown; find: (name: unknown) => unknown }>();

/** One function for as long as the node's attributes stay the same. */
function attributeFinder(node: SceneNode): (name: unknown) => unknown {
  const { attributes } = node.item.data;
  if (!finders.has(node) || !equal(finders.get(node)!.attributes, attributes)) {
    finders.set(node, { attributes, find: (name) => findAttribute(attributes, name) });
  }
  return finders.get(node)!.find;
}

/** The template's attributes, under the node's own `definition`. */
export function definitionOf({ item, isContainer }: SceneNode, base: Fields): Fields {
  return {
    type: item.type,
    ...base,
    ...(isRecord(item.data.definition) && item.data.definition),
    isContainer,
  };
}

export function nodeContext(
  env: TemplateEnv,
  node: SceneNode,
  base: Fields,
  schemaErrors: number,
): ItemVariables {
  const { item, style } = node;
  if (node.collapsedCluster)
    return clusterContext(env, node, node.collapsedCluster, () => outlinePath(node.builtInGeometry.outline));
  const { data } = item;
  const errors = item.errors + schemaErrors;
  const drawOption = (): Fields => {
    const definition = definitionOf(node, base);
    return {
      ...(isRecord(data.drawOption) && data.drawOption),
      x: 0,
      y: 0,
      width: node.size?.width ?? item.width ?? definition.width ?? definition.defaultWidth,
      height: node.size?.height ?? item.height ?? definition.height ?? definition.defaultHeight,
      hide: item.hide,
    };
  };
  const icon = (): unknown => {
    // A node's own `icon` may just as well be an emoji or a URL, which then stays what it is.
    const own = TEXT.read(data.icon);
    if (own !== undefined) return /^[\w-][\w /-]*$/.test(own) && env.hasIcon(own) ? env.getIcon(own) : own;
    return env.getIcon(definitionOf(node, base).icon);
  };
  const fixed: Variables = {
    label: () => style.label.text,
    color: () => style.color,
    radius: () => style.radius,
    definition: () => definitionOf(node, base),
    drawOption,
    icon,
    getAttribute: () => attributeFinder(node),
    hasError: () => errors > 0 || !!data.hasError,
  };
  const defaults: Variables = {
    name: () => style.label.text,
    externalId: () => item.id,
    ink: () => env.theme.inkOn(style.color),
    attributes: () => [],
    isCollapsed: () => node.isCollapsed,
    childCount: () => (env.scene.features.folding ? node.childCount : node.children.length),
    canHaveLink: () => env.editable,
    hasWarning: () => item.warnings > 0,
    numberOfErrors: () => errors,
    numberOfWarnings: () => item.warnings,
  };
  for (const [name, value] of Object.entries(variablesOfNode(item))) defaults[name] = () => value;
  return itemContext(env, node, fixed, defaults);
}

/** `shown` is the cluster itself, or the node that stands for it. */
export function clusterContext(
  env: TemplateEnv,
  shown: SceneItem,
  cluster: SceneCluster,
  d: () => string,
): ItemVariables {
  const fixed: Variables = {
    d,
    label: () => cluster.item.label,
    color: () => cluster.color,
    members: () => cluster.members.map(({ item }) => item.data),
    isCollapsed: () => shown !== cluster,
  };
  return itemContext(env, shown, fixed, {
    count: () => cluster.members.length,
    ink: () => env.theme.inkOn(cluster.color),
    radius: () => (shown.kind === 'node' ? shown.style.radius : undefined),
    top: () => (shown.kind === 'cluster' ? env.scene.features.clusters!.drawnHull(shown).top : undefined),
  });
}

/** A node's fields. Its variables can be read too, but a loop over the fields does not meet them. */
function endOf(node: GraphNode): Fields {
  const end: Fields = { ...node.data };
  for (const [name, value] of Object.entries(variablesOfNode(node)))
    if (!(name in end)) Object.defineProperty(end, name, { value });
  return end;
}

export function linkContext(env: TemplateEnv, link: SceneLink, base: Fields): ItemVariables {
  const { item, style } = link;
  const route = (): Route => drawnRoute(env.scene, link);
  // The ends of a loop are one object, so that `source == target` holds.
  const ends: Fields[] = [];
  const end = (node: GraphNode) => () => (ends[+(node === item.source)] ??= endOf(node));
  const fixed: Variables = {
    d: () => curvePath(route().curve, route().straight),
    midpoint: () => ({ x: round(route().middle.x), y: round(route().middle.y), angle: round(route().angle) }),
    source: end(item.source),
    target: end(item.target),
    label: () => style.label?.text ?? '',
    color: () => style.color ?? env.theme.values.link,
    width: () => style.width,
  };
  return itemContext(env, link, fixed, { definition: () => ({ type: item.type, ...base }) });
}
