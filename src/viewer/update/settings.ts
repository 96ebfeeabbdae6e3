/** Reads the element's attributes into checked options, and its accessors into functions. */
import type { Size } from '../../geometry/box.js';
import type { PanZoomOptions } from '../../interaction/pan-zoom.js';
import type { LayoutSettings } from '../../layout/types.js';
import { byName, isExpression, resolver, type Item, type Setting } from '../../model/accessor.js';
import { DIRECTIONS, LAYOUT_NAMES, LINK_SHAPES, type StoredLayout } from '../../model/data.js';
import type { DiagramSettings, SceneSettings } from '../../scene/settings.js';
import type { Changes } from '../../scene/update/changes.js';
import { LABEL_VISIBILITY } from '../../model/fields.js';
import type { Filters } from '../../model/filter.js';
import type { GraphNode } from '../../model/graph.js';
import { error, messageOf, warning, type Report } from '../../support/problems.js';
import {
  check,
  choiceKind,
  fieldsOf,
  FLAG,
  FRACTION,
  isUnset,
  POSITIVE,
  SIZE,
  TEXT,
  type Kind,
} from '../../support/value-checks.js';
import { smoothAxis, STYLE_ACCESSORS, type StyleSettings } from '../../scene/item-style.js';
import { IMAGE_POLICIES, type ImagePolicy } from '../../render/image-policy.js';
import type { ThemeChoice } from '../../render/theme/page-theme.js';
import type { ExpressionEnv } from '../../templates/accessors.js';
import { LAYOUT_PARAMS, type ForceAttributes, type ViewerAttributes } from '../attributes.js';
import { kebabCase } from '../../support/names.js';
import { Part } from '../../support/part.js';

export const EXPRESSIONS = new Part('accessors', () => import('../../templates/accessors.js'));

export interface ViewOptions extends PanZoomOptions {
  theme: ThemeChoice;
  svgOnly: boolean;
  images: ImagePolicy;
  minZoom?: number;
  maxZoom?: number;
  density: number;
  snap: number;
  openDepth?: number;
}

function read<T>(
  attributes: ViewerAttributes,
  name: keyof ViewerAttributes,
  kind: Kind<T>,
  report: Report,
): T | undefined {
  return check(kind, attributes[name], 'value', `attribute ${kebabCase(name)}`, report);
}

export function readViewOptions(attributes: ViewerAttributes, report: Report): ViewOptions {
  let minZoom = read(attributes, 'minZoom', POSITIVE, report);
  let maxZoom = read(attributes, 'maxZoom', POSITIVE, report);
  if (minZoom! > maxZoom!) {
    const message = `The attribute min-zoom (${minZoom}) is above max-zoom (${maxZoom}). Both are ignored.`;
    report(warning('invalid-number', message, 'attribute min-zoom'));
    minZoom = maxZoom = undefined;
  }
  return {
    theme: read(attributes, 'theme', choiceKind(['auto', 'light', 'dark']), report) ?? 'auto',
    svgOnly: read(attributes, 'renderer', choiceKind(['auto', 'svg']), report) === 'svg',
    // A misspelt value was meant to restrict something, so it allows nothing.
    images:
      read(attributes, 'images', choiceKind(IMAGE_POLICIES), report) ??
      (isUnset(attributes.images) ? 'all' : 'none'),
    minZoom,
    maxZoom,
    density: read(attributes, 'zoomDensity', FRACTION, report) ?? 1,
    openDepth: read(attributes, 'openDepth', SIZE, report),
    snap: read(attributes, 'snap', SIZE, report) ?? 0,
    wheel: read(attributes, 'wheel', choiceKind(['modifier', 'zoom']), report) ?? 'modifier',
    noZoom: attributes.noZoom,
    noPan: attributes.noPan,
  };
}

/** `helpers` or `filters`, where it is the object that it should be. */
export function tableOf<K extends 'helpers' | 'filters'>(
  attributes: ViewerAttributes,
  name: K,
): NonNullable<ViewerAttributes[K]> {
  return fieldsOf(attributes[name]) as NonNullable<ViewerAttributes[K]>;
}

/** What a new value of a property can make out of date. */
export function scopeOf(property: PropertyKey): Changes['scope'] {
  if (property === 'nodeColor' || property === 'nodeLabel') return 'node styles';
  return /^(link(Color|Width)(By)?|colorBy)$/.test(String(property)) ? 'styles' : 'all';
}

/** Goes by truth as JavaScript does, and the text "false" is false too. An item for which it fails is kept. */
function filterOf(setting: Setting | undefined, report: Report): ((item: Item) => boolean) | undefined {
  if (!setting) return undefined;
  const { evaluate } = setting;
  const isTrue = (value: unknown): boolean => !!value && value !== 'false';
  const keep = resolver(
    { ...setting, evaluate: evaluate && ((item) => isTrue(evaluate(item))) },
    FLAG,
    report,
  );
  return (item) => keep(item) ?? true;
}

/** The values of the element's accessors at one moment, with a way to compile them. */
export class Accessors {
  /** Changes when a force attribute does. A function counts by its text, since frameworks make it anew. */
  readonly layoutKey: string;
  private readonly diagram: DiagramSettings;
  private readonly style: Record<string, unknown> = {};
  private readonly layout: Record<string, unknown> = {};
  private readonly selecting: Record<string, unknown>;

  constructor(
    private readonly attributes: ViewerAttributes,
    private readonly forces: ForceAttributes[],
    report: Report,
    file: Partial<StoredLayout> = {},
    hasOwnForces = false,
  ) {
    const { clusterBy, nodeFilter, linkFilter } = attributes;
    this.selecting = { clusterBy, nodeFilter, linkFilter };
    for (const name of STYLE_ACCESSORS) this.style[name] = attributes[name];
    if (isUnset(this.style.nodeSize)) this.style.nodeSize = attributes.nodesize;
    for (const name of LAYOUT_PARAMS) if (attributes[name] !== false) this.layout[name] = attributes[name];
    // A file's layout is a default, and a page that sets forces means the force layout.
    const forceParams = LAYOUT_PARAMS.slice(0, LAYOUT_PARAMS.indexOf('layout'));
    const setsForces =
      hasOwnForces || forces.length > 0 || forceParams.some((name) => !isUnset(this.layout[name]));
    const { direction, layerGap, nodeGap } = file;
    for (const [name, value] of Object.entries({
      layout: setsForces ? undefined : file.name,
      direction,
      layerGap,
      nodeGap,
    }))
      if (isUnset(this.layout[name])) this.layout[name] = value;
    const layout = choiceKind(LAYOUT_NAMES).read(this.layout.layout);
    const shapes = choiceKind(LINK_SHAPES);
    this.diagram = {
      layout,
      direction: choiceKind(DIRECTIONS).read(this.layout.direction),
      linkShape:
        read(attributes, 'linkShape', shapes, report) ??
        (layout === file.name ? shapes.read(file.linkShape) : undefined),
      linkRouting: read(attributes, 'linkRouting', choiceKind(['around', 'direct']), report),
      clusterShape: read(attributes, 'clusterShape', choiceKind(['hull', 'box']), report),
    };
    this.layoutKey = JSON.stringify([this.layout, forces, clusterBy], (_, value: unknown) =>
      typeof value === 'function' ? String(value) : value,
    );
  }

  get sceneSettings(): SceneSettings {
    const { colorBy, sizeBy, linkColorBy, linkWidthBy, nodeShape, clusterBy, collapsible } = this.attributes;
    return { ...this.diagram, colorBy, sizeBy, linkColorBy, linkWidthBy, nodeShape, clusterBy, collapsible };
  }

  /** Whether the size of the element may matter to the layout or to a style. */
  get usesView(): boolean {
    return (
      this.attributes.bounded ||
      this.forces.length > 0 ||
      this.values.some((value) => isExpression(value) && value.includes('view'))
    );
  }

  /** Whether a force goes by the items' fields. */
  get readsItems(): boolean {
    const values = [this.layout, ...this.forces.map(({ params }) => params)].flatMap(Object.values);
    return values.some((value) => typeof value === 'function' || isExpression(value));
  }

  /** Whether an item's style may depend on more than its own fields and links: on its index, or on the page's code. */
  get readsMore(): boolean {
    const { helpers, filters } = this.attributes;
    const readsMore = (value: unknown): unknown =>
      isExpression(value) ? (helpers ?? filters ?? value.includes('index')) : typeof value === 'function';
    return Object.values(this.style).some(readsMore);
  }

  get hasExpressions(): boolean {
    return this.values.some(isExpression);
  }

  styleSettings(env: ExpressionEnv, report: Report): StyleSettings {
    const { attributes } = this;
    return {
      accessors: this.settingsOf(this.style, '', env, report),
      readsIndex: this.readsMore,
      directed: attributes.directed,
      nodeLabels: read(attributes, 'nodeLabels', choiceKind(['auto', 'none']), report) !== 'none',
      smooth: smoothAxis(this.diagram),
      linkLabels: read(attributes, 'linkLabels', LABEL_VISIBILITY, report) ?? 'always',
    };
  }

  filterSettings(
    env: ExpressionEnv,
    report: Report,
  ): {
    filters: Filters;
    clusterOf(node: GraphNode): string | undefined;
  } {
    const { clusterBy, nodeFilter, linkFilter } = this.settingsOf(this.selecting, '', env, report);
    const clusterOf = resolver(byName(clusterBy), TEXT, report);
    return {
      filters: {
        keepNode: filterOf(nodeFilter, report),
        keepLink: filterOf(linkFilter, report),
        hideUnlinked: this.attributes.hideUnlinked,
      },
      clusterOf: (node) => clusterOf(node, node.cluster),
    };
  }

  layoutSettings(view: Size, env: ExpressionEnv, report: Report): LayoutSettings {
    const forces = this.forces.map(({ type, where, params }) => ({
      type,
      where,
      params: this.settingsOf(params, ` of ${where}`, env, report),
    }));
    return { params: this.settingsOf(this.layout, '', env, report), forces, view };
  }

  /** All accessors as they were given. The measures that they name are worked out before the styles. */
  get values(): unknown[] {
    return [this.style, this.layout, this.selecting, ...this.forces.map(({ params }) => params)].flatMap(
      Object.values,
    );
  }

  private settingsOf(
    values: Record<string, unknown>,
    owner: string,
    env: ExpressionEnv,
    report: Report,
  ): Record<string, Setting> {
    const settings: Record<string, Setting> = {};
    for (const [name, value] of Object.entries(values)) {
      if (isUnset(value)) continue;
      const where = `attribute ${kebabCase(name)}${owner}`;
      try {
        if (typeof value === 'function')
          settings[name] = { where, evaluate: (item) => value(item.data, item.index) };
        else if (!isExpression(value)) settings[name] = { where, constant: value };
        else if (EXPRESSIONS.value)
          settings[name] = { where, evaluate: EXPRESSIONS.value.compileAccessor(value, env) };
      } catch (thrown) {
        report(error('template-syntax', `In the ${where}: ${messageOf(thrown)}`, where));
      }
    }
    return settings;
  }
}
