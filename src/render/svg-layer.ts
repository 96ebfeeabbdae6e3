/** Keeps the SVG in step with the items that are to be drawn as elements. */
import { arrange, createSvg } from './dom.js';
import type { SceneItem, SceneLink, SceneNode } from './items.js';
import type { PlacedLabels } from './labels.js';
import { LinkView } from './link-view.js';
import { NodeView } from './node-view.js';
import type { Scene } from './scene.js';
import type { Theme } from './theme.js';

/** What one drawing pass works from. */
export interface Frame {
  scene: Scene;
  theme: Theme;
  zoom: number;
}

export class SvgLayer {
  readonly element = createSvg('g', { 'data-layer': 'items' });
  private views = new Map<SceneItem, NodeView | LinkView>();
  private readonly items = new WeakMap<EventTarget, SceneItem>();

  constructor(private readonly onImageError: (node: SceneNode) => void) {}

  draw(frame: Frame, nodes: readonly SceneNode[], links: readonly SceneLink[], labels: PlacedLabels): void {
    const { scene } = frame;
    const views = new Map<SceneItem, NodeView | LinkView>();
    // From the bottom: links, labelled links, nodes, raised links, and nodes that must not be covered.
    const tiers: Element[][] = [[], [], [], [], []];
    const add = (item: SceneItem, tier: number): void => {
      const view = this.views.get(item) ?? this.createView(item);
      view.update(frame, labels.get(item));
      views.set(item, view);
      tiers[tier].push(view.element);
    };
    for (const link of links)
      add(link, scene.selected.has(link) || (link.drawing && link.hasMarkers) ? 3 : labels.has(link) ? 1 : 0);
    for (const node of nodes) add(node, scene.selected.has(node) || labels.get(node)?.covers ? 4 : 2);
    this.views = views;
    const held = scene.pressed ?? scene.hovered;
    arrange(this.element, tiers.flat(), held && views.get(held)?.element);
  }

  /** The item that an event happened on, if it was on its SVG. */
  itemOf(event: Event): SceneItem | undefined {
    for (const target of event.composedPath()) if (this.items.has(target)) return this.items.get(target);
    return undefined;
  }

  private createView(item: SceneItem): NodeView | LinkView {
    const view = item.kind === 'node' ? new NodeView(item, this.onImageError) : new LinkView(item);
    this.items.set(view.element, item);
    return view;
  }
}
