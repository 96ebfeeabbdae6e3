/** Draws on a canvas what is too much for SVG, in the same colours. */
import { sizeOf, type Box } from '../../geometry/box.js';
import { MAX_ACTIVE } from '../../scene/culling.js';
import type { ItemStates } from '../../scene/item-states.js';
import type { SceneLink, SceneNode } from '../../scene/items.js';
import { equal } from '../../support/plain.js';
import type { DrawContext } from '../draw-context.js';
import type { Drawn } from './damage.js';
import { describeLinks, describeNodes } from './describe.js';
import { drawLinks, fadeOf } from './links.js';
import { drawNodes } from './nodes.js';
import { PixelBuffer } from './pixel-buffer.js';
import { TiledCanvas, type Area } from './tiled-canvas.js';

/** More links than this are spread over several frames, so that the page stays responsive. */
const LINKS_A_FRAME = 8000;
/** From here on, writing the pixels of specks pays for copying a whole picture. */
const MANY_NODES = 15_000;

export class CanvasLayer {
  private readonly shown = new TiledCanvas();
  readonly element = this.shown.canvas;
  /** In a large graph, the links and the nodes each have a canvas of their own, so that either can change alone. */
  private readonly links = new TiledCanvas<SceneLink>();
  private readonly nodes = new TiledCanvas<SceneNode>();
  private pixels?: PixelBuffer;
  private rest: (() => void)[] = [];
  /** All that every item's pixels depend on. */
  private ground?: unknown;
  private fade = 1;
  /** What was last drawn, and the highlight for which `above` has drawn a part of that again. */
  private drawn?: { input: Parameters<CanvasLayer['draw']>; highlight?: ItemStates['highlight'] };
  private above?: CanvasLayer;

  get finished(): boolean {
    return this.rest.length === 0;
  }

  /** `region` is the part of the graph that the canvas covers. */
  draw(frame: DrawContext, region: Box, nodes: readonly SceneNode[], links: readonly SceneLink[]): void {
    this.drawn = { input: [frame, region, nodes, links] };
    const scale = frame.zoom * Math.min(devicePixelRatio, 2);
    const size = sizeOf(region);
    const area = {
      region,
      scale,
      width: Math.round(size.width * scale),
      height: Math.round(size.height * scale),
    };
    const isLeaf = (node: SceneNode): boolean => !node.size && !node.invisible;
    const leaves = nodes.every(isLeaf) ? nodes : nodes.filter(isLeaf);
    const containers =
      leaves.length < nodes.length ? nodes.filter((node) => node.size && !node.invisible) : [];
    this.pixels = nodes.length > MANY_NODES ? (this.pixels ?? new PixelBuffer()) : undefined;
    const ground = [area, frame.scene.itemScale, frame.theme.version, this.pixels];
    if (!equal(ground, this.ground)) this.links.drawn = this.nodes.drawn = undefined;
    this.ground = ground;
    this.rest = [];
    if (links.length > LINKS_A_FRAME && containers.length === 0)
      return this.drawLargeGraph(frame, area, leaves, links);
    this.links.drawn = this.nodes.drawn = undefined;
    const context = this.shown.begin(area);
    for (const container of containers.sort((a, b) => a.depth - b.depth))
      drawNodes(context, frame, [container]);
    drawLinks(context, frame, links, scale, fadeOf(links, size.width, size.height, scale));
    this.drawLeaves(context, frame, area, leaves);
  }

  /** Adds the next share of the links. */
  drawMore(): void {
    this.rest.shift()?.();
  }

  /** Fades the picture where something stands out. A highlight that is too much for SVG gets a canvas over it. */
  dim({ undimmed, highlight }: ItemStates): void {
    const { element, drawn } = this;
    element.toggleAttribute('data-dimmed', !!undimmed);
    if (!drawn || !undimmed || !highlight || highlight.size <= MAX_ACTIVE) return this.above?.clear();
    const above = (this.above ??= new CanvasLayer());
    if (drawn.highlight === highlight && above.drawn) return;
    drawn.highlight = highlight;
    const [frame, region, nodes, links] = drawn.input;
    const isLit = (item: SceneNode | SceneLink): boolean => undimmed.has(item);
    above.element.style.cssText = element.style.cssText;
    element.after(above.element);
    above.draw(frame, region, nodes.filter(isLit), links.filter(isLit));
    while (!above.finished) above.drawMore();
  }

  /** Takes the canvas out of the page, and gives its memory back. */
  clear(): void {
    this.rest = [];
    this.pixels = this.drawn = this.ground = undefined;
    this.element.remove();
    for (const sheet of [this.shown, this.links, this.nodes]) sheet.clear();
  }

  private drawLeaves(
    context: CanvasRenderingContext2D,
    frame: DrawContext,
    area: Area,
    nodes: readonly SceneNode[],
  ): void {
    this.pixels?.begin(area.width, area.height, { x: area.region.left, y: area.region.top }, area.scale);
    drawNodes(context, frame, nodes, this.pixels);
  }

  private drawLargeGraph(
    frame: DrawContext,
    area: Area,
    nodes: readonly SceneNode[],
    links: readonly SceneLink[],
  ): void {
    const show = (): void => {
      const context = this.shown.begin({ ...area, region: { ...area.region, left: 0, top: 0 }, scale: 1 });
      for (const { canvas } of [this.links, this.nodes]) context.drawImage(canvas, 0, 0);
    };
    let isPainted = false;
    const paintNodes = (some: readonly SceneNode[]): void => {
      isPainted = true;

      this.drawLeaves(this.nodes.context, frame, area, some);
    };
    const paintLinks = (some: SceneLink[]): void => {
      isPainted = true;
      drawLinks(this.links.context, frame, some, area.scale, this.fade);
    };
    const nodesNow = (): Drawn<SceneNode> => describeNodes(frame, area, nodes, this.nodes.linesFor(nodes));
    const linksNow = (): Drawn<SceneLink> | undefined =>
      describeLinks(frame, area, links, this.links.linesFor(links));
    const drawnNodes = this.nodes.drawn && nodesNow();
    const drawnLinks = this.links.drawn && linksNow();
    if (!this.nodes.mend(drawnNodes, MANY_NODES, paintNodes)) {
      this.nodes.begin(area);
      paintNodes(nodes);
      this.nodes.drawn = drawnNodes;
    }
    if (this.links.mend(drawnLinks, 3 * LINKS_A_FRAME, paintLinks)) return isPainted ? show() : undefined;
    const { width, height } = sizeOf(area.region);
    const parts = Math.ceil(links.length / LINKS_A_FRAME);
    this.links.begin(area);
    this.rest = Array.from({ length: parts }, (_, part) => () => {
      if (part === 0) this.fade = fadeOf(links, width, height, area.scale);
      const count = Math.ceil((links.length - part) / parts);
      paintLinks(Array.from({ length: count }, (_, index) => links[part + index * parts]));
      show();
    });
    this.rest.push(() => {
      this.nodes.drawn ??= nodesNow();
      this.links.drawn = linksNow();
    });
    this.drawMore();
  }
}
