/** Turns presses by mouse and touch into drags, for whichever tool claims them. The rest pan the view. */
import { drag, dragEnable, type D3DragEvent } from 'd3-drag';
import { select } from 'd3-selection';
import type { Point } from '../geometry/box.js';
import type { SceneItem } from '../scene/items.js';
import { windowOf } from '../render/dom.js';
import { letThrough } from './let-through.js';
import { isOnControl } from './own-input.js';
import { BUTTONS, pressedOn, type Pointing, type PressEvent } from './pointing.js';
import { CLICK_DISTANCE, Press } from './press.js';

/** Points are in graph coordinates. */
export interface Gesture {
  move(at: Point, event: PressEvent): void;
  end(event: PressEvent): void;
  /** Puts back all that the gesture has changed. */
  cancel(event: PressEvent): void;
}

/** Called when a claimed press has become a drag. It may still decline. */
export type GestureStart = (event: PressEvent) => Gesture | undefined;

/** Claims a press, or gives undefined to leave it to the next tool. */
export type Tool = (item: SceneItem | undefined, from: Point, event: PressEvent) => GestureStart | undefined;

type DragEvent = D3DragEvent<HTMLElement, unknown, unknown>;

export class Dragger {
  /** Earlier ones are asked first. */
  readonly tools: Tool[] = [];
  private current?: { press: Press; start?: GestureStart; gesture?: Gesture; last: PressEvent };

  constructor(private readonly pointing: Pointing) {}

  get active(): boolean {
    return this.current !== undefined;
  }

  /** Binding anew also makes d3 forget the touches that it holds. */
  bind(): void {
    const { surface } = this.pointing.renderer;
    const behavior = drag<HTMLElement, unknown, unknown>()
      .clickDistance(CLICK_DISTANCE)
      .touchable(true)
      .filter((event: MouseEvent) => !event.ctrlKey && !event.button && !isOnControl(event))
      .container(surface)
      .subject(({ sourceEvent, x, y }: DragEvent) => (this.begin(sourceEvent) ? { x, y } : null))
      .on('drag', ({ sourceEvent }: DragEvent) => this.move(sourceEvent))
      .on('end', ({ sourceEvent }: DragEvent) => {
        this.finish(sourceEvent.type === 'touchcancel' ? 'cancel' : 'end');
        this.current = undefined;
      });
    select(surface).call(behavior).style('touch-action', null);
    letThrough(surface, 'drag');
  }

  /** Undoes the drag under way. The rest of its press does nothing. Returns whether there was one. */
  cancel(): boolean {
    return this.finish('cancel');
  }

  /** The same, and lets go of the pointer at once. */
  abandon(): void {
    if (!this.current) return;
    this.cancel();
    this.current = undefined;
    const view = windowOf(this.pointing.renderer.surface);
    dragEnable(view);
    select(view).on('.drag', null);
  }

  private begin(event: PressEvent): boolean {
    if (this.current || ('touches' in event && event.touches.length > 1)) return false;
    const [item, from] = [this.pointing.itemAt(event), this.pointing.pointOf(event)];
    // A press on a button is taken, so that it does not pan, but it drags nothing.
    let start: GestureStart | undefined = pressedOn(event, BUTTONS) ? () => undefined : undefined;
    for (const tool of this.tools) start ??= tool(item, from, event);
    if (start) this.current = { press: new Press(event), start, last: event };
    return start !== undefined;
  }

  private move(event: PressEvent): void {
    const { current } = this;
    if (!current?.press.isDrag(event)) return;
    current.last = event;
    const { start } = current;
    current.start = undefined;
    if (start) current.gesture = start(event);
    current.gesture?.move(this.pointing.pointOf(event), event);
    this.pointing.redraw();
  }

  private finish(how: 'end' | 'cancel'): boolean {
    const { current, pointing } = this;
    const gesture = current?.gesture;
    if (current) current.gesture = current.start = undefined;
    if (!gesture) return false;
    pointing.scene.states.pressed = undefined;
    gesture[how](current.last);
    pointing.redraw();
    return true;
  }
}
