/** The SVG of a link's arrowheads and end labels. */
import { round } from '../../geometry/box.js';
import type { Route } from '../../geometry/route.js';
import type { SceneLink } from '../../scene/items.js';
import type { End } from '../../scene/features/shapes/end-labels.js';
import type { Scene } from '../../scene/scene.js';
import { setAttributes } from '../dom.js';
import { createLabel } from './text.js';

const textsOf = new WeakMap<Element, Partial<Record<End, SVGTextElement>>>();

/** `arrows` are the plain ones in the link's `group`. */
export function drawLinkEnds(
  scene: Scene,
  link: SceneLink,
  route: Route,
  group: Element,
  arrows: SVGElement[],
): void {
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
    const texts = textsOf.get(group) ?? {};
    // A link that is built again has lost its children.
    if (!texts[end]?.parentNode) {
      const label = createLabel(`link-label ${end === 'source' ? 'tail' : 'head'}-label`, { text }, block);
      label.style.strokeWidth = '3px';
      textsOf.set(group, { ...texts, [end]: group.appendChild(label) });
    }
    const at = scene.features.shapes!.endLabelsAt(link[end]).get(link)?.[end];
    const transform =
      at && `translate(${round(at.x)},${round(at.y)}) scale(${scene.itemScale / scene.pathUnit})`;
    setAttributes(textsOf.get(group)![end]!, { transform, display: at ? undefined : 'none' });
  }
}
