/** What part of the graph is shown, and where that is heading. */
import { clamp, type Size } from '../geometry/box.js';
import type { View } from '../geometry/view.js';
import { ARRIVED } from '../render/easing.js';

const [MIN_ZOOM, MAX_ZOOM] = [0.01, 10];

export class Camera {
  view: View = { x: 0, y: 0, zoom: 1 };
  size: Size = { width: 0, height: 0 };
  /** The limits that the page has set. */
  limits: { minZoom?: number; maxZoom?: number } = {};
  /** The scene's unit, and a zoom at which all of it shows with room to spare. */
  unit = 1;
  overview = Infinity;
  /** Until the user or the page moves it, the camera keeps the graph fitted. */
  following = true;
  /** A finger, a button or the wheel is moving it now. */
  held = false;
  private target?: View;

  constructor(private readonly changed: () => void) {}

  get minZoom(): number {
    return this.limits.minZoom ?? Math.min(MIN_ZOOM, this.overview, this.maxZoom);
  }

  /** Positions on a small scale need a large zoom before their marks have any size. */
  get maxZoom(): number {
    return (this.limits.maxZoom ?? Math.max(MAX_ZOOM, this.limits.minZoom ?? 1)) / Math.min(1, this.unit);
  }

  /** False while the element is hidden. */
  get visible(): boolean {
    return this.size.width > 0 && this.size.height > 0;
  }

  get moving(): boolean {
    return this.held || this.target !== undefined;
  }

  /** The view once any movement is over. */
  get destination(): View {
    return this.target ?? this.view;
  }

  moveTo(view: View, animate = false): void {
    const limited = { x: view.x, y: view.y, zoom: clamp(view.zoom, this.minZoom, this.maxZoom) };
    this.target = animate ? limited : undefined;
    if (!animate) this.view = limited;
    this.changed();
  }

  /** Zooms by a factor, keeping a graph point where it is on screen. */
  zoomBy(factor: number, about = this.destination as { x: number; y: number }): void {
    const from = this.destination;
    const zoom = clamp(from.zoom * factor, this.minZoom, this.maxZoom);
    const pull = from.zoom / zoom;
    this.following = false;
    this.moveTo(
      { x: about.x + (from.x - about.x) * pull, y: about.y + (from.y - about.y) * pull, zoom },
      true,
    );
  }

  /** Goes a share of the way. Returns whether there is further to go. */
  ease(share: number): boolean {
    const { view, target, size } = this;
    if (!target) return false;
    // Easing the width in view, and not the zoom, keeps the point that is zoomed about still.
    const zoom = 1 / (1 / view.zoom + (1 / target.zoom - 1 / view.zoom) * share);
    const next = { x: view.x + (target.x - view.x) * share, y: view.y + (target.y - view.y) * share, zoom };
    const way =
      Math.hypot(target.x - next.x, target.y - next.y) * zoom +
      (Math.abs(target.zoom / zoom - 1) * size.width) / 2;
    this.view = way < ARRIVED ? target : next;
    if (way < ARRIVED) this.target = undefined;
    return this.target !== undefined;
  }
}
