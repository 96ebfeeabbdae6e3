import type { Steps } from '../../support/slices.js';
import { fitInView, middleOf, shift } from './transform.js';
import { pack } from './pack-components.js';
import { removeOverlaps } from './remove-overlaps.js';
import { allNodes, constrain, type LayoutState } from './layout-state.js';

/** Packs parts that have each been laid out, with `focus` nodes at the origin, and applies pins and bounds. */
export function* finish(state: LayoutState): Steps {
  const { input } = state;
  const nodes = allNodes(input);
  yield* pack(state, state.components);
  const focus = nodes.filter((node) => input.focus[node]);
  if (input.bounded) fitInView(state, nodes);
  else if (focus.length > 0) {
    const [x, y] = middleOf(state, focus);
    shift(state, nodes, -x, -y);
  }
  constrain(state);
  yield* removeOverlaps(state, nodes);
}
