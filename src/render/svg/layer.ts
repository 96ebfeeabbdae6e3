/** Keeps the SVG in step with the items that are to be drawn as elements. */
import { ClusterView } from './cluster.js';
import { arrange, createSvg } from '../dom.js';
import type { SceneItem, SceneNode } from '../../scene/items.js';
import type { PlacedLabels } from '../../scene/labels/candidates.js';
import { LinkView } from './link.js';
import { NodeView } from './node.js';
import type { DrawContext } from '../draw-context.js';

type View = NodeView | LinkView | ClusterView;

/** From the bottom up. */
const enum Tier {
  Hull,
  Container,
  Link,
  LabelledLink,
  Node,
  RaisedLink,
  RaisedNode,
}

function tierOf({ scene }: DrawContext, item: SceneItem, labels: PlacedLabels): Tier {
  if (item.kind === 'cluster') return Tier.Hull;
  const raised = scene.states.isSelected(item) || scene.states.dragged.has(item);
  if (item.kind === 'link') {
    return raised || (item.drawing && item.hasMarkers)
      ? Tier.RaisedLink
      : labels.has(item)
        ? Tier.LabelledLink
        : Tier.Link;
  }
  return item.size ? Tier.Container : raised || labels.get(item)?.covers ? Tier.RaisedNode : Tier.Node;
}

export class SvgLayer {
  readonly element = createSvg('g', { 'data-layer': 'items' });
  private views = new Map<SceneItem, View>();
  private raised = new Set<SceneItem>();
  private topmost = 0;
  private readonly items = new WeakMap<EventTarget, SceneItem>();

  constructor(private readonly onImageError: (node: SceneNode) => void) {}

  /** Items that have no element yet get one only where `mayCreate` says so. Returns whether all have one. */
  draw(
    frame: DrawContext,
    items: Iterable<SceneItem>,
    labels: PlacedLabels,
    mayCreate: (item: SceneItem) => boolean = () => true,
  ): boolean {
    let isWhole = true;
    const views = new Map<SceneItem, View>();
    const tiers: SceneItem[][] = Array.from({ length: Tier.RaisedNode + 1 }, () => []);
    for (const item of items) {
      const view = this.views.get(item) ?? (mayCreate(item) && this.createView(item));
      if (!view) {
        isWhole = false;
        continue;
      }
      view.update(frame, labels.get(item));
      views.set(item, view);
      tiers[tierOf(frame, item, labels)].push(item);
    }
    (tiers[Tier.Container] as SceneNode[]).sort((a, b) => a.depth - b.depth);
    if (!frame.still) this.bringToFront(frame);
    if (this.topmost > 0 || frame.still)
      (tiers[Tier.Node] as SceneNode[]).sort((a, b) => (a.zIndex ?? 0) - (b.zIndex ?? 0));
    this.views = views;
    const { pressed, hovered } = frame.scene.states;
    const elements = tiers.flat().map((item) => views.get(item)!.element);
    const focused = elements.length > 0 && this.element.querySelector(':scope > :focus-within');
    arrange(
      this.element,
      elements,
      views.get(pressed!)?.element ?? (focused || views.get(hovered!)?.element),
    );
    return isWhole;
  }

  /** Makes an element count as part of an item. */
  attach(element: Element, item: SceneItem): void {
    this.items.set(element, item);
  }

  /** The item that an event happened on, if it was on its SVG. */
  itemOf(event: Event): SceneItem | undefined {
    for (const target of event.composedPath()) if (this.items.has(target)) return this.items.get(target);
    return undefined;
  }

  elementOf(item: SceneItem): SVGGElement | undefined {
    return this.views.get(item)?.element;
  }

  /** A node that was dragged or selected stays in front afterwards, so that it is not lost under another. */
  private bringToFront({ scene: { states } }: DrawContext): void {
    const raised = new Set<SceneItem>([...states.selected, ...states.dragged]);
    for (const item of raised)
      if (item.kind === 'node' && !this.raised.has(item)) item.zIndex = ++this.topmost;
    this.raised = raised;
  }

  private createView(item: SceneItem): View {
    const view =
      item.kind === 'node'
        ? new NodeView(item, this.onImageError)
        : item.kind === 'link'
          ? new LinkView(item)
          : new ClusterView(item);
    this.attach(view.element, item);
    return view;
  }
}
