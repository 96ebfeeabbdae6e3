/** Takes a scene through one update: what is in it, how each item looks, and what it measures. */
import { mergeCause, type UpdateCause } from '../layout/run/cause.js';
import { isDiagram, nodeNeedsMarks } from '../model/appearance.js';
import type { Fields } from '../model/data.js';
import { filterGraph, type Filters, type Subgraph } from '../model/filter.js';
import type { Graph, GraphNode } from '../model/graph.js';
import type { Memo } from '../support/memo.js';
import { equal } from '../support/plain.js';
import type { Report } from '../support/problems.js';
import { eachInSteps, runAtOnce, type Steps } from '../support/slices.js';
import { isRecord } from '../support/value-checks.js';
import type { arrangeContainers } from './containers.js';
import type * as Given from './given/index.js';
import type { DiagramSettings } from './diagram-hooks.js';
import { groupIndices, groupOf, StyleResolver, type StyleSettings } from './item-style.js';
import type { ItemSet, SceneNode } from './items.js';
import type * as Large from './large/index.js';
import type { Scene } from './scene.js';
import { takeGraph } from './take-graph.js';
import type { Theme } from './theme.js';

/** What the scene asks of the templates, which need a page to be measured in. */
export interface TemplateMeasurer {
  /** Runs the templates whose inputs have changed, and gives their nodes their shapes. */
  prepare(): Steps;
  /** The same for some nodes, where nothing else has changed. Those that have left the graph are let go. */
  prepareOnly(nodes: readonly SceneNode[]): Steps;
  /** What the node's template gives its `definition`. */
  baseDefinition(node: SceneNode): Fields | undefined;
  /** Whether any template checks payloads, whose problems only a whole pass can put right. */
  readonly hasSchemas: boolean;
  /** Whether `prepareOnly` is enough where nodes and links have come or gone. */
  readonly isPerNode: boolean;
}

export interface BuildInput {
  graph: Graph;
  /** The graph is another one, even where its ids are the same. */
  anew?: boolean;
  filters: Filters;
  /** Called when no node is left from before. */
  onFresh?(): void;
  /** Applies the reader's choices to what the page's filters have left. */
  narrow?(part: Subgraph): Subgraph;
  clusterOf(node: GraphNode): string | undefined;
  styles: StyleSettings;
  diagram?: DiagramSettings;
  /** Whether the layout, a filter or the clusters go by the items' fields. */
  readsItems?: boolean;
  report: Report;
}

export class SceneBuilder {
  templates?: TemplateMeasurer;
  /** Loaded for a graph with containers. Without it, all nodes stand side by side. */
  arrangeContainers?: typeof arrangeContainers;
  /** Loaded for a graph whose data gives positions. */
  given?: typeof Given;
  /** Loaded for a large graph. Without it, every update goes through all items. */
  large?: typeof Large;
  private groups: Memo<number>;
  private hasGroups?: boolean;
  /** The last build has ended, and has shown all nodes and links and nothing else. */
  private wasPlain = false;
  /** Set while a node's style bears on nothing else, so that it can be changed by itself. */
  private styles?: StyleResolver;

  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
  ) {
    this.groups = groupIndices(scene);
  }

  /**
   * It may be abandoned at any yield, and begun again with the same `cause`. The items and the visible set each change
   * in one step, which adds to `cause`. All else is derived from them, and is worked out anew for the scene's `changed` nodes
   * or for all. Returns whether it was for those alone.
   */
  *build(input: BuildInput, cause: UpdateCause): Steps<boolean> {
    const { scene, theme, templates } = this;
    const { graph } = input;
    if (graph !== scene.graph) {
      const change = yield* takeGraph(scene, graph, !!input.anew);
      mergeCause(cause, change);
      if (change.fresh) {
        this.groups = groupIndices(scene);
        input.onFresh?.();
      }
    }

    if (scene.scales) yield* scene.scales.fit(input.styles.accessors, cause.fresh, input.report);
    const byPage = filterGraph(graph, input.filters);
    const byReader = input.narrow?.(byPage) ?? byPage;
    const listed = scene.itemsOf(byPage);
    const visible = byReader === byPage ? listed : scene.itemsOf(byReader);
    yield;
    scene.isDiagram = isDiagram(input.diagram?.layout, graph.layout);
    const isPlain =
      visible === scene.all &&
      !(scene.grouping ?? scene.diagram ?? scene.folds ?? this.arrangeContainers ?? scene.isDiagram);
    const isSmall = !cause.fresh && cause.scope !== 'all' && cause.resized !== 'measured';
    const changed =
      isPlain &&
      this.wasPlain &&
      isSmall &&
      templates?.isPerNode !== false &&
      this.large?.connectChanged(scene);
    if (!changed) {
      this.wasPlain = false;
      const nesting = !!this.arrangeContainers;
      const filtered = scene.setVisible(
        listed,
        visible,
        input.clusterOf,
        nesting,
        input.diagram,
        input.report,
      );
      mergeCause(cause, { filtered });
      yield;
      scene.diagram?.configure(input.diagram ?? {});
      yield* scene.connect();
    }

    const hasGroups = scene.all.nodes.some((node) => groupOf(node) !== undefined);
    if (changed && hasGroups !== this.hasGroups) mergeCause(cause, { scope: 'nodes' });
    this.hasGroups = hasGroups;
    const styles = new StyleResolver(input.styles, theme, this.groups, hasGroups, input.report, scene);
    const { nodes } = (!cause.scope && changed) || scene.all;
    const { links } = (cause.scope !== 'styles' && changed) || scene.all;
    yield* this.style(styles, cause, { nodes, links });
    if (templates)
      yield* changed
        ? templates.prepareOnly([...new Set([...nodes, ...scene.changed])])
        : templates.prepare();
    this.given?.placeByCorners(scene.all.nodes, cause.resized === 'measured');
    if (this.arrangeContainers)
      yield* this.arrangeContainers({
        scene,
        theme,
        definitionOf: (node) => this.definitionOf(node),
        *resize(nodes) {
          for (const node of nodes) styles.styleNode(node);
          if (templates) yield* templates.prepareOnly(nodes);
        },
      });
    scene.propagate();
    scene.diagram?.adopt(input.report);
    const isEntangled =
      input.readsItems ||
      scene.scales ||
      scene.diagram?.hasRoutes ||
      scene.isDiagram ||
      scene.nested.length > 0 ||
      templates?.hasSchemas ||
      visible !== scene.all;
    this.styles = isEntangled ? undefined : styles;
    this.wasPlain = isPlain;
    return !!changed;
  }

  /** Takes up new fields of a few nodes. Returns false where that needs a whole update. */
  restyle(nodes: readonly SceneNode[]): boolean {
    const { scene, styles, templates } = this;
    const needsPass = (node: SceneNode): boolean =>
      node.isContainer || !!node.cluster || nodeNeedsMarks(node.item);
    if (!styles || nodes.some(needsPass)) return false;
    const marksOf = (node: SceneNode): unknown[] => [
      { ...node.style, label: undefined },
      node.shape,
      node.links.map(({ style }) => style),
    ];
    const before = nodes.map(marksOf);
    const resized = nodes.filter((node) => styles.styleNode(node));
    for (const link of nodes.flatMap(({ links }) => links)) styles.styleLink(link);
    if (templates) runAtOnce(templates.prepareOnly(nodes));
    // A new label leaves the canvas as it is.
    if (equal(before, nodes.map(marksOf))) scene.labelVersion++;
    else scene.geometryVersion++;
    return resized.length === 0 && !styles.hasComplained;
  }

  private *style(styles: StyleResolver, cause: UpdateCause, { nodes, links }: ItemSet): Steps {
    const { scene } = this;
    yield* eachInSteps(nodes, (node) => {
      node.isContainer =
        !!this.arrangeContainers &&
        (node.children.length > 0 ||
          node.item.container ||
          !!this.templates?.baseDefinition(node)?.isContainer);
      if (!styles.styleNode(node)) return;
      cause.resized ??= 'data';
      scene.changed.add(node);
    });
    yield* eachInSteps(links, (link) => styles.styleLink(link));
    for (const link of scene.folds?.refreshMergedLinks() ?? []) styles.styleLink(link);
    scene.grouping?.style(styles);
  }

  private definitionOf(node: SceneNode): Fields {
    const { definition } = node.item.data;
    return { ...this.templates?.baseDefinition(node), ...(isRecord(definition) && definition) };
  }
}
