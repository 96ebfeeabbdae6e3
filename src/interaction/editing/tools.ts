/** Editing by dragging: links, their ends, sizes and containers. */
import { holds, placeBox, sizeOf, type Point } from '../../geometry/box.js';
import { distance, step } from '../../geometry/vector.js';
import { createSvg, named, setAttributes } from '../../render/dom.js';
import { containerAt, nodeAt } from '../../scene/hit-test.js';
import type { SceneNode } from '../../scene/items.js';
import { routeOf } from '../../scene/link-geometry.js';
import type { Camera } from '../camera.js';
import type { DropHandler } from '../drag-nodes.js';
import type { Gesture, Tool } from '../dragger.js';
import { pressedOn, type Pointing } from '../pointing.js';
import { isTouch } from '../press.js';
import { Guides } from './guides.js';
import type { Aim, End, Operations } from './operations.js';

/** Screen pixels within which the pointer is on an anchor. A finger gets twice that. */
const ANCHOR_REACH = 9;

export class EditTools {
  constructor(
    private readonly pointing: Pointing,
    private readonly camera: Camera,
    private readonly operations: Operations,
  ) {}

  readonly tool: Tool = (item, from, event) => {
    const { operations } = this;
    if (!this.pointing.scene.owns(item)) return undefined;
    const handle = pressedOn(event, '[data-handle]')?.getAttribute('data-handle');
    if (item.kind === 'link') {
      if (!handle) return undefined;
      const fixed = routeOf(this.pointing.scene, item).curve.at(handle === 'source' ? -1 : 0)!;
      return () => this.aim(fixed, operations.reconnect(item, handle as End));
    }
    if (handle === 'resize' || pressedOn(event, '.resize-button')) return () => this.resize(item, from);
    const anchor = this.anchorAt(item, from, event);
    if (handle !== 'link' && !anchor) return undefined;
    return () => this.aim(anchor ?? from, operations.linkFrom(item, anchor?.name || undefined), item);
  };

  /** What a drag of nodes does while editing: it may take them into a container, or out of one. */
  readonly handlerOf = (nodes: SceneNode[]): DropHandler => {
    const { operations } = this;
    const { scene } = this.pointing;
    const carried = new Set(nodes.flatMap((node) => node.family));
    const containers = scene.nodes.filter((node) => node.size && !carried.has(node));
    // Nodes from several containers only move, unless they are taken to one that none of them is in.
    const homes = new Set(nodes.map(({ parent }) => parent));
    let under: SceneNode | undefined = nodes[0]?.parent;
    if (containers.length > 0)
      operations.bar((node) => !node.size || carried.has(node) || operations.fitInto(node, nodes));
    const guides = new Guides(this.pointing, this.camera, carried);
    return {
      align(node, wanted, { altKey }) {
        const place = altKey || operations.grid() ? wanted : guides.align(node, wanted);
        guides.show(node, place);
        return place;
      },
      over: (at) => {
        under = containerAt(containers, at);
        scene.states.target =
          under && !homes.has(under) && operations.fitInto(under, nodes) ? under : undefined;
      },
      dropped: (places) => {
        guides.hide();
        operations.bar();
        if (!places) return;
        if (homes.has(under)) operations.move(places);
        else if (operations.fitInto(under, nodes)) operations.move(places, { container: under });
      },
    };
  };

  private anchorAt(node: SceneNode, at: Point, event: Event): (Point & { name: string }) | undefined {
    const scale = node.style.scale * this.pointing.scene.itemScale;
    const { right, bottom } = node.geometry.outline.box;
    // On a node that is small on screen, anchors must leave something to drag it by.
    const reach = Math.min(
      (ANCHOR_REACH * (isTouch(event) ? 2 : 1)) / this.camera.view.zoom,
      (Math.min(right, bottom) * scale) / 2,
    );
    const anchors = node.geometry.anchors.map((anchor) => ({
      name: anchor.name,
      ...step(node, anchor, scale),
    }));
    const nearest = anchors.sort((a, b) => distance(a, at) - distance(b, at))[0];
    return nearest &&
      (distance(nearest, at) <= reach || (event.type.match(/down|start/) && pressedOn(event, '.anchor')))
      ? nearest
      : undefined;
  }

  /** Draws a line from a fixed point to the pointer, and ends the edit on the node under that. */
  private aim(fixed: Point, aim: Aim, origin?: SceneNode): Gesture {
    const { scene, renderer } = this.pointing;
    const { states } = scene;
    const preview = renderer.tools.appendChild(createSvg('path', named('link-preview')));
    this.operations.bar((node) => node === origin || aim.accepts(node));
    let anchor: (Point & { name: string }) | undefined;
    const cancel = (): void => {
      preview.remove();
      this.operations.bar();
    };
    return {
      move: (at, event) => {
        const { zoom } = this.camera.view;
        const isNear = (node: SceneNode): boolean =>
          holds(placeBox(node.geometry.bounds, node.x, node.y, 1.5 * node.style.scale), at);
        const byAnchor = scene.nodes.find(
          (node) => node.geometry.anchors.length > 0 && isNear(node) && this.anchorAt(node, at, event),
        );
        const node =
          byAnchor ?? nodeAt(scene, scene.nodes, at, zoom, isTouch(event)) ?? containerAt(scene.nodes, at);
        // Letting go inside the container that the link starts in is taken for letting go on the background.
        const isValid =
          node &&
          node !== origin &&
          !states.invalidTargets?.has(node) &&
          (byAnchor || !origin?.lineage.includes(node));
        states.target = isValid ? node : undefined;
        anchor = isValid ? this.anchorAt(node, at, event) : undefined;
        const to = anchor ?? at;
        preview.setAttribute('d', `M${fixed.x},${fixed.y}L${to.x},${to.y}`);
      },
      end: () => {
        const { target } = states;
        cancel();
        if (target) aim.finish(target, anchor?.name || undefined);
      },
      cancel,
    };
  }

  private resize(node: SceneNode, from: Point): Gesture {
    const { operations } = this;
    const { scale } = node.style;
    const start = sizeOf(node.geometry.outline.box);
    const corner = placeBox(node.geometry.outline.box, node.x, node.y, scale);
    const preview = this.pointing.renderer.tools.appendChild(
      createSvg('rect', { ...named('resize-preview'), x: corner.left, y: corner.top }),
    );
    let size = start;
    return {
      move(at) {
        size = operations.allowedSize(node, {
          width: start.width + (at.x - from.x) / scale,
          height: start.height + (at.y - from.y) / scale,
        });
        setAttributes(preview, { width: size.width * scale, height: size.height * scale });
      },
      end() {
        preview.remove();
        operations.resize(node, size);
      },
      cancel: () => preview.remove(),
    };
  }
}
