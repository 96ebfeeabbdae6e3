/** Works out how each item looks, from accessors, its own fields, constants and defaults. */
import { builtInBody, textBlock, type Lettering } from '../geometry/body.js';
import { shapeOutline } from '../geometry/shapes.js';
import { nameOf, resolver, type Item, type Setting } from '../model/accessor.js';
import { defaultRadius, defaultShape } from '../model/appearance.js';
import type { LabelVisibility } from '../model/data.js';
import { SHAPE } from '../model/fields.js';
import type { GraphLink, Label } from '../model/graph.js';
import { Memo } from '../support/memo.js';
import { equal } from '../support/plain.js';
import type { Report } from '../support/problems.js';
import { check, COLOR, SIZE, NUMBER, TEXT, type Kind } from '../support/value-checks.js';
import {
  plainFigure,
  type Figure,
  type LinkLook,
  type NodeLook,
  type SceneCluster,
  type SceneLink,
  type SceneNode,
} from './items.js';
import { TITLE_INSET } from '../render/svg/node-shapes.js';
import type { Scene } from './scene.js';
import { letteringOf } from '../render/theme/canvas-text.js';
import type { Theme } from '../render/theme/page-theme.js';

export const LOOK_ACCESSORS = [
  'nodeSize',
  'nodeColor',
  'nodeLabel',
  'nodeShape',
  'linkColor',
  'linkWidth',
  'linkLabel',
  'linkCurvature',
] as const;

export interface LookSettings {
  accessors: Partial<Record<(typeof LOOK_ACCESSORS)[number], Setting>>;
  directed: boolean;
  nodeLabels: boolean;
  smooth?: LinkLook['smooth'];
  linkLabels: LabelVisibility;
}

const LINK_WIDTH = 1.25;
const LARGEST_STAND_IN = 44;
const LONGEST_TITLE = 260;

const ownValue = <T>(_item: Item, own?: T): T | undefined => own;
const OWN_VALUES = { linkWidth: ownValue, linkLabel: ownValue, linkColor: ownValue, linkCurvature: ownValue };

function lineDashes(type: string | undefined, width: number): number[] | undefined {
  if (type === 'dashed') return [4 + 2 * width, 3 + 2 * width];
  return type === 'dotted' ? [0, 2 + 2 * width] : undefined;
}

/** Gives each group the index of the next colour, and lets it keep that. */
export function groupIndices(scene: Scene): Memo<number> {
  let count = 0;
  return new Memo(
    () => count++,
    () => scene.memoRoom,
  );
}

/** What a node is coloured by. */
export function groupOf({ item, cluster }: SceneNode): string | undefined {
  return item.group ?? item.type ?? cluster?.id;
}

/** One pass over the items with one set of settings. */
export class Stylist {
  hasComplained = false;
  private readonly report: Report;
  private readonly color: Kind<string>;
  private readonly read;
  private readonly figures = new Map<string, Figure>();

  constructor(
    private readonly settings: LookSettings,
    private readonly theme: Theme,
    private readonly groups: Memo<number>,
    private readonly hasGroups: boolean,
    sink: Report,
  ) {
    const report = (this.report = (problem) => {
      this.hasComplained = true;
      sink(problem);
    });
    const known = (color: string | undefined): string | undefined =>
      color && theme.isColor(color) ? color : undefined;
    this.color = { ...COLOR, read: (value) => known(COLOR.read(value)) };
    const { accessors } = settings;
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
  styleNode(node: SceneNode): boolean {
    const before = node.look;
    const look = node.standsFor
      ? this.standInLook(node.standsFor)
      : node.isContainer
        ? this.containerLook(node)
        : this.nodeLook(node);
    node.block = undefined;
    if (!node.templated) node.invisible = node.item.hide;
    if (equal(look, before)) return false;
    node.look = look;
    const templated = node.templated;
    node.builtIn = this.figureOf(look);
    if (!templated) node.figure = node.largest = node.builtIn;
    if (look.container || before?.container || node.standsFor) return false;
    const sizedByLabel = look.inside && node.item.width === undefined;
    const keys = sizedByLabel
      ? (['radius', 'scale'] as const)
      : (['radius', 'scale', 'width', 'height'] as const);
    return before !== undefined && keys.some((key) => look[key] !== before[key]);
  }

  styleLink(link: SceneLink): void {
    const look = this.linkLook(link.item);
    look.hidden ||= link.source.invisible || link.target.invisible;
    link.block = undefined;
    if (!equal(look, link.look)) link.look = look;
  }

  /** A cluster has its own colour, else the one that its members share, else one of the palette. */
  styleCluster(cluster: SceneCluster): void {
    const { item, members, id } = cluster;
    const colors = new Set(members.map(({ look }) => look.color));
    const [first] = colors;
    const shared = colors.size === 1 && !this.theme.isFaint(first) ? first : undefined;
    cluster.color = this.color.read(item.color) ?? shared ?? this.theme.groupColor(this.groups.get(id));
    cluster.block = undefined;
  }

  private standInLook({ item, color, members: { length: count } }: SceneCluster): NodeLook {
    const radius = Math.round(Math.min(LARGEST_STAND_IN, 12 + 2.5 * Math.sqrt(count)));
    const { borderColor, opacity, label: text } = item;
    return {
      shape: 'circle',
      radius,
      width: 2 * radius,
      height: 2 * radius,
      scale: 1,
      label: { text },
      color,
      borderColor,
      opacity,
      count,
    };
  }

  private containerLook(node: SceneNode): NodeLook {
    const { label, ...look } = this.nodeLook(node);
    const { nodeFont, neutral } = this.theme.values;
    const lettering = letteringOf({ ...nodeFont, face: '600' }, label.fontSize);
    const inside = label.text ? textBlock(label.text, lettering, LONGEST_TITLE, 1) : undefined;
    const color = look.ownColor || groupOf(node) !== undefined ? look.color : neutral;
    return {
      ...look,
      ...node.size,
      shape: 'box',
      scale: 1,
      image: undefined,
      label,
      inside,
      color,
      container: true,
      tinted: !look.ownColor,
    };
  }

  private checked(color: string | undefined, item: Item): string | undefined {
    return color && (this.color.read(color) ?? check(this.color, color, 'colour', nameOf(item), this.report));
  }

  private defaultColor(node: SceneNode): string {
    const group = groupOf(node);
    if (group !== undefined) return this.theme.groupColor(this.groups.get(group));
    return this.hasGroups ? this.theme.values.neutral : this.theme.values.node;
  }

  private nodeLook(node: SceneNode): NodeLook {
    const { item } = node;
    const givenRadius = this.read.nodeSize(item, item.radius);
    const radius = givenRadius ?? defaultRadius(item);
    const shape = this.read.nodeShape(item, item.shape) ?? defaultShape(item);
    const ownText = item.hasLabel ? item.label.text : undefined;
    const text = this.settings.nodeLabels ? (this.read.nodeLabel(item, ownText) ?? item.label.text) : '';
    const label = text === item.label.text ? item.label : { ...item.label, text };
    const lettering = (): Lettering => letteringOf(this.theme.values.nodeFont, label.fontSize);
    const own = this.read.nodeColor(item, this.checked(item.color, item));
    return {
      color: own ?? this.defaultColor(node),
      ownColor: own !== undefined,
      shape,
      radius,
      ...builtInBody(item, { shape, radius, sized: givenRadius !== undefined, label, lettering }),
      scale: item.scale ?? 1,
      label,
      borderColor: this.checked(item.borderColor, item),
      borderWidth: item.borderWidth,
      opacity: item.opacity,
      image: item.image?.url,
    };
  }

  /** Nodes of one shape and size share a figure. */
  private figureOf({ shape, width, height, image, container, inside }: NodeLook): Figure {
    if (container) {
      const figure = plainFigure(shapeOutline(shape, width, height));
      return {
        ...figure,
        area: { ...figure.bounds, top: figure.bounds.top + (inside ? inside.height + TITLE_INSET.y : 0) },
      };
    }
    const drawn = image && shape === 'circle' && width !== height ? 'square' : shape;
    const key = `${drawn} ${width} ${height}`;
    if (!this.figures.has(key)) this.figures.set(key, plainFigure(shapeOutline(drawn, width, height)));
    return this.figures.get(key)!;
  }

  private linkLook(item: GraphLink): LinkLook {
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
