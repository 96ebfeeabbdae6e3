/** Takes a scene through one update: what is in it, how each item looks, and what it measures. */
import type { Size } from '../geometry/box.js';
import type { StartMode } from '../layout/types.js';
import type { Fields } from '../model/data.js';
import { filterGraph, type Subgraph } from '../model/filter.js';
import type { Graph } from '../model/graph.js';
import type { Memo } from '../support/memo.js';
import { equal } from '../support/plain.js';
import type { Report } from '../support/problems.js';
import { isBreak, runAtOnce, type Steps } from '../support/slices.js';
import { isRecord } from '../support/value-checks.js';
import type { arrangeContainers } from './containers.js';
import type { SceneNode } from './items.js';
import { groupIndices, groupOf, Stylist } from './item-style.js';
import type { Renderer } from '../render/renderer.js';
import type { Scene, SceneChange } from './scene.js';
import type { Templates } from '../render/templated/index.js';
import type { AccessorSurroundings } from '../templates/item-accessor.js';
import type { GraphViewAttributes } from '../elements/attributes.js';
import type { Explorer } from '../viewer/reader-filters.js';
import type { LayoutCause } from '../layout/run/choose-mode.js';
import type { LayoutController } from '../viewer/layout/layout-controller.js';
import { tableOf, type Accessors } from '../viewer/update/settings.js';

export interface ComposerHost {
  element: GraphViewAttributes;
  scene: Scene;
  renderer: Renderer;
  layout: LayoutController;
  explorer: Explorer;
  size(): Size;
}

export interface Score {
  graph: Graph;
  /** The graph is another one, even where its ids are the same. */
  anew: boolean;
  accessors: Accessors;
  cause: LayoutCause;
  report: Report;
}

/** What the layout takes the view to be while the element is hidden. */
const UNSEEN_SIZE = { width: 900, height: 480 };

export function mergeChange(cause: LayoutCause, change: SceneChange): void {
  for (const key of ['fresh', 'structure', 'moved'] as const) cause[key] ||= change[key];
}

function* each<T>(items: readonly T[], work: (item: T) => void): Steps {
  for (let index = 0; index < items.length; index++) {
    if (isBreak(index)) yield;
    work(items[index]);
  }
}

export class Composer {
  templates?: Templates;
  /** Loaded for a graph with containers. Without it, all nodes stand side by side. */
  arrangeContainers?: typeof arrangeContainers;
  private groups: Memo<number>;
  /** Set while a node's look bears on nothing else, so that it can be changed by itself. */
  private stylist?: Stylist;

  constructor(private readonly host: ComposerHost) {
    this.groups = groupIndices(host.scene);
  }

  /** Nothing is drawn while this runs, since the scene is half one state and half the next. */
  *compose({ graph, anew, accessors, cause, report }: Score): Steps<StartMode | undefined> {
    const { element, scene, renderer, layout, explorer } = this.host;
    scene.ready = false;
    if (graph !== scene.graph) mergeChange(cause, yield* scene.update(graph, anew));
    if (cause.fresh) {
      this.groups = groupIndices(scene);
      explorer.reset();
    }

    const size = this.host.size();
    const view = size.width > 0 && size.height > 0 ? size : UNSEEN_SIZE;
    const around: AccessorSurroundings = {
      helpers: tableOf(element, 'helpers'),
      filters: tableOf(element, 'filters'),
      defaults: { view, theme: renderer.theme.values.name },
    };
    const { filters, clusterOf } = accessors.castSettings(around);
    const listed = filterGraph(graph, filters);
    const present: Subgraph = explorer.narrow(listed, filters.hideUnlinked);
    yield;
    cause.filtered ||= yield* scene.cast(listed, present, clusterOf, !!this.arrangeContainers);

    const hasGroups = scene.all.nodes.some((node) => groupOf(node) !== undefined);
    const stylist = new Stylist(
      accessors.lookSettings(around),
      renderer.theme,
      this.groups,
      hasGroups,
      report,
    );
    yield* this.style(stylist, cause);
    const { templates } = this;
    if (templates) yield* templates.prepare();
    renderer.painter = templates;
    if (this.arrangeContainers)
      yield* this.arrangeContainers({
        scene,
        theme: renderer.theme,
        definitionOf: (node) => this.definitionOf(node),
        *resize(nodes) {
          for (const node of nodes) stylist.styleNode(node);
          if (templates) yield* templates.prepareOnly(nodes);
        },
      });
    scene.propagate();

    const settings = accessors.layoutSettings(view, {
      ...around,
      lookOf: ({ id }) => scene.nodeById.get(id)?.look,
    });
    const mode = yield* layout.sync(settings, cause, report);
    const isEntangled =
      accessors.readsItems || scene.nested.length > 0 || templates?.hasSchemas || scene.present !== scene.all;
    this.stylist = isEntangled ? undefined : stylist;
    scene.ready = true;
    return mode;
  }

  /** Takes up new fields of a few nodes. Returns false where that needs a whole update. */
  restyle(nodes: readonly SceneNode[]): boolean {
    const { stylist, templates } = this;
    const { scene } = this.host;
    if (!stylist || nodes.some((node) => node.isContainer || node.cluster)) return false;
    const marksOf = (node: SceneNode): unknown[] => [
      { ...node.look, label: undefined },
      node.figure,
      node.links.map(({ look }) => look),
    ];
    const before = nodes.map(marksOf);
    const resized = nodes.filter((node) => stylist.styleNode(node));
    for (const link of nodes.flatMap(({ links }) => links)) stylist.styleLink(link);
    if (templates) runAtOnce(templates.prepareOnly(nodes));
    // A new label leaves the overview as it is.
    if (equal(before, nodes.map(marksOf))) scene.lettering++;
    else scene.geometry++;
    return resized.length === 0 && !stylist.hasComplained;
  }

  private *style(stylist: Stylist, cause: LayoutCause): Steps {
    const { scene } = this.host;
    yield* each(scene.all.nodes, (node) => {
      node.isContainer =
        !!this.arrangeContainers &&
        (node.children.length > 0 ||
          node.item.container ||
          !!this.templates?.baseDefinition(node)?.isContainer);
      if (stylist.styleNode(node)) cause.resized ??= 'data';
    });
    for (const cluster of scene.clusters.list) {
      stylist.styleCluster(cluster);
      if (cluster.standIn?.shown) stylist.styleNode(cluster.standIn);
    }
    yield* each(scene.all.links, (link) => stylist.styleLink(link));
    for (const link of scene.clusters.refreshMergedLinks()) stylist.styleLink(link);
  }

  private definitionOf(node: SceneNode): Fields {
    const { definition } = node.item.data;
    return { ...this.templates?.baseDefinition(node), ...(isRecord(definition) && definition) };
  }
}
