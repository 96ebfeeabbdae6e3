/** Shift and a drag selects the nodes in a box. */
import { boxAround, encloses, holds, placeBox, sizeOf } from '../geometry/box.js';
import { createSvg, named, setAttributes } from '../render/dom.js';
import type { SceneNode } from '../scene/items.js';
import type { Tool } from './dragger.js';
import type { Pointing } from './pointing.js';
import type { Selection } from './selection.js';

export function boxSelectTool({ scene, renderer }: Pointing, selection: Selection): Tool {
  return (item, from, { shiftKey }) => {
    // A hull or a container is ground to draw a box on, like the background.
    if (!shiftKey || (item?.kind === 'node' && !item.size)) return undefined;
    return () => {
      const rect = renderer.tools.appendChild(createSvg('rect', named('selection-box')));
      let box = boxAround([from]);
      const isInBox = (node: SceneNode): boolean =>
        !node.invisible &&
        (node.size ? encloses(box, placeBox(node.geometry.outline.box, node.x, node.y)) : holds(box, node));
      return {
        move(at) {
          box = boxAround([from, at]);
          setAttributes(rect, { x: box.left, y: box.top, ...sizeOf(box) });
        },
        end() {
          rect.remove();
          selection.set([...scene.states.selected, ...scene.nodes.filter(isInBox)]);
        },
        cancel: () => rect.remove(),
      };
    };
  };
}
