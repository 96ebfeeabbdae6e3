import { html, type PropertyDeclaration, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Point } from '../geometry/box.js';
import type { View } from '../geometry/view.js';
import type { GraphSelection } from '../interaction/selection.js';
import type { Force } from '../layout/types.js';
import type { Fields, GraphData, Id, StoredGraph } from '../model/data.js';
import { emptyGraph } from '../model/graph.js';
import { GraphError, quote, type Problem } from '../model/problems.js';
import { nextTask } from '../model/slices.js';
import { toStored } from '../model/stored.js';
import { POSITIVE } from '../model/values.js';
import { hintStyles, WheelHint } from '../overlays/hint.js';
import { problemsOverlay, problemsStyles } from '../overlays/problems.js';
import { statusOverlay, statusStyles } from '../overlays/status.js';
import { sayWith } from '../overlays/strings.js';
import { pictureStyles } from '../render/styles.js';
import { GraphViewAttributes } from './attributes.js';
import type { GraphEventMap } from './events.js';
import { itemsIn, nodesWith, numberArgument, pointArgument, type SelectionInput } from './lookup.js';
import { READ_OPTIONS } from './source-controller.js';
import { Stage } from './stage.js';
import { shellStyles } from './styles.js';

/**
 * Draws a network graph.
 *
 * @tagname graph-view
 *
 * @slot loading - Shown while the first graph loads.
 * @slot empty - Shown when the graph has no nodes.
 * @slot error - Shown when a load has failed.
 *
 * @fires {CustomEvent} graph-load - A graph has been read. `detail` has the counts and the format.
 * @fires {CustomEvent} graph-progress - A download or a layout has advanced. `detail` is `{phase, progress}`.
 * @fires {CustomEvent} graph-settle - The picture has come to rest.
 * @fires {CustomEvent} graph-problem - There is a new problem, which is the `detail`.
 * @fires {CustomEvent} graph-viewchange - The camera has moved. `detail` is the view.
 * @fires {CustomEvent} graph-select - The selection has changed. `detail` is `{nodes, links}`.
 * @fires {CustomEvent} graph-click - A click. Cancel it to leave the selection alone.
 * @fires {CustomEvent} graph-dblclick - A double click. Cancel it to keep the background from zooming in.
 * @fires {CustomEvent} graph-contextmenu - A right click or a long press. Cancel it to keep the browser's menu away.
 * @fires {CustomEvent} graph-enter - The pointer has come onto an item. Cancel it to keep the item from being hovered.
 * @fires {CustomEvent} graph-leave - The pointer has left an item.
 * @fires {CustomEvent} graph-dragstart - A drag begins. Cancel it to refuse the drag.
 * @fires {CustomEvent} graph-drag - A dragged node is about to move. Cancel it to skip that move.
 * @fires {CustomEvent} graph-dragend - A dragged node has been dropped.
 * @fires {CustomEvent} graph-action - A button in a template was clicked. `detail.action` names it.
 *
 * @csspart node - The group of a node. It also has `type-NAME` and its states.
 * @csspart link - The group of a link. It also has `type-NAME` and its states.
 * @csspart selected - A selected item.
 * @csspart hovered - The item under the pointer.
 * @csspart dragged - A node that is being dragged.
 * @csspart focus - A node whose data has `focus`.
 * @csspart node-shape - The shape of a built-in node.
 * @csspart node-image - The image of a built-in node.
 * @csspart node-label - The label of a built-in node.
 * @csspart node-ring - The ring around a selected node.
 * @csspart link-path - The line of a built-in link.
 * @csspart link-arrow - An arrowhead.
 * @csspart link-label - The label of a link.
 * @csspart link-plate - The plate behind a link's label.
 * @csspart surface - The SVG element that holds the picture.
 * @csspart status - The built-in loading, empty or error text.
 * @csspart progress - The progress bar of a long layout.
 * @csspart hint - The hint on how to zoom.
 * @csspart problems - The problem badge with its list.
 * @csspart problems-badge - The problem badge.
 * @csspart problems-list - The list of problems.
 *
 * @cssprop --graph-background - The background, and the halo around labels. By default the page shows through.
 * @cssprop --graph-text-color - Labels and overlay text.
 * @cssprop --graph-muted-color - Link labels and status text.
 * @cssprop --graph-accent-color - Selection, hover and focus.
 * @cssprop --graph-panel-color - The background of overlays.
 * @cssprop --graph-node-color - Nodes that have no colour and no group.
 * @cssprop --graph-node-border-color - The border of built-in nodes.
 * @cssprop --graph-link-color - Links that have no colour.
 * @cssprop --graph-label-color - Node labels.
 * @cssprop --graph-link-label-color - Link labels.
 * @cssprop --graph-color-1 - The colour of the first group, and so on up to `--graph-color-12`.
 * @cssprop --graph-font-family - The font. By default the page's.
 * @cssprop [--graph-label-size=12px] - The size of node labels on screen.
 * @cssprop [--graph-link-label-size=11px] - The size of link labels on screen.
 * @cssprop [--graph-offset-x=12px] - The space between overlays and the left and right edges.
 * @cssprop [--graph-offset-y=12px] - The space between overlays and the top and bottom edges.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class GraphView<N = Fields, L = Fields> extends GraphViewAttributes<N, L> {
  /** @internal */
  static override styles = [shellStyles, pictureStyles, statusStyles, problemsStyles, hintStyles];

  private stage?: Stage;
  private readonly hint = new WheelHint(this);
  private given?: GraphData<N, L> | string | null;
  private settingsChanged = false;
  /** What the page asked for before there was a stage, or a graph, to do it with. */
  private readonly early: ((stage: Stage) => void)[] = [];
  private earlyView?: View;
  private wantedSelection?: SelectionInput;

  /**
   * The graph: an object, or the text of a file in any format that can be read. It is never changed.
   * Where the graph came from `src` or a child, this gives it in the stored format.
   */
  @property({ noAccessor: true })
  get data(): GraphData<N, L> | string | null | undefined {
    const source = this.stage?.source.current;
    return source === 'src' || source === 'child'
      ? (toStored(this.stage!.scene.graph) as GraphData<N, L>)
      : this.given;
  }
  set data(data: GraphData<N, L> | string | null | undefined) {
    this.given = data;
    this.stage?.source.touch('data');
    this.settingsChanged = true;
    this.requestUpdate();
  }

  /** The graph point at the centre of the element, and the zoom. Setting it moves the camera at once. */
  @property({ attribute: false, noAccessor: true })
  get view(): View {
    return { ...(this.stage?.presenter.camera.view ?? this.earlyView ?? { x: 0, y: 0, zoom: 1 }) };
  }
  set view(view: Partial<View>) {
    if (view) this.moveCamera(view, false);
  }

  /** The ids of the selected nodes and links. It can also be set to a plain list of ids. */
  @property({ attribute: false, noAccessor: true })
  get selection(): GraphSelection {
    return this.stage?.selection.ids ?? { nodes: [], links: [] };
  }
  set selection(selection: SelectionInput) {
    // Ids that are set together with new data are for that data.
    const { stage } = this;
    if (!stage || stage.awaitsGraph) this.wantedSelection = selection ?? [];
    else stage.selection.set(itemsIn(stage.scene, selection));
  }

  /** All that is wrong now. Each has a `severity`, a `code` and a `message`. */
  get problems(): Problem[] {
    return this.stage?.problems.all.map((problem) => ({ ...problem })) ?? [];
  }

  /** Resolves once all that was asked for so far is loaded, laid out and drawn, or has failed with a problem. */
  async whenSettled(): Promise<void> {
    do {
      // Lets attributes, children and insertions of the present task be noticed.
      await nextTask();
      if (!this.isConnected) return;
      await this.updateComplete;
      this.stage?.checkSurroundings();
      await this.stage?.activity.idle();
      await this.updateComplete;
    } while (this.stage?.activity.busy);
  }

  /** The graph in the stored format, with positions and pins. Loading it gives the same picture. */
  toJSON(): StoredGraph<N, L> {
    return (this.stage?.scene.toStored() ?? toStored(emptyGraph())) as StoredGraph<N, L>;
  }

  /** Moves the camera to show some nodes whole. Without ids it shows all, and follows the graph again. */
  fit(ids?: Id | Iterable<Id>): void {
    const nodes = ids === undefined ? [] : nodesWith(this.stage?.scene, ids);
    this.withStage(({ presenter }) => presenter.fit(nodes));
  }

  /** Moves the camera smoothly. What is left out stays as it is. */
  zoomTo(view: Partial<View>): void {
    this.moveCamera(view, true);
  }

  /** The graph point at a client point, which may be two numbers, `{x, y}` or a mouse event. */
  toGraphPoint(x: number | Point, y?: number): Point {
    const point = pointArgument(x, y);
    return this.stage?.viewport.toGraph(point) ?? point;
  }

  /** The client point at which a graph point is shown. */
  toClientPoint(x: number | Point, y?: number): Point {
    const point = pointArgument(x, y);
    return this.stage?.viewport.toClient(point) ?? point;
  }

  /** Stops the layout where it is. */
  pause(): void {
    this.withStage((stage) => stage.setPaused(true));
  }

  /** Lets a paused layout go on. */
  resume(): void {
    this.withStage((stage) => stage.setPaused(false));
  }

  /** Lays the graph out from nothing, also one whose data gives all positions. Pins stay. */
  relayout(): void {
    this.withStage(({ pipeline }) => pipeline.invalidate({ asked: 'fresh' }));
  }

  /** Pins nodes: at a point if one is given, else where they are. */
  pin(ids: Id | Iterable<Id>, x?: number | Point, y?: number): void {
    const at = x === undefined ? undefined : pointArgument(x, y);
    for (const node of nodesWith(this.stage?.scene, ids)) node.pin(at);
    this.stage?.pipeline.invalidate({ moved: true });
  }

  /** Frees pinned nodes, or without ids all of them. They stay in place until the layout next runs. */
  unpin(ids?: Id | Iterable<Id>): void {
    for (const node of ids === undefined
      ? (this.stage?.scene.nodes ?? [])
      : nodesWith(this.stage?.scene, ids))
      node.unpin();
    this.stage?.pipeline.invalidate({ moved: true });
  }

  /** Adds any d3 force under a name, or with null removes it. The layout then runs on the main thread. */
  setForce(name: string, force: Force<N> | null): void {
    if (force !== null && typeof force !== 'function') {
      throw new GraphError(
        'invalid-argument',
        `A force must be a function or null, but it is ${quote(force)}.`,
      );
    }
    this.withStage(({ layout, pipeline }) => {
      layout.setForce(name, force as Force | null);
      pipeline.invalidate({ asked: 'reheat' });
    });
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.stage?.connect();
    // The stage is made in an update, and one that fell while the element was out of the page made none.
    if (!this.stage) this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stage?.disconnect();
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, oldValue, options);
    if (name === undefined || name === 'strings') return;
    const changed = this[name as keyof this] !== oldValue;
    if (name === 'src' && (changed || this.stage?.source.wantsSrcAgain)) this.stage?.source.touch('src');
    else if (!changed) return;
    else if (name === 'nodesSrc' || READ_OPTIONS.some((option) => option === name))
      this.stage?.source.touch();
    this.settingsChanged = true;
    super.requestUpdate();
  }

  protected override render(): TemplateResult {
    const say = sayWith(this.strings);
    const { stage } = this;
    const counts = { nodes: stage?.scene.nodes.length ?? 0, links: stage?.scene.links.length ?? 0 };
    return html`<div class="frame" tabindex="-1">
      <div class="probe"></div>
      <div class="picture" role="img" aria-label=${say('graph', counts)}></div>
      <div class="overlays">
        ${statusOverlay(stage?.status ?? { loading: true, hasGraph: false }, say)}
        <div class="corners">${problemsOverlay(stage?.problems.all ?? [], say)}</div>
        ${this.hint.render(say)}
      </div>
    </div>`;
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (!this.isConnected) return;
    if (!this.stage) this.createStage();
    else if (this.settingsChanged) this.stage.refresh();
    this.settingsChanged = false;
  }

  private createStage(): void {
    const stage = (this.stage = new Stage({
      element: this as GraphViewAttributes<N, L> as GraphViewAttributes,
      frame: this.renderRoot.querySelector('.frame')!,
      data: () => this.given,
      showHint: () => this.hint.show(),
      statusChanged: () => queueMicrotask(() => this.requestUpdate()),
      applied: () => {
        if (this.wantedSelection === undefined || stage.awaitsGraph) return;
        stage.selection.set(itemsIn(stage.scene, this.wantedSelection, true));
        this.wantedSelection = undefined;
      },
    }));
    stage.connect();
    for (const action of this.early.splice(0)) action(stage);
  }

  private withStage(action: (stage: Stage) => void): void {
    if (this.stage) action(this.stage);
    else this.early.push(action);
  }

  private moveCamera({ x, y, zoom }: Partial<View>, animate: boolean): void {
    const from = this.stage?.presenter.camera.destination ?? this.view;
    const view = {
      x: numberArgument(x ?? from.x, 'x'),
      y: numberArgument(y ?? from.y, 'y'),
      zoom: numberArgument(zoom ?? from.zoom, 'zoom', POSITIVE),
    };
    this.earlyView = view;
    this.withStage(({ presenter: { camera } }) => {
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
}
