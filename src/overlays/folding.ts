/** Folding as the user meets it: buttons, keys, and a camera that keeps the toggled node still. */
import type { Point } from '../geometry/box.js';
import { step } from '../geometry/vector.js';
import { describe } from '../interaction/describe.js';
import type { SceneNode } from '../scene/items.js';
import { buttonPlace, drawButton, foldButtonStyles } from './fold-button.js';
import type { Overlay, OverlayHost } from './types.js';

export const styles = foldButtonStyles;

/** A toggle whose layout has yet to come to rest. */
interface Toggle {
  node: SceneNode;
  /** The graph point that is to stay where it is on screen. */
  point(): Point;
  last: Point;
  /** The nodes that were drawn before, or have since begun to glide out. */
  seen: Set<SceneNode>;
  isSpoken?: boolean;
}

export function create(host: OverlayHost, signal: AbortSignal): Overlay {
  const { camera, element, input } = host;
  const { pointing, keyboard } = input;
  const { scene, renderer } = pointing;
  let toggle: Toggle | undefined;
  scene.decorate = (node, group, zoom, label) =>
    drawButton(scene, node, group, zoom * scene.itemScale, element.collapsible, label);

  pointing.toggle = (node, event) => {
    if (!element.collapsible || node.kind !== 'node' || !node.childCount) return;
    // A container changes its size, and its button must stay under the pointer.
    const byCorner = !('key' in event) && node.children.length > 0;
    const point = (): Point =>
      step({ x: node.targetX, y: node.targetY }, buttonPlace(node, scene), byCorner ? scene.itemScale : 0);
    toggle = { node, point, last: point(), seen: new Set(scene.nodes) };
    // A user who cannot pan could not reach what has opened out of view.
    if (!element.noPan) camera.following = false;
    host.setFolded(node, !node.folded);
  };
  signal.addEventListener('abort', () => (pointing.toggle = scene.decorate = undefined));

  // The camera eases at the same rate as the nodes, so the toggled one is still in every frame.
  const follow = (): void => {
    if (scene.states.dragged.size > 0 || !toggle?.node.shown) return void (toggle = undefined);
    const { node, point, last, seen } = toggle;
    for (const each of scene.nodes.filter((other) => other.placed && !seen.has(other))) {
      seen.add(each);
      [each.x, each.y] = [node.x, node.y];
    }
    const { x, y, zoom } = camera.destination;
    const now = (toggle.last = point());
    if (!camera.following)
      camera.moveTo({ x: x + now.x - last.x, y: y + now.y - last.y, zoom }, !renderer.isLarge);
  };

  return {
    changed() {
      follow();
      if (!toggle || toggle.isSpoken || toggle.node.isCollapsed !== toggle.node.folded) return;
      toggle.isSpoken = true;
      keyboard.announce(describe(scene, toggle.node, [], host.translate));
    },
    moved: follow,
    rested: () => (toggle = undefined),
  };
}
