/** Works out how each item looks, from accessors, its own fields, constants and defaults. */
import { builtInBody, textBlock, type FontMetrics } from '../geometry/body.js';
import { shapeOutline } from '../geometry/shapes.js';
import { nameOf, resolver, type Item, type Setting } from '../model/accessor.js';
import { defaultRadius, defaultShape, isBasic } from '../model/appearance.js';
import type { LabelVisibility } from '../model/data.js';
import { SHAPE } from '../model/fields.js';
import type { GraphLink, Label } from '../model/graph.js';
import { equal } from '../support/plain.js';
import type { Report } from '../support/problems.js';
import { check, COLOR, SIZE, NUMBER, TEXT, type Kind } from '../support/value-checks.js';
import { plainGeometry, TITLE_INSET, type SceneLink, type SceneNode } from './items.js';
import type { NodeGeometry, LinkStyle, NodeStyle } from './styles.js';
import type { ActiveFeatures, Scene } from './scene.js';
import { SCALE_ACCESSORS, type DiagramSettings } from './settings.js';
import type { Theme } from './theme.js';

export const STYLE_ACCESSORS = [
  ...SCALE_ACCESSORS,
  'nodeSize',
  'nodeColor',
  'nodeLabel',
  'nodeShape',
  'linkColor',
  'linkWidth',
  'linkLabel',
  'linkCurvature',
] as const;

export interface StyleSettings {
  accessors: Partial<Record<(typeof STYLE_ACCESSORS)[number], Setting>>;
  directed: boolean;
  nodeLabels: boolean;
  smooth?: LinkStyle['smooth'];
  linkLabels: LabelVisibility;
  /** An item's style may depend on its index, and not only on its own fields and links. */
  readsIndex?: boolean;
}

/** What the shapes of diagrams are styled with. */
export interface StyleContext {
  isDiagram: boolean;
  /** Takes only the colours that the theme knows. */
  color: Kind<string>;
  report: Report;
}

const LINK_WIDTH = 1.25;
const LONGEST_TITLE = 260;

const ownValue = <T>(_item: Item, own?: T): T | undefined => own;
const OWN_VALUES = { linkWidth: ownValue, linkLabel: ownValue, linkColor: ownValue, linkCurvature: ownValue };

function lineDashes(type: string | undefined, width: number): number[] | undefined {
  if (type === 'dashed') return [4 + 2 * width, 3 + 2 * width];
  return type === 'dotted' ? [0, 2 + 2 * width] : undefined;
}

/** Direct links are smooth where the page says so, and in a layered layout unless it says otherwise. */
export function smoothAxis({ layout, direction, linkShape }: DiagramSettings): LinkStyle['smooth'] {
  if (layout !== 'layered') return linkShape === 'smooth' ? 'any' : undefined;
  if (linkShape && linkShape !== 'smooth') return undefined;
  return direction === 'left' || direction === 'right' ? 'level' : 'upright';
}

/** What a node is coloured by. */
export function groupOf({ item, cluster }: SceneNode): string | undefined {
  return item.group ?? item.type ?? cluster?.id;
}

/** One pass over the items with one set of settings. */
export class StyleResolver {
  private readonly shapeFeature: ActiveFeatures['shapes'];
  private readonly scales: ActiveFeatures['scales'];
  private readonly context: StyleContext;
  readonly color: Kind<string>;
  private readonly read;
  /** Whether links without fields of their own all look the same, and the style that they then share. */
  private readonly bareLinksMatch: boolean;
  private usualLinkStyle?: LinkStyle;
  private readonly groupColors: Record<number, string> = {};
  private readonly shapes = new Map<string | number, NodeGeometry>();

  constructor(
    private readonly settings: StyleSettings,
    private readonly theme: Theme,
    private readonly scene: Scene,
    private readonly report: Report,
  ) {
    const {
      features: { shapes, scales },
      isDiagram,
    } = scene;
    this.shapeFeature = shapes;
    this.scales = scales;
    const known = (color: string | undefined): string | undefined =>
      color && theme.isColor(color) ? color : undefined;
    this.color = { ...COLOR, read: (value) => known(COLOR.read(value)) };
    this.context = { isDiagram, color: this.color, report };
    const { accessors } = settings;
    this.bareLinksMatch =
      !scales && !STYLE_ACCESSORS.some((name) => name.startsWith('link') && accessors[name]?.evaluate);
    this.read = {
      nodeSize: resolver(accessors.nodeSize, SIZE, report),
      nodeColor: resolver(accessors.nodeColor, this.color, report),
      nodeLabel: resolver(accessors.nodeLabel, TEXT, report),
      nodeShape: resolver(accessors.nodeShape, SHAPE, report),
      linkColor: resolver(accessors.linkColor, this.color, report),
      linkWidth: resolver(accessors.linkWidth, SIZE, report),
      linkLabel: resolver(accessors.linkLabel, TEXT, report),
      linkCurvature: resolver(accessors.linkCurvature, NUMBER, report),
    };
  }

  /** Returns whether the node's size, as its data and the attributes give it, has changed. */
  styleNode(
    node: SceneNode,
    style = node.isContainer ? this.containerStyle(node) : this.nodeStyle(node),
  ): boolean {
    const before = node.style;
    this.scales?.finishNode(node, style);
    node.block = undefined;
    if (!node.templated) node.invisible = node.item.hide;
    if (style.color === before?.color && equal(style, before)) return false;
    node.style = style;
    const templated = node.templated;
    node.builtInGeometry = this.shapeOf(style);
    if (!templated) node.geometry = node.layoutGeometry = node.builtInGeometry;
    if (!before || style.container || before.container || node.collapsedCluster) return false;
    if (style.radius !== before.radius || style.scale !== before.scale) return true;
    const sizedByLabel = style.inside && node.item.width === undefined;
    return !sizedByLabel && (style.width !== before.width || style.height !== before.height);
  }

  styleLink(link: SceneLink): void {
    link.block = undefined;
    const isHidden = link.source.invisible || link.target.invisible;
    const isUsual = this.bareLinksMatch && link.item.isBare && link.item.index >= 0 && !isHidden;
    if (isUsual && this.usualLinkStyle) return void (link.style = this.usualLinkStyle);
    const style = this.linkStyle(this.scales?.link(link.item) ?? link.item);
    this.shapeFeature?.styleLink(link.item, style, this.context);
    this.scales?.finishLink(link, style);
    style.hidden ||= isHidden;
    if (!equal(style, link.style)) link.style = style;
    if (isUsual) this.usualLinkStyle = link.style;
  }

  private containerStyle(node: SceneNode): NodeStyle {
    const { label, ...style } = this.nodeStyle(node);
    const { nodeFont, neutral } = this.theme.values;
    const metrics = this.theme.metrics({ ...nodeFont, face: '600' }, label.fontSize);
    const inside = label.text ? textBlock(label.text, metrics, LONGEST_TITLE, 1) : undefined;
    const color = style.ownColor || groupOf(node) !== undefined ? style.color : neutral;
    return {
      ...style,
      ...node.size,
      shape: 'box',
      scale: 1,
      image: undefined,
      label,
      inside,
      color,
      container: true,
      tinted: !style.ownColor,
    };
  }

  private checked(color: string | undefined, item: Item): string | undefined {
    return color && (this.color.read(color) ?? check(this.color, color, 'colour', nameOf(item), this.report));
  }

  private defaultColor(node: SceneNode): string {
    const group = groupOf(node);
    if (group !== undefined) {
      const index = this.scene.groups.get(group);
      return (this.groupColors[index] ??= this.theme.groupColor(index));
    }
    return this.scene.hasGroups ? this.theme.values.neutral : this.theme.values.node;
  }

  private nodeStyle(node: SceneNode): NodeStyle {
    const item = this.scales?.node(node.item) ?? node.item;
    const givenRadius = this.read.nodeSize(item, item.radius);
    const radius = givenRadius ?? defaultRadius(item);
    const givenShape = this.read.nodeShape(item, item.shape);
    const shape = givenShape ?? defaultShape(item);
    const ownText = item.hasLabel ? item.label.text : undefined;
    const text = this.settings.nodeLabels ? (this.read.nodeLabel(item, ownText) ?? item.label.text) : '';
    const label = text === item.label.text ? item.label : { ...item.label, text };
    const metrics = (): FontMetrics => this.theme.metrics(this.theme.values.nodeFont, label.fontSize);
    const own = this.read.nodeColor(item, this.checked(item.color, item));
    const sized = givenRadius !== undefined;
    const body = builtInBody(item, {
      shape: isBasic(shape) ? shape : 'box',
      radius,
      sized: sized && !this.scales?.sizes.node,
      label,
      metrics,
    });
    const style = {
      color: own ?? this.defaultColor(node),
      ownColor: own !== undefined,
      shape,
      radius,
      width: body.width,
      height: body.height,
      inside: body.inside,
      mayHoldLabel: body.mayHoldLabel,
      scale: item.scale ?? 1,
      label,
      borderColor: this.checked(item.borderColor, item),
      borderWidth: item.borderWidth,
      opacity: item.opacity,
      image: item.image?.url,
    };
    this.shapeFeature?.styleNode(node, style, { shape: !!givenShape, radius: sized }, this.context);
    return style;
  }

  /** Nodes of one shape and size share one `NodeGeometry`. */
  private shapeOf({ shape, width, height, image, container, inside, fitted }: NodeStyle): NodeGeometry {
    if (fitted) return fitted.geometry;
    if (container) {
      const plain = plainGeometry(shapeOutline(shape, width, height));
      return {
        ...plain,
        area: { ...plain.bounds, top: plain.bounds.top + (inside ? inside.height + TITLE_INSET.y : 0) },
      };
    }
    const drawn = image && shape === 'circle' && width !== height ? 'square' : shape;
    const key = drawn === 'circle' && width === height ? width : `${drawn} ${width} ${height}`;
    if (!this.shapes.has(key)) this.shapes.set(key, plainGeometry(shapeOutline(drawn, width, height)));
    return this.shapes.get(key)!;
  }

  private linkStyle(item: GraphLink): LinkStyle {
    // A link that stands for several has none of the fields that accessors expect.
    const read = item.index < 0 && 'count' in item.data ? OWN_VALUES : this.read;
    const width = read.linkWidth(item, item.width) ?? LINK_WIDTH;
    const text = read.linkLabel(item, item.label?.text || undefined);
    const label: Label | undefined = text ? { ...item.label, text } : undefined;
    return {
      color: read.linkColor(item, this.checked(item.color, item)),
      width,
      dashes: item.dashes ?? lineDashes(item.type, width),
      opacity: item.opacity,
      arrows: item.arrows ?? (this.settings.directed ? 'head' : 'none'),
      arrowSize: item.arrowSize ?? 5.5 + 2.2 * width,
      arrowColor: item.arrowColor,
      padding: item.padding,
      curvature: read.linkCurvature(item, item.curvature),
      smooth: this.settings.smooth,
      label,
      labelVisibility: item.labelVisibility ?? this.settings.linkLabels,
      labelBackground: item.labelBackground,
      hidden: item.type === 'hidden',
    };
  }
}
