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
import { alterNode, isCosmetic } from '../../model/apply-changes.js';
import type { Graph } from '../../model/graph.js';
import { History } from '../../model/history.js';
import { copyFields, equal } from '../../support/plain.js';
import { GraphError, quote } from '../../support/problems.js';
import type { SceneNode } from '../../scene/items.js';
import type { Scene } from '../../scene/scene.js';
import type { ViewerAttributes } from '../attributes.js';
import type { Emit, GraphChange } from '../events.js';
import type { LayoutController } from '../layout/layout-controller.js';
import type { UpdateQueue } from '../update/update-queue.js';
import {
  changedSince,
  NO_PLACES,
  only,
  placesOf,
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
  /** The places of the nodes that it names, and of the others. */
  own: PositionSnapshot;
  places: PositionSnapshot;
}

/** This many of the latest steps keep all their places, and older ones share so many. */
const EXACT_STEPS = 20;
const MAX_PLACES = 20_000;
const PLACE = ['x', 'y', 'fx', 'fy'] as const;

function nodeIds(changes: readonly Change[]): Set<string> {
  return new Set(changes.filter(({ kind }) => kind === 'node').map(({ id }) => id));
}

function stepBack(changes: readonly Change[]): Step {
  return { changes: inverse(changes), own: NO_PLACES, places: NO_PLACES };
}

function isPlaceless({ changes, own }: Step): boolean {
  return own === NO_PLACES && isCosmetic(changes);
}

export class Editor {
  private readonly history = new History<Step>();
  /** The step that still holds the places of all nodes, since it is not yet known which will have moved. */
  private untrimmed?: Step;
  /** The scene's `geometryVersion` just after that step. */
  private untrimmedAt = -1;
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
      undo: () => attempt(() => this.travel('undo')),
      redo: () => attempt(() => this.travel('redo')),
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

  travel(action: 'undo' | 'redo'): GraphChange[] {
    const { history } = this;
    const step = action === 'undo' ? history.last : history.next;
    this.checkReady();
    if (!step) return [];
    return this.announce(action, step.changes, () => {
      this.trimAtRest();
      const reverse = stepBack(step.changes);
      if (isPlaceless(step)) this.restyle(step.changes);
      else {
        // A state that was never shown at rest may move more than the step has places for.
        this.keepPlaces(reverse);
        this.apply(step.changes, step);
      }
      if (action === 'undo') history.back(reverse);
      else history.forward(reverse);
    });
  }

  /** For a graph that is not the edited one. */
  forget(): void {
    this.history.clear();
    this.untrimmed = undefined;
  }

  /** All that the last edit has set moving is at rest, so later moves are no part of it. */
  settled(): void {
    if (this.untrimmed) this.untrimmed.places = changedSince(this.untrimmed.places);
    this.untrimmed = undefined;
  }

  private trimAtRest(): void {
    if (!this.host.updates.running && !this.host.layout.running) this.settled();
  }

  /** A step that is followed by another before things rest keeps all its places, and shares them if none has moved. */
  private keepPlaces(step: Step): void {
    const { scene, updates } = this.host;
    const isStill = this.untrimmedAt === scene.geometryVersion && !updates.hasMoves;
    step.own = only(placesOf([...nodeIds(step.changes)].flatMap((id) => scene.nodeById.get(id) ?? [])));
    step.places = (isStill && this.untrimmed?.places) || {
      ...placesOf(scene.all.nodes),
      restoreDiagram: scene.diagram?.snapshot(),
    };
    this.untrimmed = step;
  }

  /** Undoing a step that is very far back puts only its own nodes in their old places. */
  private forgetOldPlaces(): void {
    let count = 0;
    let later: PositionSnapshot | undefined;
    this.history.past.forEach((step, age) => {
      if (age >= EXACT_STEPS && step.places !== later) count += step.places.nodes.length;
      later = step.places;
      if (count > MAX_PLACES) step.places = NO_PLACES;
    });
  }

  private get graph(): Graph {
    this.checkReady();
    return this.host.scene.graph;
  }

  private checkReady(): void {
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

  /** A node that is a container only by its children stays one when the reader takes the last of them out. */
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
    const { scene } = this.host;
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
      if (!isCosmetic(changes)) {
        this.keepPlaces(step);
        this.apply(changes);
        // A cosmetic change that has moved nothing needs no places, and one that will move something has not yet.
      } else if (!this.restyle(changes)) this.keepPlaces(step);
      if (this.untrimmed === step) this.untrimmedAt = scene.geometryVersion;
      this.history.record(step);
      this.forgetOldPlaces();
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

  /** Makes cosmetic changes. Returns whether the picture is up to date already. */
  private restyle(changes: readonly Change[]): boolean {
    const { scene, updates } = this.host;
    const nodes = changes.map(({ id }) => scene.nodeById.get(id)!);
    nodes.forEach(({ item }, index) => alterNode(item, changes[index].after!));
    return updates.restyle(nodes);
  }

  /** With `step`, it is an undo or a redo. */
  private apply(changes: readonly Change[], step?: Step): void {
    const { scene, updates } = this.host;
    updates.edit(changes, step && { restored: true, moved: true });
    for (const change of changes) {
      if (change.kind === 'cluster' && differs(change, 'collapsed'))
        scene.clusters.get(change.id)!.collapsed = !!change.after?.collapsed;
    }
    if (step) for (const places of [step.places, step.own]) restoreSnapshot(scene, places, nodeIds(changes));
    else
      for (const change of changes)
        if (change.kind === 'node' && change.before && change.after) this.place(change);
    scene.propagate();
  }

  /** A place that an edit gives holds even where the data had it before. */
  private place(change: Change): void {
    const node = this.host.scene.nodeById.get(change.id)!;
    const { x, y, fx, fy } = node.item;
    if (!PLACE.some((key) => differs(change, key))) return;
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
