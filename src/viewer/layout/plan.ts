/** Works out what a layout would run on. Nothing of a plan takes effect before it is committed. */
import type { UpdateCause } from '../../layout/run/cause.js';
import { compareKept, type KeptChanges, type PolicyState } from '../../layout/run/choose-mode.js';
import type { LayoutInput, LayoutSettings } from '../../layout/types.js';
import type { SceneNode } from '../../scene/items.js';
import { layoutInputOf, layoutItemsOf, type LayoutItems } from '../../scene/layout/input.js';
import { planNearby } from '../../scene/layout/nearby.js';
import type { Scene } from '../../scene/scene.js';
import type { Theme } from '../../scene/theme.js';
import { mergeChanges, type Changes } from '../../scene/update/changes.js';
import { sameList } from '../../support/plain.js';
import type { Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import type { RunController } from './run-controller.js';

export interface PlanRequest {
  scene: Scene;
  theme: Theme;
  settings: LayoutSettings;
  changes: Changes;
  report: Report;
  /** A force reads the items' fields, so a change to one item may change the forces on others. */
  readsItems: boolean;
  state: PolicyState;
  run: RunController;
}

export interface LayoutPlan {
  settings: LayoutSettings;
  items: LayoutItems;
  /** The request's changes, with those that only the layout can tell. */
  changes: Changes;
  /** Unset if nothing has changed for the layout. */
  input?: LayoutInput;
  kept?: KeptChanges;
  /** The nodes that have become larger. */
  grown?: SceneNode[];
}

/** Whether the nodes are where someone has put them, so that none gives way to one that has grown. */
export function isArranged(
  { asGiven, editable }: PolicyState,
  { restored, edited, moved }: UpdateCause,
): boolean {
  return !!(asGiven || restored || (edited && (editable || moved)));
}

/** Undefined if the changes call for a look at the whole graph. */
function* planPart(request: PlanRequest): Steps<LayoutPlan | undefined> {
  const { settings, changes, state, run } = request;
  const { structure, resized, moved, edited } = changes;
  const needsWhole = changes.scope === 'all' || changes.settings || changes.asked || changes.opened;
  if (needsWhole || request.readsItems || state.stopped || run.hasOwnForces) return undefined;
  // A link's length follows its label.
  const hasLabels = [...(changes.links ?? [])].some(({ style }) => style?.label);
  if (!structure && !resized && !moved && !changes.links?.size)
    return { settings, changes, items: run.items };
  const isBusy = run.paused || (run.running && !run.items.isPart);
  if (isBusy || hasLabels || (moved && !edited) || (resized && resized !== 'data')) return undefined;
  const mayGrow = !!resized && !isArranged(state, changes);
  const part = yield* planNearby({ ...request, mayGrow, whole: state.input!, wholeItems: run.wholeItems });
  return part && { ...part, settings, changes };
}

function* planWhole({
  scene,
  theme,
  settings,
  report,
  state,
  run,
  ...request
}: PlanRequest): Steps<LayoutPlan> {
  const { routing, folding } = scene.features;
  const old = run.wholeItems;
  // After a run on a part, the input for the whole graph is out of date.
  const isBehind = run.items !== old;
  // A layered layout works on what is drawn, which is other items than any other layout's.
  const filtered = run.isLayered
    ? !routing?.isLayered || !sameList(old.nodes, scene.nodes)
    : routing?.isLayered;
  let changes = mergeChanges([request.changes, { structure: isBehind, filtered }]);
  const hasOtherItems = changes.structure || changes.filtered || changes.asked === 'fresh';
  // The run under way counts nodes in the old order.
  if (hasOtherItems) run.stop();
  const items = hasOtherItems ? yield* layoutItemsOf(scene) : old;
  const input = yield* layoutInputOf(scene, theme, items, settings, report);
  if (routing?.isLayered) yield* routing.describe(items, input, settings, report);
  // Rings close up around what is folded away, and so have no room for it when it comes back.
  const isRefolded = changes.filtered && !changes.fresh && !changes.structure && folding;
  if (isRefolded && input.layout === 'radial') changes = mergeChanges([changes, { asked: 'reheat' }]);
  const plan = { settings, changes, items, input };
  const before = state.input;
  if (changes.fresh || !before) return plan;

  const hasGrown = (node: SceneNode, now: number): boolean => {
    const then = old.indices.get(node)!;
    return input.halfWidth[now] > before.halfWidth[then] || input.halfHeight[now] > before.halfHeight[then];
  };
  const grown = changes.resized ? items.nodes.filter(hasGrown) : [];
  if (!changes.structure) return { ...plan, grown };
  const links = new Map(old.links.map((link, index) => [link, index]));
  const origins = {
    nodes: items.nodes.map((node) => old.indices.get(node)),
    links: items.links.map((link) => links.get(link)),
  };
  const kept = compareKept(before, input, origins, !!changes.resized && changes.resized !== 'data');
  // Links that came a few at a time have their positions, however many they are by now.
  if (isBehind && (changes.links?.size ?? 0) <= items.links.length / 2) kept.rewired = false;
  return { ...plan, grown, kept };
}

export function* planLayout(request: PlanRequest): Steps<LayoutPlan> {
  return (yield* planPart(request)) ?? (yield* planWhole(request));
}
