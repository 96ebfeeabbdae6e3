/** The SVG of a link's arrowheads and end labels. */
import { round } from '../../geometry/box.js';
import type { Route } from '../../geometry/route.js';
import type { SceneLink, SceneNode } from '../../scene/items.js';
import { placeEndLabels, type End, type EndLabelPlaces } from '../../scene/marks/end-labels.js';
import type { Scene } from '../../scene/scene.js';
import { setAttributes } from '../dom.js';
import { createLabel } from '../svg/text.js';

export class LinkEnds {
  private places = { version: -1, byNode: new Map<SceneNode, EndLabelPlaces>() };
  private readonly texts = new WeakMap<Element, Partial<Record<End, SVGTextElement>>>();

  /** `arrows` are the plain ones in the link's `group`. */
  draw(scene: Scene, link: SceneLink, route: Route, group: Element, arrows: SVGElement[]): void {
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

  private placesAt(scene: Scene, node: SceneNode): EndLabelPlaces {
    if (this.places.version !== scene.geometryVersion)
      this.places = { version: scene.geometryVersion, byNode: new Map() };
    const { byNode } = this.places;
    if (!byNode.has(node)) byNode.set(node, placeEndLabels(scene, node));
    return byNode.get(node)!;
  }
}
