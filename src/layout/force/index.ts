/** The force layout, from first positions to a picture with no overlaps. */
import type { Steps } from '../../support/slices.js';
import { cool } from './cooling.js';
import { fitInView, moveBack, turnFlat } from '../common/transform.js';
import { Tree } from '../d3-forces/tree.js';
import { pack, packBeside } from '../common/pack-components.js';
import { separate } from '../common/remove-overlaps.js';
import { Simulation } from './simulation.js';
import { aim, pinFocus, placeNew } from './initial/index.js';
import type { StartMode } from '../types.js';
import { allNodes, constrain, isPinned, isPlaced, type World } from '../common/layout-state.js';

/** Up to this many nodes, all of them push a new one into its place. Past it only those near it by links do. */
const MOST_ONLOOKERS = 500;

/** Takes the positions in the data as the start, unless they are all one point and so say nothing. */
function startAsGiven(world: World): void {
  const { givenX, givenY, count, layout } = world.input;
  const isTelling =
    layout === 'none' || count === 1 || givenX.some((x, i) => x !== givenX[0] || givenY[i] !== givenY[0]);
  for (let i = 0; i < count; i++) {
    const isGiven = isTelling && !Number.isNaN(givenX[i] + givenY[i]);
    if (!isGiven && layout === 'none') continue;
    world.x[i] = isGiven ? givenX[i] : NaN;
    world.y[i] = isGiven ? givenY[i] : NaN;
  }
}

/** Lays each part's long axis flat. One pin is turned about, and more keep a part from turning. */
function* turnParts(world: World, parts: number[][]): Steps {
  for (const [i, part] of parts.entries()) {
    if (i % 256 === 0) yield;
    const pins = part.filter((node) => isPinned(world, node));
    if (part.length < 2 || pins.length > 1) continue;
    turnFlat(world, part, pins.length > 0 ? [world.x[pins[0]], world.y[pins[0]]] : undefined);
  }
}

/** All nodes. In a large graph near ones follow each other, since their bodies are then quicker to reach in memory. */
function* byNearness({ input, custom, x, y }: World): Steps<number[]> {
  if (input.count < 2000 || custom.size > 0) return allNodes(input);
  const tree = new Tree(input.count, 16);
  tree.x.set(x);
  tree.y.set(y);
  yield* tree.build(0, input.count);
  return [...tree.order];
}

/** Moves every node. `unplaced` are those that have no position to start from. */
function* layOutAll(world: World, unplaced: number[]): Steps {
  const { input, parts, isPacked } = world;
  const nodes = allNodes(input);
  const isNew = nodes.every((node) => !isPlaced(world, node) || isPinned(world, node));
  const newParts = yield* placeNew(world);
  if (isNew) {
    yield* turnParts(world, parts);
    yield* pack(world, parts);
    if (input.bounded) fitInView(world, nodes);
  } else yield* packBeside(world, newParts);
  aim(world, unplaced);
  constrain(world);
  world.progress = 0;

  const simulation = new Simulation(world, yield* byNearness(world), 'layout');
  yield* simulation.initialize();
  const start = { x: world.x.slice(), y: world.y.slice() };
  const isFree = (part: number[]): boolean => !part.some((node) => isPinned(world, node));
  function* tidy(mayTurn: boolean): Steps {
    if (!isPacked) {
      if (mayTurn && isNew && world.isIsotropic && isFree(nodes)) turnFlat(world, nodes, [0, 0]);
      return;
    }
    // A link moves its two ends unequally, so a part creeps and spins while it is warm.
    if (!isNew) for (const part of parts.filter(isFree)) moveBack(world, part, start, mayTurn);
    else if (mayTurn) yield* turnParts(world, parts);
    yield* pack(world, parts, !isNew);
  }
  yield* cool(world, simulation, 1, () => tidy(true));
  // Boxes that were turned now would run into each other.
  yield* tidy(!world.defaults.hasBoxes);
  constrain(world);
  yield* separate(world, nodes);
}

/** Moves only the `unplaced` nodes. */
function* layOutNew(world: World, unplaced: number[]): Steps {
  const { x, y, fx, fy, input, ties } = world;
  const pins = [fx.slice(), fy.slice()];
  const old = allNodes(input).filter((node) => isPlaced(world, node));
  const newParts = yield* placeNew(world);
  for (const node of old) {
    fx[node] = x[node];
    fy[node] = y[node];
  }
  yield* turnParts(world, newParts);
  yield* packBeside(world, newParts);
  aim(world, unplaced);
  constrain(world);
  world.progress = 0;

  const isWhole = input.count <= MOST_ONLOOKERS || world.custom.size > 0;
  const most = unplaced.reduce((sum, node) => sum + 1 + ties.degree(node), MOST_ONLOOKERS);
  const simulation = new Simulation(
    world,
    isWhole ? allNodes(input) : ties.search(unplaced, ties.unvisited(), most),
    'local',
  );
  yield* simulation.initialize();
  yield* cool(world, simulation, 0.5);
  if (world.isPacked) yield* packBeside(world, newParts);
  yield* separate(world, unplaced);
  fx.set(pins[0]);
  fy.set(pins[1]);
}

/** Serves the layouts `force` and `none`, and any layout that is only to hold its positions. */
export function* forceLayout(world: World, mode: StartMode): Steps {
  const { x, y, input } = world;
  const nodes = allNodes(input);
  if (mode === 'fresh') startAsGiven(world);
  const keeps = mode === 'hold' || input.layout === 'none';
  pinFocus(world, keeps ? nodes.filter((node) => !isPlaced(world, node)) : nodes);
  const outside = nodes.filter(
    (node) =>
      isPlaced(world, node) &&
      (world.walls.clamp(0, node, x[node]) !== x[node] || world.walls.clamp(1, node, y[node]) !== y[node]),
  );
  constrain(world);
  const unplaced = nodes.filter((node) => !isPlaced(world, node));
  yield;
  if (nodes.length === 0) return;
  if (unplaced.length === nodes.length || !(keeps || mode === 'local'))
    return yield* layOutAll(world, unplaced);
  if (unplaced.length > 0) yield* layOutNew(world, unplaced);
  yield* separate(world, outside);
}
