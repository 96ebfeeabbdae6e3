/** Works out how each item looks, from accessors, its own fields, constants and defaults. */
import { builtInBody, type Lettering } from '../geometry/body.js';
import { shapeOutline } from '../geometry/shapes.js';
import { nameOf, resolver, type Item, type Setting } from '../model/accessor.js';
import { defaultRadius, defaultShape } from '../model/appearance.js';
import type { LabelVisibility } from '../model/data.js';
import { SHAPE } from '../model/fields.js';
import type { GraphLink, GraphNode, Label } from '../model/graph.js';
import { equal } from '../model/plain.js';
import type { Report } from '../model/problems.js';
import { check, COLOR, SIZE, NUMBER, TEXT, type Kind } from '../model/values.js';
import {
  plainFigure,
  type Figure,
  type LinkLook,
  type NodeLook,
  type SceneLink,
  type SceneNode,
} from './items.js';
import { letteringOf } from './text-measure.js';
import type { Theme } from './theme.js';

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
  linkLabels: LabelVisibility;
}

const LINK_WIDTH = 1.25;

function lineDashes(type: string | undefined, width: number): number[] | undefined {
  if (type === 'dashed') return [4 + 2 * width, 3 + 2 * width];
  return type === 'dotted' ? [0, 2 + 2 * width] : undefined;
}

/** Gives each group the next colour, and lets it keep that for as long as the graph is shown. */
export class GroupColors {
  private readonly indices = new Map<string, number>();

  indexOf(group: string): number {
    if (!this.indices.has(group)) this.indices.set(group, this.indices.size);
    return this.indices.get(group)!;
  }
}

export function groupOf(node: GraphNode): string | undefined {
  return node.group ?? node.type ?? node.cluster;
}

/** One pass over the items with one set of settings. */
export class Stylist {
  private readonly color: Kind<string>;
  private readonly read;
  private readonly figures = new Map<string, Figure>();

  constructor(
    private readonly settings: LookSettings,
    private readonly theme: Theme,
    private readonly groups: GroupColors,
    private readonly hasGroups: boolean,
    private readonly report: Report,
  ) {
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
    const [before, look] = [node.look, this.nodeLook(node.item)];
    node.block = undefined;
    if (equal(look, before)) return false;
    node.look = look;
    const templated = node.templated;
    node.builtIn = this.figureOf(look);
    if (!templated) node.figure = node.largest = node.builtIn;
    const sizedByLabel = look.inside && node.item.width === undefined;
    const keys = sizedByLabel
      ? (['radius', 'scale'] as const)
      : (['radius', 'scale', 'width', 'height'] as const);
    return before !== undefined && keys.some((key) => look[key] !== before[key]);
  }

  styleLink(link: SceneLink): void {
    const look = this.linkLook(link.item);
    link.block = undefined;
    if (!equal(look, link.look)) link.look = look;
  }

  private checked(color: string | undefined, item: Item): string | undefined {
    return color && (this.color.read(color) ?? check(this.color, color, 'colour', nameOf(item), this.report));
  }

  private defaultColor(item: GraphNode): string {
    const group = groupOf(item);
    if (group !== undefined) return this.theme.groupColor(this.groups.indexOf(group));
    return this.hasGroups ? this.theme.values.neutral : this.theme.values.node;
  }

  private nodeLook(item: GraphNode): NodeLook {
    const givenRadius = this.read.nodeSize(item, item.radius);
    const radius = givenRadius ?? defaultRadius(item);
    const shape = this.read.nodeShape(item, item.shape) ?? defaultShape(item);
    const own = item.hasLabel ? item.label.text : undefined;
    const text = this.read.nodeLabel(item, own) ?? item.label.text;
    const label = text === item.label.text ? item.label : { ...item.label, text };
    const lettering = (): Lettering => letteringOf(this.theme.values.nodeFont, label.fontSize);
    return {
      color: this.read.nodeColor(item, this.checked(item.color, item)) ?? this.defaultColor(item),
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
  private figureOf({ shape, width, height, image }: NodeLook): Figure {
    const drawn = image && shape === 'circle' && width !== height ? 'square' : shape;
    const key = `${drawn} ${width} ${height}`;
    if (!this.figures.has(key)) this.figures.set(key, plainFigure(shapeOutline(drawn, width, height)));
    return this.figures.get(key)!;
  }

  private linkLook(item: GraphLink): LinkLook {
    const width = this.read.linkWidth(item, item.width) ?? LINK_WIDTH;
    const text = this.read.linkLabel(item, item.label?.text || undefined);
    const label: Label | undefined = text ? { ...item.label, text } : undefined;
    return {
      color: this.read.linkColor(item, this.checked(item.color, item)),
      width,
      dashes: item.dashes ?? lineDashes(item.type, width),
      opacity: item.opacity,
      arrows: item.arrows ?? (this.settings.directed ? 'head' : 'none'),
      arrowSize: item.arrowSize ?? 5.5 + 2.2 * width,
      arrowColor: item.arrowColor,
      padding: item.padding,
      curvature: this.read.linkCurvature(item, item.curvature),
      label,
      labelVisibility: item.labelVisibility ?? this.settings.linkLabels,
      labelBackground: item.labelBackground,
      hidden: item.type === 'hidden',
    };
  }
}
