import type { Point } from '../geometry/box.js';

/** A press that moves under 4 px is a click. */
export const CLICK_DISTANCE = 3.99;

/** Where a mouse or touch event is, in client pixels. */
export function clientPoint(event: MouseEvent | TouchEvent): Point {
  const { clientX, clientY } = 'changedTouches' in event ? event.changedTouches[0] : event;
  return { x: clientX, y: clientY };
}

export function isTouch(event: Event): boolean {
  return event.type.startsWith('touch') || (event as PointerEvent).pointerType === 'touch';
}

/** Tells a click from a drag. Once a press has moved far enough, it stays a drag. */
export class Press {
  private readonly start: Point;
  private dragging = false;

  constructor(event: MouseEvent | TouchEvent) {
    this.start = clientPoint(event);
  }

  isDrag(event: MouseEvent | TouchEvent): boolean {
    const { x, y } = clientPoint(event);
    return (this.dragging ||= Math.hypot(x - this.start.x, y - this.start.y) > CLICK_DISTANCE);
  }
}
