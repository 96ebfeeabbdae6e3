import type { PropertyDeclaration, PropertyValues, TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { PathOptions } from '../analysis/shortest-path.js';
import type { Point } from '../geometry/box.js';
import type { View } from '../geometry/view.js';
import { idsOf, type GraphSelection } from '../interaction/selection.js';
import { translatorFor } from '../interaction/strings.js';
import type { Force } from '../layout/types.js';
import type {
  Fields,
  GraphData,
  Id,
  LinkData,
  NodeData,
  StoredGraph,
  StoredLink,
  StoredNode,
} from '../model/data.js';
import type { Batch } from '../model/edits.js';
import { within, type LinkDirection } from '../model/filter.js';
import { emptyGraph } from '../model/graph.js';
import { GraphError, problemOf, quote, type Problem } from '../support/problems.js';
import { nextTask } from '../support/slices.js';
import { copyFields } from '../support/plain.js';
import { storeNode, toStored } from '../model/stored.js';
import { argument, choiceKind, numberArgument, POSITIVE } from '../support/value-checks.js';
import { WheelHint } from '../overlays/hint.js';
import { addSheet, restoreSheets } from '../render/adopted-sheets.js';
import { GraphViewAttributes } from './attributes.js';
import type { GraphChange, GraphEventMap, ItemReference } from '../viewer/events.js';
import { exportPng, exportSvg, type ExportOptions } from '../viewer/export.js';
import {
  depthArgument,
  foldableWith,
  itemsIn,
  nodesWith,
  pointArgument,
  type SelectionInput,
} from './arguments.js';
import { readChildren } from './read-children.js';
import { renderShell, shellStyles } from './shadow-tree.js';
import { READ_OPTIONS } from '../viewer/attributes.js';
import { targetAt } from '../viewer/input.js';
import { FEATURES } from '../scene/features/registry.js';
import { mergeChanges, NOTHING, type Changes } from '../scene/update/changes.js';
import { scopeOf } from '../viewer/update/settings.js';
import { Viewer } from '../viewer/viewer.js';

type GraphInput<N, L> = GraphData<N, L> | string | Uint8Array | ArrayBuffer | Blob;
type OneOrMore<T> = T | readonly T[] | Batch<T>;

/**
 * Draws a network graph or a diagram.
 *
 * @tagname graph-view
 *
 * @slot node:ID - The drawing of the node whose id is ID.
 * @slot loading - Shown while the first graph loads.
 * @slot empty - Shown when the graph has no nodes.
 * @slot error - Shown when a load has failed.
 *
 * @fires {CustomEvent} graph-load - A graph has been read. `detail` is `{nodes, links, format}`, with the numbers of nodes and links.
 * @fires {CustomEvent} graph-progress - A download or a layout has advanced. `detail` is `{phase, progress}`: `load` or `layout`, and a number from 0 to 1.
 * @fires {CustomEvent} graph-settle - Loading, layout and animation have finished.
 * @fires {CustomEvent} graph-problem - A new error or warning was found. `detail` is the problem.
 * @fires {CustomEvent} graph-viewchange - The camera has moved. `detail` is `{x, y, zoom}`.
 * @fires {CustomEvent} graph-select - The selection has changed. `detail` is `{nodes, links}`.
 * @fires {CustomEvent} graph-toggle - A cluster or a node has been collapsed or opened. `detail` is `{id, collapsed}`.
 * @fires {CustomEvent} graph-beforechange - An edit is about to be made. Cancel it to refuse the edit.
 * @fires {CustomEvent} graph-change - An edit has been made. `detail` is `{action, changes}`.
 * @fires {CustomEvent} graph-click - The user clicked an item or the background. `detail` is `{kind, id, item, x, y, sourceEvent}`, as in all pointer events. Cancel it to keep the selection as it is.
 * @fires {CustomEvent} graph-dblclick - The user double-clicked. Cancel it to prevent zooming, toggling a cluster or renaming.
 * @fires {CustomEvent} graph-contextmenu - The user right-clicked or long-pressed. Cancel it to suppress the browser's menu.
 * @fires {CustomEvent} graph-enter - The pointer has moved onto an item. Cancel it to prevent the hover effect.
 * @fires {CustomEvent} graph-leave - The pointer has left an item.
 * @fires {CustomEvent} graph-dragstart - A drag is about to begin. Cancel it to prevent the drag.
 * @fires {CustomEvent} graph-drag - A dragged node is about to move. Cancel it to skip that move.
 * @fires {CustomEvent} graph-dragend - A dragged node has been dropped.
 * @fires {CustomEvent} graph-action - The user clicked a button in a template. `detail.action` is the button's name.
 *
 * @csspart node - The SVG group of a node. It also has the part `type-NAME` and a part for each of its states.
 * @csspart link - The SVG group of a link. It also has the part `type-NAME` and a part for each of its states.
 * @csspart cluster - The SVG group of a cluster, open or collapsed.
 * @csspart type-NAME - An item whose `type` is NAME. White space in the type becomes a hyphen.
 * @csspart collapsed - A collapsed cluster.
 * @csspart container - A node that holds other nodes.
 * @csspart hide - A node that is invisible because its data has `hide`.
 * @csspart focused - The item that has the keyboard focus.
 * @csspart dimmed - An item that is faded because it is not highlighted, not next to the hovered node, or not a valid target of an edit.
 * @csspart target - The node that a link or a dragged node is about to be dropped on.
 * @csspart selected - A selected item.
 * @csspart highlighted - An item that is in `highlight`.
 * @csspart hovered - The item under the pointer.
 * @csspart dragged - A node that is being dragged.
 * @csspart focus - A node whose data has `focus`.
 * @csspart node-shape - The shape of a built-in node.
 * @csspart node-detail - The lines inside a shape, such as a second outline or a cylinder's rim.
 * @csspart node-cell - A cell of a table.
 * @csspart node-image - The image of a built-in node.
 * @csspart node-label - The label of a built-in node.
 * @csspart node-ring - The ring around a selected node.
 * @csspart link-path - The line of a built-in link.
 * @csspart link-arrow - An arrowhead.
 * @csspart link-label - The label of a link.
 * @csspart head-label - The label at a link's target. It is also a `link-label`.
 * @csspart tail-label - The label at a link's source. It is also a `link-label`.
 * @csspart link-plate - The background of a link's label.
 * @csspart link-target - The wide, invisible line that receives pointer events for a link. It becomes visible when the link is selected.
 * @csspart cluster-hull - The hull of an open cluster.
 * @csspart cluster-label - The label of an open cluster.
 * @csspart cluster-count - The number on a collapsed cluster.
 * @csspart fold-button - The button that folds a node's children, and shows their count.
 * @csspart selection-box - The rectangle that is drawn by dragging with Shift held.
 * @csspart handle - Any handle for editing.
 * @csspart handle-link - The handle from which a new link is dragged.
 * @csspart handle-resize - The handle that resizes a node.
 * @csspart handle-source - The handle at the source of a selected link.
 * @csspart handle-target - The handle at the target of a selected link.
 * @csspart link-preview - The line that follows the pointer while the user draws a link.
 * @csspart resize-preview - The frame that shows the new size while the user resizes a node.
 * @csspart guide - The lines that show where a dragged node lines up with others.
 * @csspart rename - The text field for renaming an item.
 * @csspart edit-bar - The buttons for editing.
 * @csspart title - The graph's `title`.
 * @csspart controls - The toolbar that `controls` shows.
 * @csspart button - A button of the controls or the edit bar.
 * @csspart legend - The legend.
 * @csspart legend-toggle - The button that folds the legend.
 * @csspart legend-title - The title of a section of the legend.
 * @csspart legend-scale - A ramp or a row of sample sizes in the legend.
 * @csspart legend-entry - An entry of the legend.
 * @csspart search - The search box.
 * @csspart search-input - The search field.
 * @csspart search-option - A suggestion in the list under the search field.
 * @csspart minimap - The minimap.
 * @csspart minimap-view - The rectangle on the minimap that marks the visible area.
 * @csspart tooltip - The tooltip.
 * @csspart details - The details panel.
 * @csspart details-entry - A neighbour, or a node of a path, that is listed in the details panel.
 * @csspart isolation - The notice that `isolate()` shows, with its "Show all" button.
 * @csspart surface - The area that receives pointer events.
 * @csspart drawing - The SVG element that holds the picture.
 * @csspart status - The built-in loading, empty or error text.
 * @csspart progress - The progress bar of a long load or layout.
 * @csspart hint - The hint that says how to zoom with the wheel.
 * @csspart problems - The problem badge with its list.
 * @csspart problems-badge - The problem badge.
 * @csspart problems-list - The list of problems.
 *
 * @cssprop --graph-background - The background, and the halo around labels. By default the page shows through.
 * @cssprop --graph-text-color - The colour of labels and of text in overlays.
 * @cssprop --graph-muted-color - The colour of link labels and status text.
 * @cssprop --graph-accent-color - The colour of the selection, the hover effect and editing handles.
 * @cssprop --graph-focus-color - The colour of the ring around the item that has the keyboard focus.
 * @cssprop [--graph-dimmed-opacity=0.2] - The opacity of dimmed items.
 * @cssprop --graph-panel-color - The background of overlays.
 * @cssprop --graph-node-color - The colour of nodes that have no colour and no group.
 * @cssprop --graph-node-border-color - The border colour of built-in nodes.
 * @cssprop --graph-link-color - The colour of links that have none of their own.
 * @cssprop --graph-label-color - The colour of node labels.
 * @cssprop --graph-link-label-color - The colour of link labels.
 * @cssprop --graph-color-1 - The colour of the first group.
 * @cssprop --graph-color-2 - The colour of the second group.
 * @cssprop --graph-color-3 - The colour of the third group.
 * @cssprop --graph-color-4 - The colour of the fourth group.
 * @cssprop --graph-color-5 - The colour of the fifth group.
 * @cssprop --graph-color-6 - The colour of the sixth group.
 * @cssprop --graph-color-7 - The colour of the seventh group.
 * @cssprop --graph-color-8 - The colour of the eighth group.
 * @cssprop --graph-color-9 - The colour of the ninth group.
 * @cssprop --graph-color-10 - The colour of the tenth group.
 * @cssprop --graph-color-11 - The colour of the eleventh group.
 * @cssprop --graph-color-12 - The colour of the twelfth group.
 * @cssprop [--graph-factor-1=tomato] - In a factor graph, the colour of an item whose first weight is the largest.
 * @cssprop [--graph-factor-2=royalblue] - In a factor graph, the colour of an item whose second weight is the largest.
 * @cssprop [--graph-factor-3=lightslategray] - In a factor graph, the colour of an item whose third weight is the largest. Further weights use `--graph-factor-4` and so on.
 * @cssprop [--graph-factor-unsure=lightslategray] - In a factor graph, the colour of an item whose largest weight is under 0.4.
 * @cssprop [--graph-factor-none=whitesmoke] - In a factor graph, the colour of an item with no weights.
 * @cssprop --graph-factor-link - In a factor graph, the colour of a link with no weights. The default is `--graph-factor-none`.
 * @cssprop [--graph-factor-outline=lightslategray] - In a factor graph, the outline of a node.
 * @cssprop --graph-font-family - The font. The default is the page's font.
 * @cssprop [--graph-label-size=12px] - The size of node labels on screen.
 * @cssprop [--graph-link-label-size=11px] - The size of link labels on screen.
 * @cssprop [--graph-offset-x=12px] - The space between overlays and the left and right edges.
 * @cssprop [--graph-offset-y=12px] - The space between overlays and the top and bottom edges.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class GraphView<N = Fields, L = Fields> extends GraphViewAttributes<N, L> {
  /** @internal */
  static override styles = shellStyles;

  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  private viewer?: Viewer;
  private readonly hint = new WheelHint(this);
  private readonly translator = translatorFor(() => this.strings);
  private given?: GraphInput<N, L> | null;
  /** Set while a changed property waits for the viewer. */
  private changes?: Changes;
  /** What the page asked for before there was a viewer to do it with. */
  private readonly early: ((viewer: Viewer) => void)[] = [];
  private earlyView?: View;
  /** Calls that wait for the graph of a load, or of a later one. */
  private readonly awaitingGraph: { request: number; action(viewer: Viewer): void }[] = [];
  private isRestoring = false;

  /**
   * The graph, as an object or as the content of a file in any supported format. Your object is never modified. If
   * the graph came from `src` or a `<script>` child, or has been edited, reading this property returns `toJSON()`.
   */
  @property({ noAccessor: true })
  get data(): GraphInput<N, L> | null | undefined {
    const { viewer } = this;
    const source = viewer?.source.current;
    const isOwn =
      source === 'src' || source === 'child' || (viewer?.editor.hasHistory && !viewer.source.pending);
    return isOwn ? (viewer!.toJSON() as GraphData<N, L>) : this.given;
  }
  set data(data: GraphInput<N, L> | null | undefined) {
    this.given = data;
    const load = (): void => {
      this.viewer?.source.touch('data');
      this.changes ??= NOTHING;
      this.requestUpdate();
    };
    if (this.viewer) this.viewer.echoes.receive(data, load, () => this.viewer!.source.keepData());
    else load();
  }

  /** The graph point at the centre of the element, and the zoom. Setting it moves the camera without animation. */
  @property({ attribute: false, noAccessor: true })
  get view(): View {
    return { ...(this.viewer?.frames.camera.view ?? this.earlyView ?? { x: 0, y: 0, zoom: 1 }) };
  }
  set view(view: Partial<View>) {
    if (view) this.moveCamera(view, false);
  }

  /** The ids of the selected nodes and links. You can also set it to a plain list of ids. */
  @property({ attribute: false, noAccessor: true })
  get selection(): GraphSelection {
    return this.viewer?.selection.ids ?? { nodes: [], links: [] };
  }
  set selection(selection: SelectionInput) {
    this.withGraph((viewer) => viewer.selection.set(itemsIn(viewer.scene, selection)));
  }

  /**
   * The ids of the highlighted nodes and links, or null. Everything else is dimmed. You can also set it to a plain
   * list of ids.
   */
  @property({ attribute: false, noAccessor: true })
  get highlight(): GraphSelection | null {
    const items = this.viewer?.scene.states.highlight;
    return items ? idsOf(items) : null;
  }
  set highlight(highlight: SelectionInput) {
    this.withGraph(({ scene, frames }) => {
      scene.states.setHighlight(itemsIn(scene, highlight));
      frames.redraw();
    });
  }

  /** The current errors and warnings. Each has a `severity`, a `code` and a `message`. */
  get problems(): Problem[] {
    return this.viewer?.problems.all.map((problem) => ({ ...problem })) ?? [];
  }

  /** Resolves when every change so far has been loaded, laid out and drawn, or has failed with a problem. */
  async whenSettled(): Promise<void> {
    do {
      // Lets attributes, children and insertions of the present task be noticed.
      await nextTask();
      if (!this.isConnected) return;
      await this.updateComplete;
      this.viewer?.pollObservers();
      await this.viewer?.pending.idle();
      await this.updateComplete;
    } while (this.viewer?.pending.busy);
  }

  /** Returns the graph in the stored format, with positions and pins. Loading the result gives the same picture. */
  toJSON(): StoredGraph<N, L> {
    return (this.viewer?.toJSON() ?? toStored(emptyGraph())) as StoredGraph<N, L>;
  }

  /** Returns a copy of a node as it appears in `toJSON()`, or undefined if there is no such node. */
  getNode(id: Id): StoredNode<N> | undefined {
    const scene = this.viewer?.scene;
    const node = scene?.graph.nodeById.get(String(id));
    return node && (storeNode(node, scene!.placementOf(node.id)) as StoredNode<N>);
  }

  /** Returns a copy of a link as it appears in `toJSON()`, or undefined if there is no such link. */
  getLink(id: Id): StoredLink<L> | undefined {
    const link = this.viewer?.scene.linkById.get(String(id));
    return link && (copyFields(link.item.data) as StoredLink<L>);
  }

  /**
   * Returns the ids of the other nodes within `depth` links of a node, nearest first, and of the links that lead
   * to them. By default `depth` is 1 and `direction` is `both`.
   */
  neighbors(id: Id, options?: { depth?: number; direction?: LinkDirection }): GraphSelection {
    const { scene } = this.readyViewer();
    const [nodes, links] = within(
      nodesWith(scene, [id])[0].item,
      depthArgument(options?.depth),
      scene.graph.links,
      argument(options?.direction ?? 'both', 'direction', choiceKind<LinkDirection>(['both', 'in', 'out'])),
    ).map((items) => [...items].map((item) => item.id));
    return { nodes: nodes.slice(1), links };
  }

  /**
   * Finds a shortest path, and resolves to the ids of its nodes and links in order, or to null if there is none.
   * By default it follows arrows and takes the path with the fewest links.
   */
  async shortestPath(from: Id, to: Id, options?: PathOptions<L>): Promise<GraphSelection | null> {
    const part = await FEATURES.measures.part.require();
    const viewer = this.readyViewer();
    if (viewer.awaitsGraph) await this.whenSettled();
    return part.shortestPath(viewer.scene.graph, nodesWith(viewer.scene, [from, to]), this.directed, options);
  }

  /** Exports the whole graph as a self-contained SVG file. */
  async toSVG(options: ExportOptions = {}): Promise<string> {
    await this.whenSettled();
    return exportSvg(this.viewer, options);
  }

  /** Exports the whole graph as a PNG image, by default at a scale of 2. */
  async toPNG(options: ExportOptions = {}): Promise<Blob> {
    await this.whenSettled();
    return exportPng(this.viewer, options);
  }

  /**
   * Moves the camera to show the given nodes. Without ids, it shows the whole graph and keeps it fitted from then
   * on.
   */
  fit(ids?: Id | Iterable<Id>): void {
    this.withGraph(({ scene, frames }) => frames.autoFit.fit(ids === undefined ? [] : nodesWith(scene, ids)));
  }

  /** Animates the camera to a view. Any of `x`, `y` and `zoom` that you leave out keeps its value. */
  zoomTo(view: Partial<View>): void {
    this.moveCamera(view, true);
  }

  /** Converts client coordinates to graph coordinates. Pass two numbers, an `{x, y}` object or a mouse event. */
  toGraphPoint(x: number | Point, y?: number): Point {
    const point = pointArgument(x, y);
    return this.viewer?.viewport.toGraph(point) ?? point;
  }

  /** Converts graph coordinates to client coordinates. Pass two numbers or an `{x, y}` object. */
  toClientPoint(x: number | Point, y?: number): Point {
    const point = pointArgument(x, y);
    return this.viewer?.viewport.toClient(point) ?? point;
  }

  /** Returns the node, link or cluster at a point, or null. Pass client coordinates or a mouse event. */
  itemAt(x: number | Point, y?: number): ItemReference | null {
    const point = pointArgument(x, y);
    return this.viewer ? targetAt(this.viewer, point) : null;
  }

  /** Pauses the layout. */
  pause(): void {
    this.withViewer((viewer) => viewer.setPaused(true));
  }

  /** Resumes a paused layout. */
  resume(): void {
    this.withViewer((viewer) => viewer.setPaused(false));
  }

  /** Runs the layout again from the start, even if the data gives every position. Pinned nodes do not move. */
  relayout(): void {
    this.withViewer(({ updates }) => updates.invalidate({ asked: 'fresh' }));
  }

  /** Pins nodes at the given point. Without a point, it pins them where they are. */
  pin(ids: Id | Iterable<Id>, x?: number | Point, y?: number): void {
    const at = x === undefined ? undefined : pointArgument(x, y);
    this.withGraph(({ scene, updates }) => {
      for (const node of nodesWith(scene, ids)) node.pin(at);
      updates.invalidate({ moved: true });
    });
  }

  /** Unpins the given nodes, or all nodes if no ids are given. They stay in place until the layout next runs. */
  unpin(ids?: Id | Iterable<Id>): void {
    this.withGraph(({ scene, updates }) => {
      for (const node of ids === undefined ? scene.all.nodes : nodesWith(scene, ids)) node.unpin();
      updates.invalidate({ moved: true });
    });
  }

  /** Adds a d3 force under a name. Pass null to remove it. With such a force, the layout runs on the main thread. */
  setForce(name: string, force: Force<N> | null): void {
    if (force !== null && typeof force !== 'function') {
      throw new GraphError(
        'invalid-argument',
        `A force must be a function or null, but it is ${quote(force)}.`,
      );
    }
    this.withViewer(({ layout, updates }) => {
      layout.run.setForce(name, force as Force | null);
      updates.invalidate({ asked: 'reheat' });
    });
  }

  /** Collapses a cluster into one node, or folds away the children of a node. */
  collapse(id: Id): void {
    this.withGraph(({ scene, userFilters }) => userFilters.setCollapsed(foldableWith(scene, id), true));
  }

  /** Opens a collapsed cluster or a folded node. */
  expand(id: Id): void {
    this.withGraph(({ scene, userFilters }) => userFilters.setCollapsed(foldableWith(scene, id), false));
  }

  /** Shows only the nodes within `depth` links of a node. Call it without an id to show the whole graph again. */
  isolate(id?: Id | null, depth = 1): void {
    const hops = depthArgument(depth);
    this.withGraph(({ scene, userFilters }) =>
      userFilters.isolate(
        id === undefined || id === null ? undefined : { id: nodesWith(scene, [id])[0].id, depth: hops },
      ),
    );
  }

  /**
   * Returns an SVG group that you can draw in, in graph coordinates. The layer named `background` is under the
   * nodes and links, and all others are over them.
   */
  getLayer(name = 'foreground'): SVGGElement {
    return this.readyViewer().renderer.layer(String(name));
  }

  /**
   * Adds nodes, links or clusters as one undo step, and returns the changes. The list is empty if a listener
   * cancels the edit. An invalid edit throws a `GraphError`.
   */
  add(items: OneOrMore<(NodeData & N) | (LinkData & L)>): GraphChange[] {
    return this.readyViewer().editor.add(items);
  }

  /**
   * Sets fields as one undo step, and returns the changes. Pass an id and the fields, or objects that each have an
   * `id`. Setting a field to null removes it.
   */
  change(items: Id | OneOrMore<Fields & { id: Id }>, fields?: Fields): GraphChange[] {
    return this.readyViewer().editor.change(typeof items === 'object' ? items : { ...fields, id: items });
  }

  /**
   * Deletes items by id as one undo step, and returns the changes. Deleting a node also deletes its links and the
   * nodes inside it.
   */
  delete(ids: OneOrMore<Id>): GraphChange[] {
    return this.readyViewer().editor.delete(ids);
  }

  /** Undoes the last edit. Returns false if nothing was undone. */
  undo(): boolean {
    return this.readyViewer().editor.undoOrRedo('undo').length > 0;
  }

  /** Redoes the last edit that was undone. Returns false if nothing was redone. */
  redo(): boolean {
    return this.readyViewer().editor.undoOrRedo('redo').length > 0;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) this.restoreProperties();
    this.viewer?.connect();
    // The viewer is made in an update, and one that fell while the element was out of the page made none.
    if (!this.viewer) this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.viewer?.disconnect();
  }

  /** @internal */
  adoptedCallback(): void {
    if (this.shadowRoot) restoreSheets(this.shadowRoot);
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, oldValue, options);
    if (name === undefined || name === 'strings') return;
    const changed = this[name as keyof this] !== oldValue;
    if (name === 'src' && (changed || this.viewer?.source.wantsSrcAgain)) this.viewer?.source.touch('src');
    else if (!changed) return;
    else if (name === 'nodesSrc' || READ_OPTIONS.some((option) => option === name))
      this.viewer?.source.touch();
    this.changes = mergeChanges([this.changes ?? NOTHING, { scope: scopeOf(name) }]);
    super.requestUpdate();
  }

  /** Lit would adopt sheets that serve only the document in which the script runs. */
  protected override createRenderRoot(): ShadowRoot {
    const { shadowRootOptions, elementStyles } = this.constructor as typeof GraphView;
    const root = this.shadowRoot ?? this.attachShadow(shadowRootOptions);
    for (const style of elementStyles) addSheet(root, style);
    return root;
  }

  protected override render(): TemplateResult {
    return renderShell(
      this.viewer,
      this.translator,
      this.getAttribute('aria-label'),
      this.hint.render(this.translator),
    );
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (!this.isConnected || this.isRestoring) return;
    if (!this.viewer) this.createViewer();
    else if (this.changes) this.viewer.refresh(this.changes);
    this.changes = undefined;
  }

  /** Lit restores the properties from before the upgrade in its first update. Later, that would overwrite newer values. */
  private restoreProperties(): void {
    this.isRestoring = true;
    this.performUpdate();
    this.isRestoring = false;
  }

  private createViewer(): void {
    const viewer = (this.viewer = new Viewer({
      element: this as GraphViewAttributes<N, L> as GraphViewAttributes,
      frame: this.renderRoot.querySelector('.frame')!,
      translate: this.translator,
      data: () => this.given,
      readChildren: () => readChildren(this),
      renderNow: () => {
        this.requestUpdate();
        this.performUpdate();
      },
      showHint: () => this.hint.show(),
      statusChanged: () => queueMicrotask(() => this.requestUpdate()),
      applied: () => {
        const due = this.awaitingGraph.filter(
          ({ request }) => !viewer.awaitsGraph || request <= viewer.shownRequest,
        );
        for (const { action } of this.awaitingGraph.splice(0, due.length)) {
          try {
            action(viewer);
          } catch (thrown) {
            viewer.problems.add('data', problemOf(thrown, 'invalid-argument', 'A call failed'));
          }
        }
      },
    }));
    viewer.connect();
    for (const action of this.early.splice(0)) action(viewer);
  }

  private readyViewer(): Viewer {
    if (!this.viewer && this.isConnected) this.performUpdate();
    if (!this.viewer) throw new GraphError('not-connected', 'Add the <graph-view> to the document first.');
    return this.viewer;
  }

  /** Ids that come together with new data are meant for that data. A call that then fails is a problem. */
  private withGraph(action: (viewer: Viewer) => void): void {
    if (this.viewer && !this.viewer.awaitsGraph) action(this.viewer);
    else this.awaitingGraph.push({ request: this.viewer?.source.request ?? 1, action });
  }

  private withViewer(action: (viewer: Viewer) => void): void {
    if (this.viewer) action(this.viewer);
    else this.early.push(action);
  }

  private moveCamera({ x, y, zoom }: Partial<View>, animate: boolean): void {
    const from = this.viewer?.frames.camera.destination ?? this.view;
    const view = {
      x: numberArgument(x ?? from.x, 'x'),
      y: numberArgument(y ?? from.y, 'y'),
      zoom: numberArgument(zoom ?? from.zoom, 'zoom', POSITIVE),
    };
    this.earlyView = view;
    this.withViewer(({ frames: { camera } }) => {
      camera.following = false;
      camera.moveTo(view, animate);
    });
  }
}

// Gives listeners the types of the caller's own node and link fields.
export interface GraphView<N, L> {
  addEventListener<K extends keyof GraphEventMap>(
    type: K,
    listener: (event: GraphEventMap<N, L>[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof GraphEventMap>(
    type: K,
    listener: (event: GraphEventMap<N, L>[K]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener<K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}
