/** The force layout, from first positions to a picture with no overlaps. */
import type { Steps } from '../../support/slices.js';
import { clearDots } from './clear-dots.js';
import { cool } from './cooling.js';
import { fitInView, moveBack, turnFlat } from '../common/transform.js';
import { Tree } from '../d3-forces/tree.js';
import { pack, packBeside } from '../common/pack-components.js';
import { crowdedBy, removeOverlaps } from '../common/remove-overlaps.js';
import { LARGE } from './force-context.js';
import { Simulation } from './simulation.js';
import { FORCE_PART } from './tags/registry.js';
import { pinFocus, placeNew } from './initial/index.js';
import type { StartMode } from '../types.js';
import { allNodes, constrain, isPinned, isPlaced, type LayoutState } from '../common/layout-state.js';

/** Up to this many nodes, all of them push a new one into its place. Past it only those near it by links do. */
const MAX_ONLOOKERS = 500;
/** Where growth makes more nodes overlap than this, and more than half of all, the picture is too small for them. */
const FEW_CROWDED = 10;

/** Takes the positions in the data as the start, unless they are all one point and so say nothing. */
function startAsGiven(state: LayoutState): void {
  const { givenX, givenY, count, layout } = state.input;
  const isTelling =
    layout === 'none' || count === 1 || givenX.some((x, i) => x !== givenX[0] || givenY[i] !== givenY[0]);
  for (let i = 0; i < count; i++) {
    const isGiven = isTelling && !Number.isNaN(givenX[i] + givenY[i]);
    if (!isGiven && layout === 'none') continue;
    state.x[i] = isGiven ? givenX[i] : NaN;
    state.y[i] = isGiven ? givenY[i] : NaN;
  }
}

/** Lays each part's long axis flat. One pin is turned about, and more keep a part from turning. */
function* turnParts(state: LayoutState, parts: number[][]): Steps {
  for (const [i, part] of parts.entries()) {
    if (i % 256 === 0) yield;
    const pins = part.filter((node) => isPinned(state, node));
    if (part.length < 2 || pins.length > 1) continue;
    turnFlat(state, part, pins.length > 0 ? [state.x[pins[0]], state.y[pins[0]]] : undefined);
  }
}

/** All nodes. In a large graph near ones follow each other, since their bodies are then quicker to reach in memory. */
function* byNearness({ input, custom, x, y }: LayoutState): Steps<number[]> {
  if (input.count < LARGE || custom.size > 0) return allNodes(input);
  const tree = new Tree(input.count, 16);
  tree.x.set(x);
  tree.y.set(y);
  yield* tree.build(0, input.count);
  return [...tree.order];
}

/** The forces know nothing of links that pass through nodes. */
function* clearLinks(state: LayoutState, mode: StartMode): Steps {
  if (!state.defaults.hasBoxes && !state.input.refinement?.clearsLinks) yield* clearDots(state);
  if (state.input.refinement) yield* FORCE_PART.value!.refine(state, mode);
}

/** Moves every node. `unplaced` are those that have no position to start from. */
function* layOutAll(state: LayoutState, unplaced: number[]): Steps {
  const { input, components, isPacked } = state;
  const nodes = allNodes(input);
  const isNew = nodes.every((node) => !isPlaced(state, node) || isPinned(state, node));
  const newParts = yield* placeNew(state);
  if (isNew) {
    yield* turnParts(state, components);
    yield* pack(state, components);
    if (input.bounded) fitInView(state, nodes);
  } else yield* packBeside(state, newParts);
  FORCE_PART.value?.startAtTargets(state, unplaced);
  constrain(state);
  state.progress = 0;

  const simulation = new Simulation(state, yield* byNearness(state), 'layout');
  yield* simulation.initialize();
  const start = { x: state.x.slice(), y: state.y.slice() };
  const isFree = (part: number[]): boolean => !part.some((node) => isPinned(state, node));
  function* tidy(mayTurn: boolean): Steps {
    if (!isPacked) {
      if (mayTurn && isNew && state.isIsotropic && isFree(nodes)) turnFlat(state, nodes, [0, 0]);
      return;
    }
    // A link moves its two ends unequally, so a part creeps and spins while it is warm.
    if (!isNew) for (const part of components.filter(isFree)) moveBack(state, part, start, mayTurn);
    else if (mayTurn) yield* turnParts(state, components);
    yield* pack(state, components, !isNew);
  }
  yield* cool(state, simulation, 1, () => tidy(true));
  // Boxes that were turned now would run into each other.
  yield* tidy(!state.defaults.hasBoxes);
  constrain(state);
  yield* removeOverlaps(state, nodes);
  yield* clearLinks(state, isNew ? 'fresh' : 'reheat');
}

/** Moves only the `unplaced` nodes. */
function* layOutNew(state: LayoutState, unplaced: number[]): Steps {
  const { x, y, fx, fy, input, groupingLinks } = state;
  const pins = [fx.slice(), fy.slice()];
  const old = allNodes(input).filter((node) => isPlaced(state, node));
  const newParts = yield* placeNew(state);
  for (const node of old) {
    fx[node] = x[node];
    fy[node] = y[node];
  }
  yield* turnParts(state, newParts);
  yield* packBeside(state, newParts);
  FORCE_PART.value?.startAtTargets(state, unplaced);
  constrain(state);
  state.progress = 0;

  const isWhole = input.count <= MAX_ONLOOKERS || state.custom.size > 0;
  const most = unplaced.reduce((sum, node) => sum + 1 + groupingLinks.degree(node), MAX_ONLOOKERS);
  const simulation = new Simulation(
    state,
    isWhole ? allNodes(input) : groupingLinks.search(unplaced, groupingLinks.unvisited(), most),
    'local',
  );
  yield* simulation.initialize();
  yield* cool(state, simulation, 0.5);
  if (state.isPacked) yield* packBeside(state, newParts);
  yield* removeOverlaps(state, unplaced);
  yield* clearLinks(state, 'local');
  fx.set(pins[0]);
  fy.set(pins[1]);
}

/** Serves the layouts `force` and `none`, and any layout that is only to hold its positions. */
export function* forceLayout(state: LayoutState, mode: StartMode): Steps {
  const { x, y, input } = state;
  const nodes = allNodes(input);
  if (mode === 'fresh') startAsGiven(state);
  const keeps = mode === 'hold' || input.layout === 'none';
  pinFocus(state, keeps ? nodes.filter((node) => !isPlaced(state, node)) : nodes);
  const outside = nodes.filter(
    (node) =>
      isPlaced(state, node) &&
      (state.bounds.clamp(0, node, x[node]) !== x[node] || state.bounds.clamp(1, node, y[node]) !== y[node]),
  );
  constrain(state);
  const unplaced = nodes.filter((node) => !isPlaced(state, node));
  yield;
  if (nodes.length === 0) return;
  if (unplaced.length === nodes.length || !(keeps || mode === 'local'))
    return yield* layOutAll(state, unplaced);
  if (unplaced.length > 0) yield* layOutNew(state, unplaced);
  yield* removeOverlaps(state, outside);
  if (keeps || !input.grown?.length) return;
  const crowded = yield* crowdedBy(state, input.grown);
  if (crowded.length > Math.max(FEW_CROWDED, (input.wholeCount ?? input.count) / 2))
    return yield* layOutAll(state, []);
  // The smaller of two bodies gives way, since it finds room nearer.
  yield* removeOverlaps(state, crowded, (a, b) => state.defaults.radius(b) - state.defaults.radius(a));
}
