/** The marks of diagrams in a page: their colours and their SVG. It loads lazily. */
import { round } from '../../geometry/box.js';
import type { Route } from '../../geometry/route.js';
import type { GraphLink } from '../../model/graph.js';
import type { LinkStyle, NodeStyle, SceneCluster, SceneLink, SceneNode } from '../../scene/items.js';
import { placeEndLabels, type End, type EndLabelPlaces } from '../../scene/marks/end-labels.js';
import type { Given, MarkContext } from '../../scene/marks/hooks.js';
import { Marks } from '../../scene/marks/index.js';
import type { Scene } from '../../scene/scene.js';
import { setAttributes } from '../dom.js';
import { contrast } from '../svg/contrast.js';
import { createLabel } from '../svg/text.js';
import type { PageTheme } from '../theme/page-theme.js';
import { legible, paintLink, paintNode } from './colors.js';
import { figureParts } from './figure.js';

/** A cluster's fill with less contrast to the page than this was meant to be seen at full strength. */
const PALE = 1.7;

export class PageMarks extends Marks {
  declare protected readonly theme: PageTheme;
  private places = { version: -1, byNode: new Map<SceneNode, EndLabelPlaces>() };
  private readonly texts = new WeakMap<Element, Partial<Record<End, SVGTextElement>>>();

  override styleNode(node: SceneNode, style: NodeStyle, given: Given, context: MarkContext): void {
    super.styleNode(node, style, given, context);
    paintNode(this.theme, node, style, context.isDiagram);
  }

  override styleLink(item: GraphLink, style: LinkStyle, context: MarkContext): void {
    super.styleLink(item, style, context);
    if (context.isDiagram) paintLink(this.theme, item, style);
  }

  partsOf({ style }: SceneNode): SVGElement[] | undefined {
    return style.figure && figureParts(style, style.figure, this.theme);
  }

  /** Gives a link's arrows their kinds, and adds its end labels. */
  decorate(scene: Scene, link: SceneLink, route: Route, group: Element, arrows: SVGElement[]): void {
    const { heads, endLabels, arrowColor = 'currentColor' } = link.style;
    arrows.forEach((arrow, index) => {
      const [head, triangle] = [heads?.[index], route.arrows[index]];
      if (!head || !triangle) return;
      setAttributes(arrow, { d: head.trace(triangle) });
      if (head.hollow)
        Object.assign(arrow.style, {
          fill: 'none',
          stroke: arrowColor,
          strokeDasharray: 'none',
          strokeLinejoin: 'round',
        });
    });
    for (const end of Object.keys(endLabels ?? {}) as End[]) {
      const { text, block } = endLabels![end]!;
      const texts = this.texts.get(group) ?? {};
      // A link that is built again has lost its children.
      if (!texts[end]?.parentNode) {
        const label = createLabel(`link-label ${end === 'source' ? 'tail' : 'head'}-label`, { text }, block);
        label.style.strokeWidth = '3px';
        this.texts.set(group, { ...texts, [end]: group.appendChild(label) });
      }
      const at = this.placesAt(scene, link[end]).get(link)?.[end];
      const transform =
        at && `translate(${round(at.x)},${round(at.y)}) scale(${scene.markScale / scene.pathUnit})`;
      setAttributes(this.texts.get(group)![end]!, { transform, display: at ? undefined : 'none' });
    }
  }

  paintHull({ item }: SceneCluster, { style }: SVGElement): void {
    const isPale =
      item.color && this.theme.values.name === 'light' && contrast(item.color, this.theme) < PALE;
    if (isPale) Object.assign(style, { fill: item.color, fillOpacity: 0.6 });
    style.stroke = legible(this.theme, item.borderColor ?? item.color, 'line') ?? '';
    style.strokeOpacity = item.borderColor ? '0.8' : '';
  }

  private placesAt(scene: Scene, node: SceneNode): EndLabelPlaces {
    if (this.places.version !== scene.geometryVersion)
      this.places = { version: scene.geometryVersion, byNode: new Map() };
    const { byNode } = this.places;
    if (!byNode.has(node)) byNode.set(node, placeEndLabels(scene, node));
    return byNode.get(node)!;
  }
}
