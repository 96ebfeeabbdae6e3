/** A whole layout in one call, with no element. */
import type { Size } from '../geometry/box.js';
import { BUILT_IN, FORCE_PART } from '../layout/force/tags/registry.js';
import { LayoutRunner } from '../layout/run/runner.js';
import type {
  Direction,
  ForceSettings,
  LayoutInput,
  LayoutName,
  LayoutResult,
  LinkShape,
} from '../layout/types.js';
import { isExpression, type Accessor, type Item, type Setting } from '../model/accessor.js';
import {
  DIRECTIONS,
  DRAWN_KEYS,
  LAYOUT_NAMES,
  LINK_SHAPES,
  type Fields,
  type GraphData,
  type StoredGraph,
  type StoredLink,
  type StoredNode,
} from '../model/data.js';
import { normalizeSteps } from '../model/normalize.js';
import { measuresIn } from '../model/variables.js';
import { GraphError, quote, type Problem, type Report } from '../support/problems.js';
import { runInSlices } from '../support/slices.js';
import { check, choiceKind, isRecord, isUnset, POSITIVE } from '../support/value-checks.js';
import { ESTIMATED_THEME } from './estimated-theme.js';
import { factoriesOf, FEATURES, featuresUsedBy } from './features/registry.js';
import { smoothAxis } from './item-style.js';
import { layoutInputOf, layoutItemsOf } from './layout/input.js';
import { Scene } from './scene.js';
import { EVERYTHING } from './update/changes.js';
import { Pass } from './update/pass.js';
import type { PassInput } from './update/step.js';

/** A force as `<graph-force>` would describe it, with camelCase parameters. */
export type ForceOptions<N = Fields, L = Fields> =
  | ({ type: 'link' | 'elastic' } & Record<string, Accessor<StoredLink<L>, number | boolean>>)
  | ({ type: 'x' | 'y' | 'radial' | 'center' | 'collide' | 'charge' | 'boundary' | 'cluster' } & Record<
      string,
      Accessor<StoredNode<N>, number | boolean>
    >);

export interface LayoutOptions<N = Fields, L = Fields> {
  linkDistance?: Accessor<StoredLink<L>, number>;
  linkStrength?: Accessor<StoredLink<L>, number>;
  linkIterations?: number;
  charge?: Accessor<StoredNode<N>, number>;
  gravity?: Accessor<StoredNode<N>, number>;
  collidePadding?: Accessor<StoredNode<N>, number>;
  collideStrength?: number;
  collideIterations?: number;
  noCollide?: boolean;
  velocityDecay?: number;
  alphaDecay?: number;
  seed?: number;
  bounded?: boolean;
  layout?: LayoutName;
  direction?: Direction;
  layerGap?: number;
  nodeGap?: number;
  nodeLayer?: Accessor<StoredNode<N>, number>;
  linkShape?: LinkShape;
  linkRouting?: 'around' | 'direct';
  /** The radius of a node. */
  nodeSize?: Accessor<StoredNode<N>, number>;
  /** The size of the view, for `bounded`, boundaries and expressions. */
  width?: number;
  height?: number;
  forces?: readonly ForceOptions<N, L>[];
}

/** Turns text with nunjucks in it into a function of the item. It throws where the text does not parse. */
export type Compile = (text: string, view: Size) => (item: Item) => unknown;

const OPTIONS = [
  ...Object.values(BUILT_IN).flatMap(Object.values),
  ...'noCollide velocityDecay alphaDecay seed bounded layout direction layerGap nodeGap nodeLayer linkShape linkRouting nodeSize width height forces'.split(
    ' ',
  ),
];

function refuse({ code, message, where }: Problem): never {
  throw new GraphError(code, message.replace(/ (It is|The force is) [^.]*\.$/, ''), where);
}

function invalid(message: string): never {
  throw new GraphError('invalid-option', message);
}

function toSettings(values: Fields, owner: string, view: Size, compile?: Compile): Record<string, Setting> {
  const toSetting = (where: string, value: unknown): Setting => {
    if (typeof value === 'function') return { where, evaluate: (item) => value(item.data, item.index) };
    if (!isExpression(value)) return { where, constant: value };
    try {
      if (compile) return { where, evaluate: compile(value, view) };
    } catch (thrown) {
      invalid(`The ${where} does not parse: ${(thrown as Error).message}`);
    }
    return invalid(`The ${where} is an expression, which cannot be compiled here. Give a function.`);
  };
  return Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => !isUnset(value))
      .map(([name, value]) => [name, toSetting(`option ${owner}${name}`, value)]),
  );
}

function toForces(forces: unknown, view: Size, compile?: Compile): ForceSettings[] {
  if (!Array.isArray(forces)) invalid(`The option forces must be a list, but it is ${quote(forces)}.`);
  return forces.map((force: unknown, index) => {
    const name = `forces[${index}]`;
    if (!isRecord(force))
      invalid(`The option ${name} must be an object with a type, but it is ${quote(force)}.`);
    const { type, ...params } = force;
    return {
      type: String(type),
      where: `option ${name}`,
      params: toSettings(params, `${name}.`, view, compile),
    };
  });
}

function run(input: LayoutInput): Promise<LayoutResult> {
  return new Promise((resolve, reject) => {
    let result: LayoutResult;
    const report: Report = ({ severity, code, message }) => {
      if (severity === 'error') reject(new GraphError(code, message));
    };
    new LayoutRunner({
      onPositions: () => {},
      onResult: (done) => (result = done),
      onSettle: () => resolve(result),
      report,
    }).start(input, 'fresh');
  });
}

/**
 * Gives a copy of the graph with `x` and `y` on every node. Rejects with a `GraphError` on a bad option, and on
 * data of which something would have to be left out.
 */
export async function layoutGraph<N = Fields, L = Fields>(
  data: GraphData<N, L>,
  options: LayoutOptions<N, L> = {},
  compile?: Compile,
): Promise<StoredGraph<N, L>> {
  if (!isRecord(options as unknown)) invalid(`The options must be an object, but are ${quote(options)}.`);
  for (const name of Object.keys(options)) {
    if (!OPTIONS.includes(name))
      invalid(`There is no option ${quote(name)}. The options are ${OPTIONS.join(', ')}.`);
  }
  const { width, height, forces, ...rest } = options;
  const view = {
    width: check(POSITIVE, width, 'value', 'option width', refuse) ?? 900,
    height: check(POSITIVE, height, 'value', 'option height', refuse) ?? 500,
  };
  const params = toSettings(rest, '', view, compile);
  const settings = { params, forces: toForces(forces ?? [], view, compile), view };
  const graph = await runInSlices(
    normalizeSteps(data, (problem) => problem.severity === 'error' && refuse(problem)),
  );
  const texts = [rest, ...(forces ?? [])].flatMap(Object.values);
  const choice = <T extends string>(name: keyof LayoutOptions, choices: readonly T[]): T | undefined =>
    check(choiceKind(choices), options[name], 'value', `option ${name}`, refuse);
  // The file's other settings are defaults for the layout that it names.
  const file = graph.layout?.name === options.layout ? graph.layout : undefined;
  for (const name of ['direction', 'layerGap', 'nodeGap'] as const)
    if (file?.[name] !== undefined)
      params[name] ??= { where: `${name} of the file's layout`, constant: file[name] };
  const drawing = {
    layout: choice('layout', LAYOUT_NAMES),
    direction: choice('direction', DIRECTIONS) ?? choiceKind(DIRECTIONS).read(file?.direction),
    linkShape: choice('linkShape', LINK_SHAPES) ?? choiceKind(LINK_SHAPES).read(file?.linkShape),
    linkRouting: choice('linkRouting', ['around', 'direct']),
    measures: measuresIn(texts, graph, {}),
  };
  // What is stored of a picture would not fit the new one.
  if (graph.layout) {
    for (const key of DRAWN_KEYS) delete graph.layout[key];
    graph.layout.name = drawing.layout ?? 'force';
  }
  const scene = new Scene();
  // The stored folds are for the element, which needs a position for each node that they hide.
  const features = featuresUsedBy(scene, graph, drawing).filter((name) => name !== 'folding');
  await Promise.all(
    [FORCE_PART, ...features.map((name) => FEATURES[name].part)].map((part) => part.require()),
  );
  const input: PassInput = {
    scene,
    theme: ESTIMATED_THEME,
    settings: drawing,
    features: factoriesOf(features, scene, ESTIMATED_THEME),
    graph,
    filters: { hideUnlinked: false },
    clusterOf: ({ cluster }) => cluster,
    styles: {
      accessors: { nodeSize: params.nodeSize },
      smooth: smoothAxis(drawing),
      directed: false,
      nodeLabels: true,
      linkLabels: 'always',
    },
    // The measures go on without a weight that is not a number.
    report: (problem) => problem.code === 'invalid-weight' || refuse(problem),
  };
  await runInSlices(new Pass(input, EVERYTHING).run());
  const { routing } = scene.features;
  const items = await runInSlices(layoutItemsOf(scene));
  const layoutInput = await runInSlices(layoutInputOf(scene, ESTIMATED_THEME, items, settings, refuse));
  if (routing?.isLayered) await runInSlices(routing.describe(items, layoutInput, settings, refuse));
  const result = await run(layoutInput);
  const hasNewSizes = routing?.apply(items, layoutInput, result, new Set());
  items.nodes.forEach((node, index) => node.setTarget(result.x[index], result.y[index]));
  scene.propagate();
  if (hasNewSizes) await runInSlices(new Pass(input, EVERYTHING).run());
  if (routing) await runInSlices(routing.route(false));
  return scene.toStored() as StoredGraph<N, L>;
}
