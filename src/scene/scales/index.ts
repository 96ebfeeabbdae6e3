/** Turns the values of `color-by`, `size-by`, `link-color-by` and `link-width-by` into styles. It loads lazily. */
import type { Item } from '../../model/accessor.js';
import type { GraphLink, GraphNode } from '../../model/graph.js';
import type { Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import type { SCALE_ACCESSORS, StyleSettings } from '../item-style.js';
import type { LinkStyle, NodeStyle, SceneLink, SceneNode } from '../items.js';
import type { Scene } from '../scene.js';
import type { Theme } from '../theme.js';
import { colorsOf, type Colors } from './colors.js';
import type { Mix } from './ramp.js';
import { sizesOf, type Sizes } from './sizes.js';
import { readValues, sortedNumbers, toNumber, type Values } from './values.js';

/** The share of its nodes' colour in a link inside a category. The rest is the background's. */
const TINT = 0.45;
/** How many times its own size a shape around a label is at the greatest value. */
const MOST_GROWTH = 2;

type Kind = 'node' | 'link';
export type ScaleSources = Partial<Record<(typeof SCALE_ACCESSORS)[number], unknown>>;

export class Scales {
  colors: Partial<Record<Kind, Colors>> = {};
  sizes: Partial<Record<Kind, Sizes & Values>> = {};
  private accessors: StyleSettings['accessors'] = {};
  private readonly tints = new Map<string, string>();

  /** `sources` are the attributes as they were written, for the titles. */
  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
    private readonly sources: ScaleSources,
    private readonly mix: Mix,
  ) {}

  /** The scales go by the whole graph, so that a filter changes no colour and no size. */
  *fit({ accessors }: StyleSettings, isFresh: boolean | undefined, report: Report): Steps {
    const { nodes, links } = this.scene.graph;
    const [colors, sizes]: [Scales['colors'], Scales['sizes']] = [{}, {}];
    for (const [kind, items, ...names] of [
      ['node', nodes, 'colorBy', 'sizeBy'],
      ['link', links, 'linkColorBy', 'linkWidthBy'],
    ] as const) {
      const [forColor, forSize] = names.map(
        (name) => accessors[name] && readValues(accessors[name], this.sources[name], items, report),
      );
      const [colorValues, sizeValues] = [forColor && (yield* forColor), forSize && (yield* forSize)];
      const before = isFresh ? undefined : this.colors[kind];
      colors[kind] = colorValues && colorsOf(colorValues, this.theme, this.mix, report, before);
      yield;
      const numbers = sizeValues ? sortedNumbers(sizeValues, report) : [];
      if (numbers.length > 0) sizes[kind] = { ...sizeValues!, ...sizesOf(numbers, kind, nodes.length) };
    }
    Object.assign(this, { colors, sizes, accessors });
    this.tints.clear();
  }

  /** The node with the scales' colour and size as its own, which win over constants and lose to expressions. */
  node(item: GraphNode): GraphNode {
    const color = this.colors.node?.colorOf(item) ?? item.color;
    return { ...item, color, radius: this.sizeOf('node', item) ?? item.radius };
  }

  link(item: GraphLink): GraphLink {
    // A link that stands for several has none of their fields.
    if (item.index < 0 && 'count' in item.data) return item;
    const color = this.colors.link?.colorOf(item);
    const width = this.sizeOf('link', item);
    return {
      ...item,
      ...(color && { color, arrowColor: undefined }),
      ...(width && { width, arrowSize: item.arrowSize ?? 6.5 + 1.6 * width }),
    };
  }

  /** Sees to the nodes whose size does not come from a radius. */
  finishNode({ item, isContainer }: SceneNode, style: NodeStyle): void {
    if (isContainer) style.tinted ||= style.color === this.colors.node?.colorOf(item);
    const { radius, width, height, inside, figure } = style;
    if (isContainer || item.index < 0 || radius !== this.sizeOf('node', item)) return;
    const { sizeOf, ticks } = this.sizes.node!;
    const [least, most] = [sizeOf(undefined), ticks.at(-1)![1]];
    const isGiven = (item.width ?? item.height ?? item.image?.width ?? item.image?.height) !== undefined;
    // A label must not shrink, so its shape only grows.
    if ((inside || figure?.cells) && (isGiven || width !== 2 * radius || style.shape === 'box'))
      style.scale = 1 + ((MOST_GROWTH - 1) * (radius - least)) / (most - least || 1);
    else style.scale = isGiven ? (2 * radius) / (Math.sqrt(width * height) || 1) : 1;
  }

  /** Tints a link that has no colour, and whose ends are in one category. */
  finishLink({ source, target }: SceneLink, style: LinkStyle): void {
    const { color } = source.style ?? {};
    if (style.color || this.scene.isDiagram || color !== target.style?.color) return;
    if (!this.categoryOf(source)?.startsWith('=')) return;
    if (!this.tints.has(color)) this.tints.set(color, this.mix(color, this.theme.values.background, TINT));
    style.color = this.tints.get(color);
    style.tinted = true;
  }

  /** Undefined where no scale explains the item's colour. */
  categoryOf({ kind, item, style }: SceneNode | SceneLink): string | undefined {
    const colors = this.colors[kind];
    if (!colors || item.index < 0) return undefined;
    const isOverruled = style && this.accessors[`${kind}Color`]?.evaluate && style.color !== colors.colorOf(item);
    return isOverruled ? undefined : colors.categoryOf?.(item);
  }

  /** The key of the item's entry in the legend. */
  keyOf(item: SceneNode | SceneLink): string | undefined {
    const category = this.categoryOf(item);
    return category && JSON.stringify([item.kind, this.colors[item.kind]!.title, category]);
  }

  private sizeOf(kind: Kind, item: Item): number | undefined {
    const sizes = this.sizes[kind];
    return sizes?.sizeOf(toNumber(sizes.of(item)));
  }
}
