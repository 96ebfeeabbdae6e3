import type { Steps } from '../../support/slices.js';
import { fitInView, middleOf, shift } from './transform.js';
import { pack } from './pack-components.js';
import { separate } from './remove-overlaps.js';
import { allNodes, constrain, type World } from './layout-state.js';

/** Packs parts that have each been laid out, with `focus` nodes at the origin, and applies pins and bounds. */
export function* finish(world: World): Steps {
  const { input } = world;
  const nodes = allNodes(input);
  yield* pack(world, world.parts);
  const focus = nodes.filter((node) => input.focus[node]);
  if (input.bounded) fitInView(world, nodes);
  else if (focus.length > 0) {
    const [x, y] = middleOf(world, focus);
    shift(world, nodes, -x, -y);
  }
  constrain(world);
  yield* separate(world, nodes);
}
