/** Turns the values of `color-by`, `size-by`, `link-color-by` and `link-width-by` into styles. */
import type { Item, Setting } from '../../../model/accessor.js';
import { isBasic } from '../../../model/appearance.js';
import type { GraphLink, GraphNode } from '../../../model/graph.js';
import { mix } from '../../colors.js';
import type { SceneLink, SceneNode } from '../../items.js';
import type { Scene } from '../../scene.js';
import type { SCALE_ACCESSORS } from '../../settings.js';
import type { LinkStyle, NodeStyle } from '../../styles.js';
import type { Theme } from '../../theme.js';
import type { Changes } from '../../update/changes.js';
import type { Feature, PassInput, Updates } from '../../update/step.js';
import { colorsOf, type Colors } from './colors.js';
import { sizesOf, type Sizes } from './sizes.js';
import { readValues, sortedNumbers, toNumber, type Values } from './values.js';

/** The share of its nodes' colour in a link inside a category. The rest is the background's. */
const TINT = 0.45;

type Kind = 'node' | 'link';
type Accessors = Partial<Record<(typeof SCALE_ACCESSORS)[number] | `${Kind}Color`, Setting>>;

export default class Scales implements Feature {
  colors: Partial<Record<Kind, Colors>> = {};
  sizes: Partial<Record<Kind, Sizes & Values>> = {};
  private accessors: Accessors = {};
  private tints: Record<string, string> = {};

  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
  ) {}

  /** The scales go by the whole graph, so that a filter changes no colour and no size. */
  *analyse({ graph, settings, styles, report }: PassInput, { fresh: isFresh }: Changes): Updates {
    // One new value can move the ends of a scale.
    yield { scope: 'styles' };
    const [{ nodes, links }, { accessors }] = [graph, styles];
    this.accessors = accessors;
    this.tints = {};
    for (const [kind, items, colorBy, sizeBy] of [
      ['node', nodes, 'colorBy', 'sizeBy'],
      ['link', links, 'linkColorBy', 'linkWidthBy'],
    ] as const) {
      const forColor = yield* readValues(accessors[colorBy], settings[colorBy], items, report);
      const before = isFresh ? undefined : this.colors[kind];
      this.colors[kind] =
        forColor && colorsOf(forColor, this.theme, (...colors) => mix(this.theme, ...colors), report, before);
      const forSize = yield* readValues(accessors[sizeBy], settings[sizeBy], items, report);
      const numbers = forSize ? sortedNumbers(forSize, report) : [];
      this.sizes[kind] =
        numbers.length > 0 ? { ...forSize!, ...sizesOf(numbers, kind, nodes.length) } : undefined;
    }
  }

  /** The node with the scales' colour and size as its own, which win over constants and lose to expressions. */
  node(item: GraphNode): GraphNode {
    const color = this.colors.node?.colorOf(item);
    // A label's colour was chosen to read on the node's own.
    const look = color && { color, label: { ...item.label, color: undefined } };
    return { ...item, ...look, radius: this.sizeOf('node', item) ?? item.radius };
  }

  link(item: GraphLink): GraphLink {
    // A link that stands for several has none of their fields.
    if (item.index < 0 && 'count' in item.data) return item;
    const color = this.colors.link?.colorOf(item) ?? item.color;
    return { ...item, color, width: this.sizeOf('link', item) ?? item.width };
  }

  /** Sees to the nodes whose size does not come from a radius. */
  finishNode({ item, isContainer }: SceneNode, style: NodeStyle): void {
    if (isContainer) style.tinted ||= style.color === this.colors.node?.colorOf(item);
    const { shape, radius, width, height, inside, fitted } = style;
    if (isContainer || item.index < 0 || radius !== this.sizeOf('node', item)) return;
    const most = this.sizes.node!.ticks.at(-1)![1];
    const isGiven = (item.width ?? item.height ?? item.image) !== undefined;
    // A label must not shrink, so its shape only grows, up to twice its size.
    if ((inside || fitted?.cells) && (isGiven || shape === 'box' || !isBasic(shape)))
      style.scale = 1 + radius / most;
    else style.scale = isGiven ? (2 * radius) / (Math.sqrt(width * height) || 1) : 1;
  }

  /** Tints a link that has no colour, and whose ends are in one category. */
  finishLink({ source, target }: SceneLink, style: LinkStyle): void {
    const { color } = source.style;
    if (style.color || this.scene.isDiagram || color !== target.style.color) return;
    if (!this.categoryOf(source)?.startsWith('=')) return;
    style.color = this.tints[color] ??= mix(this.theme, color, this.theme.values.background, TINT);
    style.tinted = true;
  }

  /** Undefined where no scale explains the item's colour. */
  categoryOf({ kind, item, style }: SceneNode | SceneLink): string | undefined {
    const colors = this.colors[kind];
    if (!colors || item.index < 0) return undefined;
    const isOverruled =
      style && this.accessors[`${kind}Color`]?.evaluate && style.color !== colors.colorOf(item);
    return isOverruled ? undefined : colors.categoryOf?.(item);
  }

  /** The key of the item's entry in the legend. */
  keyOf(item: SceneNode | SceneLink): string | undefined {
    const category = this.categoryOf(item);
    return category && `${item.kind} by ${this.colors[item.kind]!.title} ${category}`;
  }

  private sizeOf(kind: Kind, item: Item): number | undefined {
    const sizes = this.sizes[kind];
    return sizes?.sizeOf(toNumber(sizes.of(item)));
  }
}

declare module '../../scene.js' {
  interface ActiveFeatures {
    scales?: Scales;
  }
}
