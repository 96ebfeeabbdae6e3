/** Routed links, clusters as boxes, labels with room of their own, and the input and result of layered layouts. */
import type { Box } from '../../../geometry/box.js';
import type { Hull } from '../../../geometry/hull.js';
import { FORCE_PART } from '../../../layout/force/tags/registry.js';
import type { UpdateCause } from '../../../layout/run/cause.js';
import type { PolicyState } from '../../../layout/run/choose-mode.js';
import { diagramMode } from '../../../layout/run/diagram-mode.js';
import type { LayoutInput, LayoutResult, LayoutSettings, StartMode } from '../../../layout/types.js';
import type { Item, Setting } from '../../../model/accessor.js';
import type { GraphNode } from '../../../model/graph.js';
import { hasLayers, type LinkShape, type StoredLayout } from '../../../model/data.js';
import { ProblemList, type Report } from '../../../support/problems.js';
import type { Steps } from '../../../support/slices.js';
import type { DiagramSettings, SceneSettings } from '../../settings.js';
import type { PlacedLabel, SceneCluster, SceneItem, SceneNode } from '../../items.js';
import type { LayoutItems } from '../../layout/input.js';
import type { Scene } from '../../scene.js';
import type { Theme } from '../../theme.js';
import { affectsGeometry, EVERYTHING, type Changes } from '../../update/changes.js';
import type { Feature, PassInput, Updates } from '../../update/step.js';
import { hasCards } from './cards.js';
import { boxHull } from './cluster-boxes.js';
import { extentOf } from './extent.js';
import { describeRefinement } from './force-input.js';
import type { Group } from './groups.js';
import {
  clusterTitle,
  linkLabel,
  MAX_MEASURED,
  nodeLabel,
  nodeLabelBox,
  nodeLabelSize,
  titleSize,
} from './labels.js';
import { markLinkEnds } from './hints.js';
import { describeDiagram } from './layered-input.js';
import { applyResult, clearResult } from './layered-result.js';
import { obstaclesOf } from './obstacles.js';
import { PastResults } from './past-results.js';
import { follow } from './paths.js';
import { Rerouter } from './reroute.js';
import { adoptDrawing, storeDrawing } from './storage.js';

/** Past this many nodes, links that no layout has routed are direct. */
const MAX_NODES = 3000;
/** Past this many links, those between cards are direct unless the page asks for routes. */
const MAX_CARD_LINKS = 1000;
const MAX_LINK_WEIGHT = 4;
/** In pixels. A wider link keeps its width until it would look thinner than this. */
const THIN_LINK = 1.25;

function usualShape(layout: DiagramSettings['layout']): LinkShape {
  return layout === 'tree' ? 'orthogonal' : layout === 'layered' ? 'smooth' : 'straight';
}

export default class Routing implements Feature {
  /** The layout places all that is drawn, sizes the containers, and makes room for labels. */
  isLayered = false;
  hasBoxes = false;
  hasRoutes = false;
  /** Links go round cards or boxes in a layout that makes no routes itself. */
  hasCards = false;
  /** The page or the data asks for routes, which are not just the default for cards. */
  needsPixels = false;
  /** The route of a link that has a `path`. */
  readonly follow = follow;
  private settings: SceneSettings = {};
  private shape: LinkShape = 'straight';
  private avoids = false;
  private adopted?: { layout?: StoredLayout; problems: ProblemList };
  private readonly groups = new WeakMap<LayoutInput, Group[]>();
  private readonly past = new PastResults();
  private readonly rerouter: Rerouter;

  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
  ) {
    this.rerouter = new Rerouter(scene, theme);
  }

  *filter({ scene, settings }: PassInput): Updates {
    const isLayered = hasLayers(settings.layout);
    const shape = settings.linkShape ?? usualShape(settings.layout);
    // A layered layout answers a change of any label or size.
    if (isLayered || this.isLayered) yield EVERYTHING;
    if (this.isLayered && !isLayered) clearResult(scene);
    if (shape !== this.shape) this.clearPaths();
    this.hasBoxes = (settings.clusterShape ?? (isLayered ? 'box' : 'hull')) === 'box';
    this.settings = settings;
    this.isLayered = isLayered;
    this.shape = shape;
  }

  /** Decides whether links are routed, now that the nodes have been measured. */
  *place(): Updates {
    const { scene, isLayered, shape } = this;
    const { linkRouting, density = 1 } = this.settings;
    const isAround = linkRouting
      ? linkRouting === 'around'
      : isLayered || shape === 'orthogonal' || scene.nested.length > 0 || !!scene.graph.layout?.routes;
    // A route cannot pass nodes that keep their size on screen, so a page that asks for those keeps its direct links.
    const mayAvoid = isAround || (!linkRouting && density === 1 && scene.links.length <= MAX_CARD_LINKS);
    const isSmall = scene.nodes.length <= MAX_NODES;
    const cards = mayAvoid && isSmall && !isLayered && hasCards(scene);
    const avoids = isAround || cards;
    if (avoids !== this.avoids) this.clearPaths();
    yield { restyled: avoids !== this.avoids || cards !== this.hasCards };
    this.hasRoutes = (avoids || shape === 'orthogonal') && (isLayered || isSmall);
    this.needsPixels = this.hasRoutes && (isAround || shape === 'orthogonal');
    this.hasCards = cards;
    this.avoids = avoids;
  }

  /** Takes the routes that the graph was stored with, now that its nodes have their positions and sizes. */
  *finish({ report }: PassInput, changes: Changes): Updates {
    const { opened } = changes;
    const { layout } = this.scene.graph;
    // A new colour of a node leaves all routes as they are.
    if (affectsGeometry({ ...changes, restyled: !!changes.links?.size })) this.rerouter.isCurrent = false;
    if (opened) this.remove();
    if (opened || layout !== this.adopted?.layout) {
      this.scene.geometryVersion++;
      this.rerouter.isCurrent = false;
      yield { restyled: true };
      this.adopted = { layout, problems: new ProblemList() };
      const fits =
        layout && (this.isLayered ? layout.name === this.settings.layout : !hasLayers(layout.name));
      if (fits) adoptDrawing(this.scene, layout, this.isLayered, this.adopted.problems.report);
      const shape = layout?.linkShape ?? usualShape(this.settings.layout);
      if (fits && shape !== this.shape)
        for (const link of this.scene.links) link.path = link.laidOut = undefined;
    }
    if (!this.hasRoutes) this.clearPaths();
    markLinkEnds(this.scene, this.isLayered ? layout : undefined, report);
    this.adopted?.problems.all.forEach(report);
  }

  remove(): void {
    const { all, links } = this.scene;
    clearResult(this.scene);
    for (const link of [...all.links, ...links]) link.path = link.ends = undefined;
    for (const node of all.nodes) node.home = node.dragged = undefined;
  }

  /** What the force layout takes if the page sets nothing. */
  forceDefaults(): Record<string, Setting> {
    // A node's links need lanes between it and its neighbours, and so do their labels.
    const evaluate = (item: Item): number => 12 + 5 * Math.sqrt(Math.min((item as GraphNode).degree, 100));
    return this.scene.isDiagram && !this.isLayered ? { collidePadding: { where: 'padding', evaluate } } : {};
  }

  /** Asks the force layout to make room for links between cards, and for clusters. */
  describeForces(items: LayoutItems, input: LayoutInput): void {
    if (!this.isLayered && (this.hasCards || this.hasBoxes) && FORCE_PART.value)
      describeRefinement(this.scene, this.theme, items, input, this.hasCards);
  }

  /** How many times their width links are drawn, so that they do not fade to hairlines between cards. */
  linkWeight(zoom: number, width: number): number {
    if (!this.hasCards) return 1;
    // In steps, since each new weight has all links drawn anew.
    const weight = Math.min(2 ** (Math.floor(-3 * Math.log2(zoom)) / 3), MAX_LINK_WEIGHT);
    return Math.max(1, weight * Math.min(1, THIN_LINK / width));
  }

  /** What the stored format needs to draw the same routes and boxes. Undefined if all links are direct. */
  store(): Partial<StoredLayout> | undefined {
    const { direction, linkShape } = this.settings;
    const drawing = storeDrawing(this.scene);
    if (!this.isLayered && !drawing.routes) return undefined;
    return { ...(direction && { direction }), ...(linkShape && { linkShape }), ...drawing };
  }

  /** A cluster's outline, given its plain hull. */
  hullOf(cluster: SceneCluster, hull: Hull, final: boolean): Hull {
    return this.hasBoxes ? boxHull(cluster, hull, titleSize(cluster, this.theme), final) : hull;
  }

  /** The position of a label that has room of its own. */
  labelOf(item: SceneItem, zoom: number): PlacedLabel | undefined {
    const context = { scene: this.scene, theme: this.theme, zoom };
    if (item.kind === 'cluster') return this.hasBoxes ? clusterTitle(context, item) : undefined;
    // A file that places a label has made room for it.
    if (item.kind === 'link')
      return this.labelsHaveRoom || (item.path && item.laidOut?.label) ? linkLabel(context, item) : undefined;
    return this.isLayered ? nodeLabel(context, item, this.isSideways) : undefined;
  }

  /** The box around all nodes, links and labels, at the nodes' targets. */
  extent(): Box {
    return extentOf(this.scene, this.theme, this.isSideways);
  }

  *describe(items: LayoutItems, input: LayoutInput, settings: LayoutSettings, report: Report): Steps {
    input.linkShape = this.shape;
    this.groups.set(input, yield* describeDiagram(this.scene, this.theme, items, input, settings, report));
  }

  /** Amends the mode that any layout would take. */
  chooseMode(
    mode: StartMode | undefined,
    state: PolicyState,
    input: LayoutInput,
    cause: UpdateCause,
  ): StartMode | undefined {
    if (!this.isLayered) return mode;
    const chosen = diagramMode(
      mode,
      state,
      input,
      cause,
      this.scene.all.nodes.some(({ home }) => home),
    );
    if (chosen && chosen !== 'hold') state.asGiven = false;
    if (chosen === 'fresh') input.dragged = undefined;
    return chosen;
  }

  /** Takes a layout's result. Returns whether containers have new sizes, and need another pass. */
  apply(items: LayoutItems, input: LayoutInput, result: LayoutResult, held: ReadonlySet<SceneNode>): boolean {
    if (!result.routes || !this.groups.has(input)) return false;
    this.rerouter.isCurrent = false;
    this.past.add({ items, input }, result);
    applyResult(this.scene, items, this.groups.get(input)!, input, result, held);
    if (!this.avoids) this.clearPaths();
    return items.nodes.some(({ size }) => size);
  }

  /** The result that these items had before, if nothing but filters has changed since. */
  recall(items: LayoutItems, input: LayoutInput, cause: UpdateCause): LayoutResult | undefined {
    if (cause.fresh || cause.structure || cause.settings || cause.asked || cause.moved || cause.opened)
      this.past.clear();
    return cause.filtered && this.isLayered ? this.past.find({ items, input }) : undefined;
  }

  /** Routes the links that are no longer clear. With `onlyMoved`, nothing else has changed since the last time. */
  *route(onlyMoved: boolean): Steps {
    const { scene, theme, avoids, isLayered } = this;
    if (!this.hasRoutes || scene.unit !== 1) return this.clearPaths();
    const obstacles = obstaclesOf(scene, (node) => {
      const size = isLayered && scene.nodes.length <= MAX_MEASURED && nodeLabelSize(node, theme);
      return size ? nodeLabelBox(node, size, this.isSideways) : undefined;
    });
    yield;
    const clearsLabels = this.labelsHaveRoom && scene.links.length <= MAX_MEASURED;
    // In a large tree with every node in its place, looking for obstacles costs much and finds none.
    const trustsLayout =
      this.settings.layout === 'tree' &&
      scene.links.length > MAX_MEASURED &&
      scene.nodes.every(({ dragged, fx, fy, size }) => !dragged && !size && (fx ?? fy) === undefined);
    const hasChanged = yield* this.rerouter.update(obstacles, {
      shape: this.settings.linkShape ?? (isLayered ? this.shape : 'smooth'),
      avoids,
      isRoomy: this.hasCards,
      clearsLabels,
      trustsLayout,
      onlyMoved,
    });
    if (hasChanged) scene.geometryVersion++;
  }

  clearPaths(): void {
    this.rerouter.isCurrent = false;
    for (const link of this.scene.links) if (link.path) link.path = undefined;
  }

  /** Returns a function that puts back the present routes and boxes. */
  snapshot(): () => void {
    const { scene } = this;
    const links = new Map(scene.links.map(({ id, laidOut, path }) => [id, { laidOut, path }]));
    const nodes = new Map(
      scene.nodes.map(({ id, laidOutSize, home, dragged }) => [id, { laidOutSize, home, dragged }]),
    );
    const margins = scene.clusters.open.map((cluster) => [cluster, cluster.margins] as const);
    return () => {
      this.rerouter.isCurrent = false;
      for (const link of [...scene.all.links, ...scene.links]) Object.assign(link, links.get(link.id));
      for (const node of scene.all.nodes) Object.assign(node, nodes.get(node.id));
      for (const [cluster, own] of margins) cluster.margins = own;
    };
  }

  private get labelsHaveRoom(): boolean {
    return this.scene.isDiagram || (this.hasCards && this.scene.unit === 1);
  }

  private get isSideways(): boolean {
    return this.settings.direction === 'right' || this.settings.direction === 'left';
  }
}

declare module '../../scene.js' {
  interface ActiveFeatures {
    routing?: Routing;
  }
}
