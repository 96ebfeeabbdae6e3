/** Decides whether a change calls for a run of the layout, and for which kind. */
import { emptyBox, include, sizeOf } from '../../geometry/box.js';
import { sameForces } from '../input/same-forces.js';
import { valueOf } from '../input/force-values.js';
import type { ForceSpec, LayoutInput, StartMode } from '../types.js';
import type { UpdateCause } from './cause.js';

/** What is known of the items: those that were there before have new forces or sizes, or most links are new. */
export interface KeptChanges {
  retuned?: boolean;
  rewired?: boolean;
  /** Their data has made some of them larger. */
  grown?: boolean;
  /** It is a saved diagram, whose positions hold even where some nodes have none. */
  saved?: boolean;
}

export interface PolicyState {
  /** The graph stands as its data placed it, and no simulation touches it. */
  asGiven: boolean;
  /** Nothing has happened to the picture since it was laid out from nothing. */
  pristine: boolean;
  /** The run that was cut short, or is under way. */
  unfinished?: StartMode;
  /** Whether that run has been stopped. */
  stopped: boolean;
  /** The user arranges the graph, so the layout only finds room for what is new. */
  editable: boolean;
  input?: LayoutInput;
}

const FEW_NODES = 10;

/** Whether the data places every node, and not all on one spot. */
function isArranged({ count, x, y, isGiven }: LayoutInput): boolean {
  const box = emptyBox();
  for (let node = 0; node < count; node++) {
    if (!isGiven[node] || Number.isNaN(x[node])) return false;
    include(box, x[node], y[node]);
  }
  const { width, height } = sizeOf(box);
  return count === 1 || Math.max(width, height) > 0;
}

function isInBounds({ bounded, view, x, y, halfWidth, halfHeight }: LayoutInput): boolean {
  return (
    !bounded ||
    x.every(
      (_, i) =>
        Math.abs(x[i]) + halfWidth[i] <= view.width / 2 + 1 &&
        Math.abs(y[i]) + halfHeight[i] <= view.height / 2 + 1,
    )
  );
}

/** For each node and link of an input, its index in the one before, if it was there. */
export type Origins = Record<'nodes' | 'links', (number | undefined)[]>;

/** What a change of structure has done to the items that it has kept. `sized` is whether new sizes count. */
export function compareKept(
  before: LayoutInput,
  input: LayoutInput,
  origins: Origins,
  sized: boolean,
): KeptChanges {
  const differ = (list: Origins['nodes'], test: (now: number, then: number) => boolean): boolean =>
    list.some((then, now) => then !== undefined && test(now, then));
  const newForces = input.forces.some((force, index) => {
    const old = before.forces[index];
    const list = force.onLinks ? origins.links : origins.nodes;
    const given = (spec: ForceSpec, name: string, at: number): number => valueOf(spec, name, at) ?? NaN;
    const names = Object.keys({ ...force.values, ...old?.values });
    return (
      old &&
      names.some((name) =>
        differ(list, (now, then) => !Object.is(given(force, name, now), given(old, name, then))),
      )
    );
  });
  // A hub grows by a pixel or so with each link, which calls for no room.
  const grown =
    sized &&
    differ(
      origins.nodes,
      (now, then) =>
        input.halfWidth[now] - before.halfWidth[then] > 3 ||
        input.halfHeight[now] - before.halfHeight[then] > 3,
    );
  const joinsOld = (link: number): boolean =>
    origins.nodes[input.source[link]] !== undefined && origins.nodes[input.target[link]] !== undefined;
  const newLinks = origins.links.filter((then, now) => then === undefined && joinsOld(now)).length;
  return { retuned: newForces || grown, rewired: newLinks > Math.max(FEW_NODES, origins.links.length / 2) };
}

function sameBodies(a: LayoutInput, b: LayoutInput): boolean {
  const near = (side: 'halfWidth' | 'halfHeight'): boolean =>
    a[side].every((size, i) => Math.abs(size - b[side][i]) < 0.25);
  return near('halfWidth') && near('halfHeight');
}

/** Undefined leaves all as it is, a run under way included. It also settles `state.asGiven`. */
export function chooseMode(
  state: PolicyState,
  input: LayoutInput,
  cause: UpdateCause & KeptChanges,
): StartMode | undefined {
  const { input: before, unfinished } = state;
  const release = (mode: StartMode): StartMode => {
    state.asGiven = false;
    return mode;
  };
  const itemsChanged = cause.structure || cause.filtered;
  const arranged =
    (cause.fresh || (!cause.edited && (cause.moved || cause.structure))) &&
    ((cause.fresh && cause.saved) || isArranged(input)) &&
    isInBounds(input);
  if (cause.fresh || (arranged && cause.moved)) state.asGiven = !!arranged;
  if (cause.asked === 'fresh' || (cause.fresh && (!arranged || cause.asked))) return release('fresh');
  const unplaced = input.x.filter(Number.isNaN).length;
  if (cause.fresh || !before) return unplaced > 0 ? 'local' : 'hold';

  // A stored graph may name its own layout, which is no new setting to answer.
  if (cause.opened && !cause.asked && (cause.moved || cause.structure || !unfinished) && isInBounds(input))
    return 'hold';

  const forcesDiffer = itemsChanged || !sameForces(before, input);
  if (cause.settings && forcesDiffer) {
    const regrouped =
      !itemsChanged && before.cluster.some((cluster, index) => cluster !== input.cluster[index]);
    return release(
      before.layout !== input.layout || before.seed !== input.seed || regrouped || unfinished === 'fresh'
        ? 'fresh'
        : 'reheat',
    );
  }
  if (cause.asked) return release(cause.asked);
  if (arranged && (cause.moved || !unfinished)) return 'hold';
  if (state.stopped && unfinished && unfinished !== 'local') return unfinished;

  // Where most nodes are new, the old ones are no frame to hang them on.
  if (!cause.edited && (itemsChanged || state.stopped) && unplaced > Math.max(FEW_NODES, input.count / 2))
    return release('fresh');
  const mayMoveAll = !state.asGiven && !cause.restored && !(cause.edited && (state.editable || cause.moved));
  if (cause.structure && mayMoveAll && (cause.rewired || cause.retuned))
    return cause.rewired ? 'fresh' : 'reheat';
  if (itemsChanged || (state.stopped && unfinished)) {
    const staysPut = state.asGiven || cause.restored || !cause.structure;
    return staysPut && unplaced === 0 && !(mayMoveAll && cause.grown) ? 'hold' : 'local';
  }
  if (state.asGiven || (cause.edited && (state.editable || cause.restored || cause.moved)))
    return cause.moved && !unfinished ? 'hold' : cause.moved ? 'reheat' : undefined;
  const isAtRest = !unfinished || unfinished === 'local';
  if (cause.resized === 'data' && isAtRest && !forcesDiffer && (cause.grown || !sameBodies(before, input)))
    return 'local';
  // A picture that was laid out with guessed sizes becomes the one that the true sizes would have given.
  if (cause.resized && !sameBodies(before, input))
    return state.pristine && cause.resized !== 'data' ? 'fresh' : 'reheat';
  if (forcesDiffer) return 'reheat';
  return cause.moved ? (unfinished ? 'reheat' : 'hold') : undefined;
}
