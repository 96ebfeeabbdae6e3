/** Every edit, from a gesture or from the page, goes through here: checked, announced, and one step to undo. */
import type { Commands, EditAction } from '../../interaction/editing/types.js';
import type { Fields, StoredLink, StoredNode } from '../../model/data.js';
import {
  additions,
  alterations,
  checkChanges,
  deletions,
  differs,
  inverse,
  type Change,
} from '../../model/edits.js';
import type { Graph } from '../../model/graph.js';
import { History } from '../../model/history.js';
import { copyFields, equal } from '../../support/plain.js';
import { GraphError, quote } from '../../support/problems.js';
import type { SceneNode } from '../../scene/items.js';
import type { Scene } from '../../scene/scene.js';
import { NOTHING } from '../../scene/update/changes.js';
import type { ViewerAttributes } from '../attributes.js';
import type { Emit, GraphChange } from '../events.js';
import type { LayoutController } from '../layout/layout-controller.js';
import type { UpdateQueue } from '../update/update-queue.js';
import {
  changedSince,
  NO_POSITIONS,
  only,
  positionsOf,
  restoreSnapshot,
  type PositionSnapshot,
} from './position-snapshots.js';

export interface EditorHost {
  element: Pick<ViewerAttributes, 'canLink' | 'canContain' | 'editable'>;
  scene: Scene;
  updates: UpdateQueue;
  layout: LayoutController;
  emit: Emit;
  /** Whether a graph is on its way, which would replace the edited one. */
  awaitsGraph(): boolean;
  edited(): void;
}

/** What takes the graph one step back, or forward again. */
interface Step {
  changes: Change[];
  /** The positions of the nodes that it names. */
  own: PositionSnapshot;
  /** The positions of the nodes that it has moved out of the way, or of all until that is known. */
  positions: PositionSnapshot;
}

/** This many of the latest steps keep the positions of all nodes that they have moved. */
const EXACT_STEPS = 20;
/** Older steps keep this many positions between them. */
const MAX_POSITIONS = 20_000;
const POSITION_KEYS = ['x', 'y', 'fx', 'fy'] as const;

function nodeIds(changes: readonly Change[]): Set<string> {
  return new Set(changes.filter(({ kind }) => kind === 'node').map(({ id }) => id));
}

function stepBack(changes: readonly Change[]): Step {
  return { changes: inverse(changes), own: NO_POSITIONS, positions: NO_POSITIONS };
}

export class Editor {
  private readonly history = new History<Step>();
  /** The step that still holds the positions of all nodes, since it is not yet known which will have moved. */
  private stepWithFullSnapshot?: Step;
  /** The last snapshot of all nodes, and the scene's `geometryVersion` for which it holds. */
  private snapshot?: { all: PositionSnapshot; version: number };
  /** The steps that no pass has seen yet. */
  private unseen: Step[] = [];
  private announcing = false;

  constructor(private readonly host: EditorHost) {}

  get hasHistory(): boolean {
    return !!(this.history.last ?? this.history.next);
  }

  /** For gestures, which do nothing where a method would throw. */
  get commands(): Commands {
    const { history } = this;
    const attempt = (edit: () => unknown[]): boolean => {
      try {
        return edit().length > 0;
      } catch (thrown) {
        if (thrown instanceof GraphError) return false;
        throw thrown;
      }
    };
    const dataOf = (node: SceneNode | undefined): Fields | undefined => node?.item.data;
    return {
      add: (batch, action) => attempt(() => this.add(batch, action)),
      change: (batch, action) => attempt(() => this.change(batch, action)),
      delete: (batch) => attempt(() => this.delete(batch)),
      undo: () => attempt(() => this.undoOrRedo('undo')),
      redo: () => attempt(() => this.undoOrRedo('redo')),
      get canUndo() {
        return !!history.last;
      },
      get canRedo() {
        return !!history.next;
      },
      mayLink: (source, target, link) => this.mayLink(source.item.data, target.item.data, link),
      mayContain: (container, child) => this.mayContain(dataOf(container), child.item.data),
    };
  }

  add(input: unknown, action: EditAction = 'add'): GraphChange[] {
    return this.commit(action, additions(this.graph, input));
  }

  change(input: unknown, action: EditAction = 'change'): GraphChange[] {
    const changes = alterations(this.graph, input, (id) => this.host.scene.placementOf(id));
    return this.commit(
      action,
      changes.filter(({ before, after }) => !equal(before, after)),
    );
  }

  delete(input: unknown): GraphChange[] {
    return this.commit('delete', deletions(this.graph, input));
  }

  undoOrRedo(action: 'undo' | 'redo'): GraphChange[] {
    const { history } = this;
    this.checkReady();
    const step = action === 'undo' ? history.last : history.next;
    if (!step) return [];
    return this.announce(action, step.changes, () => {
      this.trimAtRest();
      const reverse = stepBack(step.changes);
      // A state that was never shown at rest may move more than the step has positions for.
      this.keepPositions(reverse);
      this.apply(step.changes, step.own === NO_POSITIONS ? undefined : step);
      if (action === 'undo') history.back(reverse);
      else history.forward(reverse);
    });
  }

  /** For a graph that is not the edited one. */
  forget(): void {
    this.history.clear();
    this.stepWithFullSnapshot = this.snapshot = undefined;
  }

  /** A pass is over. If it has moved nothing, undoing its edits must not put back nodes that move for other reasons. */
  applied(mayHaveMoved: boolean): void {
    for (const step of this.unseen.splice(0)) if (!mayHaveMoved) step.own = step.positions = NO_POSITIONS;
  }

  /** All that the last edit has set moving is at rest, so later moves are no part of it. */
  settled(): void {
    if (this.snapshot?.version !== this.host.scene.geometryVersion) this.snapshot = undefined;
    if (this.stepWithFullSnapshot)
      this.stepWithFullSnapshot.positions = changedSince(this.stepWithFullSnapshot.positions);
    this.stepWithFullSnapshot = undefined;
  }

  private trimAtRest(): void {
    if (!this.host.updates.running && !this.host.layout.run.running) this.settled();
  }

  /** A step that is followed by another before things rest keeps all its positions, and shares them if none has moved. */
  private keepPositions(step: Step): void {
    const { scene, updates } = this.host;
    const isStill = this.snapshot?.version === scene.geometryVersion && !updates.hasMoves;
    const all = (isStill && this.snapshot?.all) || {
      ...positionsOf(scene.all.nodes),
      restoreDiagram: scene.features.routing?.snapshot(),
    };
    step.own = only(positionsOf([...nodeIds(step.changes)].flatMap((id) => scene.nodeById.get(id) ?? [])));
    step.positions = all;
    this.snapshot = { all, version: scene.geometryVersion };
    this.stepWithFullSnapshot = step;
    this.unseen.push(step);
  }

  /** Undoing a step that is very far back puts only its own nodes in their old positions. */
  private forgetOldPositions(): void {
    let count = 0;
    let later: PositionSnapshot | undefined;
    this.history.past.forEach((step, age) => {
      if (age >= EXACT_STEPS && step.positions !== later) count += step.positions.nodes.length;
      later = step.positions;
      if (count > MAX_POSITIONS) step.positions = NO_POSITIONS;
    });
  }

  private get graph(): Graph {
    this.checkReady();
    return this.host.scene.graph;
  }

  private checkReady(): void {
    if (!this.announcing && !this.host.awaitsGraph()) this.host.updates.flush();
    if (this.host.awaitsGraph())
      throw new GraphError(
        'not-loaded',
        'A graph is still loading, and would replace this edit. Await whenSettled() first.',
      );
    if (this.announcing)
      throw new GraphError(
        'edit-in-progress',
        'The graph cannot be edited during graph-beforechange. Do it on graph-change.',
      );
  }

  private mayLink(source: Fields, target: Fields, link?: Fields): boolean {
    const { canLink } = this.host.element;
    return (
      !canLink ||
      !!canLink(
        copyFields(source) as StoredNode,
        copyFields(target) as StoredNode,
        link && (copyFields(link) as StoredLink),
      )
    );
  }

  /** Any node may be at the top level. */
  private mayContain(container: Fields | undefined, child: Fields): boolean {
    const { canContain } = this.host.element;
    return (
      !container ||
      !canContain ||
      !!canContain(copyFields(container) as StoredNode, copyFields(child) as StoredNode)
    );
  }

  /** A node that is a container only by its children stays one when the user takes the last of them out. */
  private keepingContainers(changes: Change[]): Change[] {
    const { element, scene } = this.host;
    const leaving = nodeIds(changes.filter((change) => change.before && differs(change, 'parent')));
    const touched = nodeIds(changes);
    const parents = new Set([...leaving].map((id) => scene.nodeById.get(id)!.parent));
    const emptied = [...parents].filter(
      (node) =>
        node?.style.container &&
        !node.templated &&
        !node.item.container &&
        !touched.has(node.id) &&
        node.children.every(({ id }) => leaving.has(id)),
    );
    const nodes = element.editable ? emptied.map((node) => ({ id: node!.id, container: true })) : [];
    return [...changes, ...alterations(this.graph, { nodes }, () => undefined)];
  }

  private commit(action: EditAction, asked: Change[]): GraphChange[] {
    const changes = this.keepingContainers(asked);
    // What is pasted has been checked as data is, where a wrong field is only ignored.
    const checked =
      action === 'paste' ? changes.map((change) => ({ ...change, before: change.after })) : changes;
    const nodeWith = checkChanges(this.graph, checked);
    for (const change of changes) {
      const { kind, id, after } = change;
      const isRelinked = after && kind === 'link' && (differs(change, 'source') || differs(change, 'target'));
      if (isRelinked && !this.mayLink(nodeWith(after.source)!, nodeWith(after.target)!, after)) {
        throw new GraphError(
          'not-allowed',
          `canLink does not allow a link from ${quote(after.source)} to ${quote(after.target)}.`,
        );
      }
      if (
        after?.parent !== undefined &&
        kind === 'node' &&
        differs(change, 'parent') &&
        !this.mayContain(nodeWith(after.parent), after)
      ) {
        throw new GraphError(
          'not-allowed',
          `canContain does not allow node ${quote(id)} in ${quote(after.parent)}.`,
        );
      }
    }
    return this.announce(action, changes, () => {
      this.trimAtRest();
      const step = stepBack(changes);
      this.keepPositions(step);
      this.apply(changes);
      this.history.record(step);
      this.forgetOldPositions();
    });
  }

  private announce(action: EditAction, changes: readonly Change[], make: () => void): GraphChange[] {
    if (changes.length === 0) return [];
    const copy = (fields: Fields | null): Fields | null => fields && copyFields(fields);
    const told = (): GraphChange[] =>
      changes.map(({ kind, id, before, after }) => ({ kind, id, before: copy(before), after: copy(after) }));
    this.announcing = true;
    const allowed = this.host.emit('graph-beforechange', { action, changes: told() }, true);
    this.announcing = false;
    if (!allowed) return [];
    make();
    this.host.edited();
    this.host.emit('graph-change', { action, changes: told() });
    return told();
  }

  /** With `step`, it is an undo or a redo. */
  private apply(changes: readonly Change[], step?: Step): void {
    const { scene, updates } = this.host;
    const { structure } = updates.edit(changes, step ? { restored: true, moved: true } : NOTHING);
    for (const change of changes) {
      if (change.kind === 'cluster' && differs(change, 'collapsed'))
        scene.clusters.get(change.id)!.collapsed = !!change.after?.collapsed;
    }
    if (step)
      for (const positions of [step.positions, step.own]) restoreSnapshot(scene, positions, nodeIds(changes));
    else
      for (const change of changes)
        if (change.kind === 'node' && change.before && change.after) this.place(change);
    if (!structure && !updates.hasMoves) return;
    scene.propagate();
    // Nodes that come or go move no other before the next pass, so the edits until then can share the snapshot.
    this.snapshot!.version = scene.geometryVersion;
  }

  /** A position that an edit gives holds even where the data had it before. */
  private place(change: Change): void {
    const node = this.host.scene.nodeById.get(change.id)!;
    const { x, y, fx, fy } = node.item;
    if (!POSITION_KEYS.some((key) => differs(change, key))) return;
    if (differs(change, 'fx') || differs(change, 'fy')) [node.fx, node.fy] = [fx, fy];
    if (!Number.isNaN((fx ?? x ?? NaN) + (fy ?? y ?? NaN)))
      node.setTarget(node.fx ?? x ?? fx!, node.fy ?? y ?? fy!);
    node.dragged = true;
    // A container that is resized has a new centre, but what is in it stays.
    if (differs(change, 'width') || differs(change, 'height'))
      for (const child of node.children) child.offset = undefined;
    this.host.updates.invalidate({ moved: true });
  }
}
