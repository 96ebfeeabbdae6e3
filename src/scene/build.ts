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
import { groupIndices, groupOf, StyleResolver } from './item-style.js';
import type { Renderer } from '../render/renderer.js';
import type { Scene, SceneChange } from './scene.js';
import type { Templates } from '../render/templated/index.js';
import type { ExpressionEnv } from '../templates/item-accessor.js';
import type { GraphViewAttributes } from '../elements/attributes.js';
import type { ReaderFilters } from '../viewer/reader-filters.js';
import type { LayoutCause } from '../layout/run/choose-mode.js';
import type { LayoutController } from '../viewer/layout/layout-controller.js';
import { tableOf, type Accessors } from '../viewer/update/settings.js';

export interface SceneBuilderHost {
  element: GraphViewAttributes;
  scene: Scene;
  renderer: Renderer;
  layout: LayoutController;
  readerFilters: ReaderFilters;
  size(): Size;
}

export interface BuildInput {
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

export class SceneBuilder {
  templates?: Templates;
  /** Loaded for a graph with containers. Without it, all nodes stand side by side. */
  arrangeContainers?: typeof arrangeContainers;
  private groups: Memo<number>;
  /** Set while a node's look bears on nothing else, so that it can be changed by itself. */
  private styles?: StyleResolver;

  constructor(private readonly host: SceneBuilderHost) {
    this.groups = groupIndices(host.scene);
  }

  /** Nothing is drawn while this runs, since the scene is half one state and half the next. */
  *build({ graph, anew, accessors, cause, report }: BuildInput): Steps<StartMode | undefined> {
    const { element, scene, renderer, layout, readerFilters } = this.host;
    scene.ready = false;
    if (graph !== scene.graph) mergeChange(cause, yield* scene.update(graph, anew));
    if (cause.fresh) {
      this.groups = groupIndices(scene);
      readerFilters.reset();
    }

    const size = this.host.size();
    const view = size.width > 0 && size.height > 0 ? size : UNSEEN_SIZE;
    const env: ExpressionEnv = {
      helpers: tableOf(element, 'helpers'),
      filters: tableOf(element, 'filters'),
      defaults: { view, theme: renderer.theme.values.name },
    };
    const { filters, clusterOf } = accessors.filterSettings(env);
    const listed = filterGraph(graph, filters);
    const present: Subgraph = readerFilters.narrow(listed, filters.hideUnlinked);
    yield;
    cause.filtered ||= yield* scene.setVisible(listed, present, clusterOf, !!this.arrangeContainers);

    const hasGroups = scene.all.nodes.some((node) => groupOf(node) !== undefined);
    const styles = new StyleResolver(
      accessors.styleSettings(env),
      renderer.theme,
      this.groups,
      hasGroups,
      report,
    );
    yield* this.style(styles, cause);
    const { templates } = this;
    if (templates) yield* templates.prepare();
    renderer.painter = templates;
    if (this.arrangeContainers)
      yield* this.arrangeContainers({
        scene,
        theme: renderer.theme,
        definitionOf: (node) => this.definitionOf(node),
        *resize(nodes) {
          for (const node of nodes) styles.styleNode(node);
          if (templates) yield* templates.prepareOnly(nodes);
        },
      });
    scene.propagate();

    const settings = accessors.layoutSettings(view, {
      ...env,
      styleOf: ({ id }) => scene.nodeById.get(id)?.style,
    });
    const mode = yield* layout.sync(settings, cause, report);
    const isEntangled =
      accessors.readsItems ||
      scene.nested.length > 0 ||
      templates?.hasSchemas ||
      scene.afterReaderFilters !== scene.all;
    this.styles = isEntangled ? undefined : styles;
    scene.ready = true;
    return mode;
  }

  /** Takes up new fields of a few nodes. Returns false where that needs a whole update. */
  restyle(nodes: readonly SceneNode[]): boolean {
    const { styles, templates } = this;
    const { scene } = this.host;
    if (!styles || nodes.some((node) => node.isContainer || node.cluster)) return false;
    const marksOf = (node: SceneNode): unknown[] => [
      { ...node.style, label: undefined },
      node.shape,
      node.links.map(({ style }) => style),
    ];
    const before = nodes.map(marksOf);
    const resized = nodes.filter((node) => styles.styleNode(node));
    for (const link of nodes.flatMap(({ links }) => links)) styles.styleLink(link);
    if (templates) runAtOnce(templates.prepareOnly(nodes));
    // A new label leaves the overview as it is.
    if (equal(before, nodes.map(marksOf))) scene.labelVersion++;
    else scene.geometryVersion++;
    return resized.length === 0 && !styles.hasComplained;
  }

  private *style(styles: StyleResolver, cause: LayoutCause): Steps {
    const { scene } = this.host;
    yield* each(scene.all.nodes, (node) => {
      node.isContainer =
        !!this.arrangeContainers &&
        (node.children.length > 0 ||
          node.item.container ||
          !!this.templates?.baseDefinition(node)?.isContainer);
      if (styles.styleNode(node)) cause.resized ??= 'data';
    });
    for (const cluster of scene.clusters.list) {
      styles.styleCluster(cluster);
      if (cluster.collapsedNode?.shown) styles.styleNode(cluster.collapsedNode);
    }
    yield* each(scene.all.links, (link) => styles.styleLink(link));
    for (const link of scene.clusters.refreshMergedLinks()) styles.styleLink(link);
  }

  private definitionOf(node: SceneNode): Fields {
    const { definition } = node.item.data;
    return { ...this.templates?.baseDefinition(node), ...(isRecord(definition) && definition) };
  }
}
