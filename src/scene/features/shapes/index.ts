/** Shapes that grow around their labels, tables, kinds of arrowhead, and the labels at the ends of links. */
import type { Size } from '../../../geometry/box.js';
import { nameOf } from '../../../model/accessor.js';
import { isBasic, linkNeedsEnds, nodeNeedsShapes } from '../../../model/appearance.js';
import type { Shape, TextAlign } from '../../../model/data.js';
import { DASHES } from '../../../model/fields.js';
import type { GraphLink, GraphNode } from '../../../model/graph.js';
import { check, fieldsOf, FLAG } from '../../../support/value-checks.js';
import { plainGeometry, type SceneCluster, type SceneNode } from '../../items.js';
import type { FittedShape, LinkStyle, NodeStyle } from '../../styles.js';
import type { Theme } from '../../theme.js';
import type { StyleContext } from '../../item-style.js';
import type { Scene } from '../../scene.js';
import { hullPaint, paintLink, paintNode } from './colors.js';
import { placeEndLabels, type EndLabelPlaces } from './end-labels.js';
import { styleEnds } from './link-ends.js';
import { fitTable } from './table-node.js';
import { GEOMETRY, sizeAround } from './geometry.js';
import { ALIGN, paragraphsOf, WRAP_AT, type Paragraphs } from './text.js';

const POINT_RADIUS = 4;
/** Pixels between the two lines of a double outline. */
const DOUBLE_GAP = 3.5;
/** A shape of a given size holds its label with as little as this share of its usual padding. */
const TIGHT = 0.25;

/** What the data or an attribute has said of a node, as opposed to the defaults. */
interface Given {
  shape: boolean;
  radius: boolean;
}

type Content = Pick<FittedShape, 'aligns' | 'cells'> & { ports?: FittedShape['geometry']['cells'] };

function alignsOf({ data }: GraphNode, { sources }: Paragraphs): TextAlign[] | undefined {
  const { align } = fieldsOf(data.label);
  const aligns = sources.map((line) => ALIGN.read(Array.isArray(align) ? align[line] : align) ?? 'center');
  return aligns.some((each) => each !== 'center') ? aligns : undefined;
}

export default class Shapes {
  private endLabels = { version: -1, byNode: new Map<SceneNode, EndLabelPlaces>() };

  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
  ) {}

  /** Amends a style that has been worked out for the basic shapes. */
  styleNode(node: SceneNode, style: NodeStyle, given: Given, context: StyleContext): void {
    this.fitShape(node, style, given, context);
    paintNode(this.theme, node, style, context.isDiagram);
  }

  /** Amends a style that has been worked out for the plain arrow. */
  styleLink(item: GraphLink, style: LinkStyle, { report, isDiagram }: StyleContext): void {
    if (linkNeedsEnds(item)) styleEnds(item, style, this.theme, report);
    if (isDiagram) paintLink(this.theme, item, style);
  }

  hullPaint(cluster: SceneCluster): Record<string, string | number> {
    return hullPaint(this.theme, cluster);
  }

  /** The positions of the end labels of a node's links. */
  endLabelsAt(node: SceneNode): EndLabelPlaces {
    const version = this.scene.geometryVersion;
    if (this.endLabels.version !== version) this.endLabels = { version, byNode: new Map() };
    const { byNode } = this.endLabels;
    if (!byNode.has(node)) byNode.set(node, placeEndLabels(this.scene, node));
    return byNode.get(node)!;
  }

  private fitShape(
    { item, isContainer }: SceneNode,
    style: NodeStyle,
    given: Given,
    context: StyleContext,
  ): void {
    const { shape } = style;
    const grows = !isBasic(shape) || (context.isDiagram && (given.shape || shape === 'box'));
    if (isContainer || item.image || !(grows || nodeNeedsShapes(item))) return;
    const own = fieldsOf(item.data.style);
    const dashes = check(DASHES, own.dashArray, 'style.dashArray', nameOf(item), context.report);
    const isDouble =
      check(FLAG, own.double, 'style.double', nameOf(item), context.report) ?? shape === 'double-circle';
    const inset = isDouble ? DOUBLE_GAP : 0;
    const { ports, ...content }: Content =
      shape === 'table'
        ? fitTable(item, style, this.theme, context)
        : grows
          ? this.fitLabel(item, style, given, inset)
          : {};
    const [x, y] = [style.width / 2, style.height / 2];
    const { outline, path, detail = '', labelY = 0 } = GEOMETRY[shape].draw(x, y);
    const inner = isDouble && Math.min(x, y) > inset ? GEOMETRY[shape].draw(x - inset, y - inset).path : '';
    style.fitted = {
      ...content,
      geometry: { ...plainGeometry(outline), cells: ports },
      path,
      detail: detail + inner,
      dashes,
      labelY,
    };
  }

  /** A size that is given is kept. The label then lies inside where it has the room, and else beside the shape. */
  private fitLabel(item: GraphNode, style: NodeStyle, given: Given, inset: number): Content {
    const { shape, label } = style;
    const isRound = /circle|point/.test(shape);
    const isSized = shape === 'point' || (given.radius && (isRound || (isBasic(shape) && shape !== 'box')));
    if (!isBasic(shape) && isSized) {
      const diameter = 2 * (given.radius ? style.radius : POINT_RADIUS);
      [style.width, style.height] = [item.width ?? diameter, item.height ?? diameter];
    }
    style.inside = undefined;
    if (shape === 'point' || (label.anchor ?? label.offsetX ?? label.offsetY) !== undefined) return {};

    const fixed: Partial<Size> = isSized ? style : item;
    const around = (text: Size, share?: number): Size => {
      const { width, height } = sizeAround(shape, text, share);
      return { width: width + 2 * inset, height: height + 2 * inset };
    };
    const fits = (block: Size): boolean => {
      const { width, height } = around(block, TIGHT);
      // An ellipse of a given size need not have the usual proportions.
      if (fixed.width && fixed.height && /circle|ellipse/.test(shape))
        return (
          Math.hypot(block.width / (fixed.width - 2 * inset), block.height / (fixed.height - 2 * inset)) <= 1
        );
      return width <= (fixed.width ?? width) && height <= (fixed.height ?? height);
    };
    const metrics = this.theme.metrics(this.theme.values.nodeFont, label.fontSize);
    const usual = fieldsOf(item.data.label).align ? undefined : wrapOf(shape, label.text);
    const narrower = fixed.width
      ? [0.7, 0.5, 0.35].map((share) => (share * fixed.width!) / metrics.fontSize)
      : [];
    const block = [usual, ...narrower].map((ems) => paragraphsOf(label.text, metrics, ems)).find(fits);
    if (!block) return {};
    const size = around(block);
    style.width = fixed.width ?? size.width;
    style.height = fixed.height ?? size.height;
    if (!label.text) return {};
    style.inside = { lines: block.lines, width: block.width, height: block.height };
    return { aligns: alignsOf(item, block) };
  }
}

function wrapOf(shape: Shape, text: string): number {
  return text.includes('\n') ? WRAP_AT.broken : (GEOMETRY[shape].wrapAt ?? WRAP_AT.plain);
}

declare module '../../scene.js' {
  interface ActiveFeatures {
    shapes?: Shapes;
  }
}
