/** The marks of diagrams in a page: their colours and their SVG. It loads lazily. */
import { isBasic, linkNeedsMarks } from '../../model/appearance.js';
import type { Graph, GraphLink } from '../../model/graph.js';
import type { SceneCluster, SceneNode } from '../../scene/items.js';
import type { LinkStyle, NodeStyle } from '../../scene/styles.js';
import type { Given, MarkContext } from '../../scene/marks/hooks.js';
import { Marks } from '../../scene/marks/index.js';
import { contrast } from '../svg/contrast.js';
import type { PageTheme } from '../theme/page-theme.js';
import { legible, paintLink, paintNode } from './colors.js';
import { figureParts } from './figure.js';
import type * as Notation from './notation.js';

/** A cluster's fill with less contrast to the page than this was meant to be seen at full strength. */
const PALE = 1.7;

export class PageMarks extends Marks {
  declare protected readonly theme: PageTheme;
  declare protected notation?: typeof Notation;
  linkEnds?: Notation.LinkEnds;

  /** `nodeShape` is the attribute, which may be an accessor. */
  async loadNotation({ nodes, links }: Graph, nodeShape: unknown): Promise<void> {
    if (this.notation) return;
    const isNeeded =
      !isBasic(nodeShape || 'box') ||
      nodes.some(({ shape }) => shape === 'table') ||
      links.some(linkNeedsMarks);
    if (!isNeeded) return;
    this.notation = await import('./notation.js');
    this.linkEnds = new this.notation.LinkEnds();
  }

  override styleNode(node: SceneNode, style: NodeStyle, given: Given, context: MarkContext): void {
    super.styleNode(node, style, given, context);
    paintNode(this.theme, node, style, context.isDiagram);
  }

  override styleLink(item: GraphLink, style: LinkStyle, context: MarkContext): void {
    super.styleLink(item, style, context);
    if (context.isDiagram) paintLink(this.theme, item, style);
  }

  partsOf({ style }: SceneNode): SVGElement[] | undefined {
    return style.figure && figureParts(style, style.figure, this.theme, this.notation?.tableParts);
  }

  paintHull({ item }: SceneCluster, { style }: SVGElement): void {
    const isPale =
      item.color && this.theme.values.name === 'light' && contrast(item.color, this.theme) < PALE;
    if (isPale) Object.assign(style, { fill: item.color, fillOpacity: 0.6 });
    style.stroke = legible(this.theme, item.borderColor ?? item.color, 'line') ?? '';
    style.strokeOpacity = item.borderColor ? '0.8' : '';
  }
}
