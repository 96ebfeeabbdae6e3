/** Drags nodes by mouse and touch. */
import { drag, dragEnable, type D3DragEvent } from 'd3-drag';
import { select } from 'd3-selection';
import type { Point } from '../geometry/box.js';
import type { SceneNode } from '../render/items.js';
import { actionOf, type Pointing } from './pointing.js';
import { CLICK_DISTANCE, Press } from './press.js';

export interface DragActions {
  enabled(): boolean;
  hold(node: SceneNode, at: Point): void;
  drop(nodes: SceneNode[]): void;
}

interface Gesture {
  node: SceneNode;
  press: Press;
  /** Where the press was, in graph coordinates. */
  from: Point;
  /** Where each dragged node was. Set once the press has become a drag; empty if the page refused that. */
  origins?: Map<SceneNode, Point>;
  last: MouseEvent | TouchEvent;
}

type DragEvent = D3DragEvent<SVGSVGElement, unknown, unknown>;

export class NodeDrag {
  private gesture?: Gesture;

  constructor(
    private readonly pointing: Pointing,
    private readonly actions: DragActions,
  ) {}

  get active(): boolean {
    return this.gesture !== undefined;
  }

  /** Binding anew also makes d3 forget the touches that it holds. */
  bind(): void {
    const { surface } = this.pointing;
    const behavior = drag<SVGSVGElement, unknown, unknown>()
      .clickDistance(CLICK_DISTANCE)
      .touchable(true)
      .container(surface)
      .subject(({ sourceEvent, x, y }: DragEvent) => (this.begin(sourceEvent) ? { x, y } : null))
      .on('drag', ({ sourceEvent }: DragEvent) => this.move(sourceEvent))
      .on('end', () => this.end());
    select(surface).call(behavior).style('touch-action', null);
  }

  /** Ends a drag before its pointer has let go. */
  cancel(): void {
    if (!this.gesture) return;
    dragEnable(window);
    select(window).on('.drag', null);
    this.end();
  }

  private begin(event: MouseEvent | TouchEvent): boolean {
    if (this.gesture || ('touches' in event && event.touches.length > 1)) return false;
    const node = this.pointing.itemAt(event);
    const isButton = actionOf(event) !== undefined;
    if (node?.kind !== 'node' || (!isButton && !this.actions.enabled())) return false;
    // A press on a button is taken, so that it does not pan, but it drags nothing.
    const origins = isButton ? new Map() : undefined;
    this.gesture = {
      node,
      press: new Press(event),
      from: this.pointing.pointOf(event),
      origins,
      last: event,
    };
    return true;
  }

  private move(event: MouseEvent | TouchEvent): void {
    const { gesture, pointing } = this;
    if (!gesture?.press.isDrag(event)) return;
    const { scene } = pointing;
    gesture.last = event;
    if (!gesture.origins) {
      const nodes = scene.selected.has(gesture.node)
        ? [...scene.selected].filter((item) => item.kind === 'node')
        : [gesture.node];
      const allowed = pointing.emit('graph-dragstart', gesture.node, event);
      gesture.origins = new Map(allowed ? nodes.map((node) => [node, { x: node.x, y: node.y }]) : []);
      for (const node of gesture.origins.keys()) scene.dragged.add(node);
    }
    if (gesture.origins.size === 0 || !pointing.emit('graph-drag', gesture.node, event)) return;
    const at = pointing.pointOf(event);
    for (const [node, origin] of gesture.origins) {
      if (scene.has(node))
        this.actions.hold(node, { x: origin.x + at.x - gesture.from.x, y: origin.y + at.y - gesture.from.y });
    }
  }

  private end(): void {
    const { gesture, pointing } = this;
    this.gesture = undefined;
    if (!gesture?.origins?.size) return;
    const { scene } = pointing;
    scene.dragged.clear();
    scene.pressed = undefined;
    this.actions.drop([...gesture.origins.keys()].filter((node) => scene.has(node)));
    pointing.emit('graph-dragend', gesture.node, gesture.last);
    pointing.redraw();
  }
}
