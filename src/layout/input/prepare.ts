/** Turns items and unchecked settings into the plain numbers that a layout runs on. */
import { constantOf, resolver, type Item, type Setting } from '../../model/accessor.js';
import { DIRECTIONS, LAYOUT_NAMES } from '../../model/data.js';
import type { GraphLink } from '../../model/graph.js';
import { quote, warning, type Report } from '../../support/problems.js';
import { isBreak, type Steps } from '../../support/slices.js';
import {
  choiceKind,
  FLAG,
  FRACTION,
  NUMBER,
  numberKind,
  SIZE,
  type Kind,
} from '../../support/value-checks.js';
import { BUILT_IN, forceType, forceTypes } from '../force/tags/registry.js';
import {
  type ForceSettings,
  type ForceSpec,
  type LayoutInput,
  type LayoutLink,
  type LayoutNode,
  type LayoutSettings,
} from '../types.js';

/** At 0 a simulation would never cool. The least allowed takes about 7,000 ticks. */
const ALPHA_DECAY = numberKind('a number from 0.001 to 1', 0.001, 1);
/** `when` takes any value by its truth, so that `{{ group }}` selects the nodes that have one. */
const TRUTH: Kind<boolean> = { ...FLAG, read: (value) => FLAG.read(value) ?? Boolean(value) };

function* column<T, Out extends Float64Array | Int32Array | Uint8Array>(
  items: T[],
  Type: new (length: number) => Out,
  valueOf: (item: T) => number | boolean | undefined,
): Steps<Out> {
  const values = new Type(items.length);
  for (let i = 0; i < items.length; i++) {
    if (isBreak(i)) yield;
    values[i] = Number(valueOf(items[i]));
  }
  return values;
}

/** The value of a setting that cannot differ from item to item. */
function single<T>(setting: Setting | undefined, kind: Kind<T>, report: Report): T | undefined {
  if (setting?.evaluate) {
    const message = `The ${setting.where} is one value for the whole graph, so it cannot be an expression or a function. It is ignored.`;
    report(warning('invalid-value', message, setting.where));
  }
  return constantOf(setting, kind, report);
}

function* readForce(
  { type, where, params }: ForceSettings,
  nodes: Item[],
  links: Item[],
  report: Report,
): Steps<ForceSpec> {
  const { onLinks, places, each, once = {} } = forceType(type);
  const spec: ForceSpec = { type, onLinks, places, values: {} };
  let items: (Item | undefined)[] = onLinks ? links : nodes;
  const known = [...Object.keys(each), ...Object.keys(once), 'when'];
  for (const name of Object.keys(params).filter((name) => !known.includes(name))) {
    const message = `The ${where} has no parameter ${quote(name)}. It takes ${known.join(', ')}.`;
    report(warning('unknown-parameter', message, where));
  }
  if (params.when) {
    const applies = resolver(params.when, TRUTH, report);
    const members = (spec.members = yield* column(items, Uint8Array, (item) => applies(item!)));
    items = items.map((item, i) => (members[i] ? item : undefined));
  }
  for (const [name, kind] of Object.entries(each)) {
    const valueOf = resolver(params[name], kind, report);
    const field = onLinks && (name === 'distance' || name === 'strength') ? name : undefined;
    if (!params[name] && !(field && (links as GraphLink[]).some((link) => link[field] !== undefined)))
      continue;
    const values = yield* column(
      items,
      Float64Array,
      (item) => item && valueOf(item, field && (item as GraphLink)[field]),
    );
    if (values.some((value) => !Object.is(value, values[0]))) spec.values[name] = values;
    else if (values.length > 0 && !Number.isNaN(values[0])) spec.values[name] = values[0];
  }
  for (const [name, kind] of Object.entries(once)) {
    // An expression such as `{{ view.width / 4 }}` is the same for every item, so the first one stands for all.
    const item = items.find(Boolean);
    const value = item && resolver(params[name], kind, report)(item);
    if (value !== undefined) spec.values[name] = value;
  }
  if (type === 'radial' && !params.radius) {
    report(warning('missing-parameter', `The ${where} needs a radius. It is taken as 0.`, where));
  }
  return spec;
}

/** The built-in forces that are left, and the caller's, with the constraints last. */
function listForces({ params, forces }: LayoutSettings, report: Report): ForceSettings[] {
  const inherited = (type: string): Record<string, Setting> =>
    Object.fromEntries(
      Object.entries(BUILT_IN[type] ?? {})
        .map(([name, attribute]) => [name, params[attribute]])
        .filter(([, setting]) => setting),
    );
  const given: ForceSettings[] = [];
  const replaced = new Set(single(params.noCollide, FLAG, report) ? ['collide'] : []);
  for (const force of forces) {
    const { type, where } = force;
    if (!Object.hasOwn(forceTypes(), type)) {
      const message = `The type of ${where} is ${quote(type)}, which is not one of ${Object.keys(forceTypes()).join(', ')}. The force is left out.`;
      report(warning('unknown-force', message, where));
      continue;
    }
    if (!force.params.when) replaced.add(type === 'elastic' ? 'link' : type);
    const base =
      type === 'elastic' ? params.linkDistance && { distance: params.linkDistance } : inherited(type);
    given.push({ ...force, params: { ...base, ...force.params } });
  }
  const builtIn = Object.keys(BUILT_IN)
    .filter((type) => !replaced.has(type))
    .map((type) => ({ type, where: type, params: inherited(type) }));
  const rank = ({ type }: ForceSettings): number => ['collide', 'boundary'].indexOf(type);
  return [...builtIn, ...given].sort((a, b) => rank(a) - rank(b));
}

export function* prepareLayout(
  nodes: LayoutNode[],
  links: LayoutLink[],
  settings: LayoutSettings,
  report: Report,
): Steps<LayoutInput> {
  const { params, view } = settings;
  const forces: ForceSpec[] = [];
  const nodeItems = nodes.map(({ node }) => node);
  const linkItems = links.map(({ link }) => link);
  for (const force of listForces(settings, report)) {
    // The code of the built-in cluster force comes with the first cluster.
    if (force.where === 'cluster' && nodes.every(({ cluster }) => cluster === undefined)) continue;
    forces.push(yield* readForce(force, nodeItems, linkItems, report));
  }
  const clusters = new Map<string, number>();
  const clusterOf = ({ cluster }: LayoutNode): number => {
    if (cluster === undefined) return -1;
    if (!clusters.has(cluster)) clusters.set(cluster, clusters.size);
    return clusters.get(cluster)!;
  };
  const numbers = (valueOf: (node: LayoutNode) => number | undefined): Steps<Float64Array> =>
    column(nodes, Float64Array, (node) => NUMBER.read(valueOf(node)));
  const half = (size: number): number => (SIZE.read(size) ?? 0) / 2;
  return {
    count: nodes.length,
    x: yield* numbers(({ x }) => x),
    y: yield* numbers(({ y }) => y),
    fx: yield* numbers(({ fx }) => fx),
    fy: yield* numbers(({ fy }) => fy),
    givenX: yield* numbers(({ node }) => node.x),
    givenY: yield* numbers(({ node }) => node.y),
    halfWidth: yield* numbers(({ width }) => half(width)),
    halfHeight: yield* numbers(({ height }) => half(height)),
    isGiven: yield* column(nodes, Uint8Array, ({ isGiven }) => isGiven),
    focus: yield* column(nodes, Uint8Array, ({ node }) => node.focus),
    // An ellipse counts as its box.
    round: yield* column(nodes, Uint8Array, (node) => node.round && Math.abs(node.width - node.height) < 1),
    cluster: yield* column(nodes, Int32Array, clusterOf),
    source: yield* column(links, Int32Array, ({ source }) => source),
    target: yield* column(links, Int32Array, ({ target }) => target),
    labelWidth: yield* column(links, Float64Array, ({ labelWidth }) => SIZE.read(labelWidth) ?? 0),
    labelHeight: new Float64Array(links.length),
    groups: [],
    groupOf: new Map(),
    nodeLabels: new Map(),
    sourcePorts: new Map(),
    targetPorts: new Map(),
    layout: single(params.layout, choiceKind(LAYOUT_NAMES), report) ?? 'force',
    direction: single(params.direction, choiceKind(DIRECTIONS), report) ?? 'down',
    layerGap: single(params.layerGap, SIZE, report),
    nodeGap: single(params.nodeGap, SIZE, report),
    seed: single(params.seed, NUMBER, report) ?? 1,
    velocityDecay: single(params.velocityDecay, FRACTION, report),
    alphaDecay: single(params.alphaDecay, ALPHA_DECAY, report),
    bounded: single(params.bounded, FLAG, report) ?? false,
    view: { width: SIZE.read(view.width) || 900, height: SIZE.read(view.height) || 500 },
    forces,
    fields: nodeItems.map(({ data }) => data),
  };
}
