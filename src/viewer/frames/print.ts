/** Readies the picture for paper. A script is not told the paper's size, so the print styles scale what is drawn here. */
import { easeNodes } from '../../render/easing.js';
import type { DrawRequest, Renderer } from '../../render/renderer.js';
import type { Scene } from '../../scene/scene.js';

/** Pixels beside the graph. */
const MARGIN = 16;
/** Enough to finish a canvas that is drawn over several frames. */
const MAX_DRAWS = 500;

/** Draws a fitted view to its end, without the empty room at its sides, which would make it smaller on paper. */
export function drawForPrint(scene: Scene, renderer: Renderer, request: DrawRequest): void {
  const { view, size } = request;
  const draw = (width: number): void => {
    for (let turn = 0; turn < MAX_DRAWS; turn++)
      if (renderer.draw({ ...request, size: { ...size, width } })) break;
    renderer.svg.setAttribute('viewBox', `0 0 ${width} ${size.height}`);
  };
  easeNodes(scene, 1, view.zoom);
  draw(size.width);
  const { x, width } = (renderer.items.element.parentNode as SVGGElement).getBBox();
  const reach = scene.nodes.reduce(
    (most, node) => Math.max(most, Math.abs(node.x - view.x) || 0),
    width && Math.max(view.x - x, x + width - view.x),
  );
  draw(Math.min(size.width, 2 * (reach * view.zoom + MARGIN)));
}
