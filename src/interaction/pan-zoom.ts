/** Moves the camera by mouse, wheel and touch, while leaving the page free to scroll. */
import { dragEnable } from 'd3-drag';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomBehavior } from 'd3-zoom';
import { clamp } from '../geometry/box.js';
import { toScreen } from '../geometry/view.js';
import { lineage, windowOf } from '../render/dom.js';
import type { Camera } from './camera.js';
import { letThrough } from './let-through.js';
import { isOnControl } from './own-input.js';
import { CLICK_DISTANCE, clientPoint, Press } from './press.js';
import type { Viewport } from './viewport.js';

export interface PanZoomOptions {
  wheel: 'modifier' | 'zoom';
  noZoom: boolean;
  noPan: boolean;
}

export interface PanZoomHost {
  surface: HTMLElement;
  camera: Camera;
  viewport: Viewport;
  options(): PanZoomOptions;
  /** Whether a tool has claimed the press. */
  isDragging(): boolean;
  /** The wheel was turned without the key that makes it zoom. */
  showHint(): void;
  /** A gesture has ended. */
  released(): void;
}

/** In powers of two for each pixel, line or page that the wheel reports. */
const WHEEL_RATES = [0.002, 0.05, 1];
/** A trackpad's pinch comes as small wheel steps with Ctrl down, and a mouse's notch as one large one. */
const PINCH_BOOST = 5;
const LARGEST_WHEEL_STEP = 0.4;

function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  return clamp(
    -deltaY * WHEEL_RATES[deltaMode] * (ctrlKey ? PINCH_BOOST : 1),
    -LARGEST_WHEEL_STEP,
    LARGEST_WHEEL_STEP,
  );
}

function canScroll(element: Element): boolean {
  const scrolls =
    element === element.ownerDocument.scrollingElement ||
    /auto|scroll/.test(getComputedStyle(element).overflowY);
  return scrolls && element.scrollHeight > element.clientHeight + 1;
}

/** Whether anything around an element scrolls. A page of another origin around its frame is taken to. */
function isInScroller(element: Element): boolean {
  const view = element.ownerDocument.defaultView!;
  if ([...lineage(element)].some(canScroll)) return true;
  return view.parent !== view && (!view.frameElement || isInScroller(view.frameElement));
}

export class PanZoom {
  private readonly behavior: ZoomBehavior<HTMLElement, unknown>;
  private press?: Press;
  private byMouse = false;
  /** d3 works in client pixels, of which CSS may make this many for each of the element's own. */
  private scale = 1;
  /** One finger on the background, whose first move has yet to show whether it is for us or for the page. */
  private swipe?: { x: number; y: number; owner?: 'graph' | 'page' };

  constructor(private readonly host: PanZoomHost) {
    this.behavior = zoom<HTMLElement, unknown>()
      .clickDistance(CLICK_DISTANCE)
      .touchable(true)
      .wheelDelta(wheelDelta)
      .filter((event: MouseEvent | TouchEvent) => this.accepts(event))
      .on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => this.follow(event))
      .on('end', () => this.release());
    host.surface.addEventListener('touchmove', this.routeSwipe, { capture: true, passive: true });
  }

  /** Listeners run in the order in which they were bound, and a drag must get the first look. */
  bind(): void {
    select(this.host.surface).call(this.behavior).on('dblclick.zoom', null);
    letThrough(this.host.surface, 'zoom');
  }

  /** Ends a pan before its button has been let go. */
  cancel(): void {
    if (this.byMouse) {
      const view = windowOf(this.host.surface);
      dragEnable(view);
      select(view).on('.zoom', null);
      select(this.host.surface).property('__zooming', null);
    }
    this.release();
  }

  private release(): void {
    this.byMouse = false;
    this.swipe = undefined;
    if (!this.host.camera.held) return;
    this.host.camera.held = false;
    this.host.released();
  }

  private accepts(event: MouseEvent | TouchEvent): boolean {
    const { camera, surface } = this.host;
    const { wheel, noZoom, noPan } = this.host.options();
    // With Ctrl, the wheel would zoom the page, which no content wants.
    if (isOnControl(event) && !(event.type === 'wheel' && event.ctrlKey)) return false;
    if (event.type === 'wheel') {
      if (noZoom) return false;
      if (wheel !== 'zoom' && !event.ctrlKey && !event.metaKey) {
        this.host.showHint();
        return false;
      }
      // Also at the end of the zoom range, where d3 would let the browser zoom the page.
      event.preventDefault();
      this.press = undefined;
    } else if ('touches' in event) {
      if (noPan && noZoom) return false;
      const single = event.touches.length === 1;
      this.swipe = single ? clientPoint(event) : undefined;
      this.press = single ? new Press(event) : undefined;
    } else {
      if (noPan || event.button !== 0 || event.ctrlKey || this.host.isDragging()) return false;
      this.press = new Press(event);
      this.byMouse = true;
    }
    // The camera is the truth, and d3 is told of it as each gesture begins.
    const { view, size } = camera;
    const scale = (this.scale = this.host.viewport.scale);
    const origin = toScreen(view, size, { x: 0, y: 0 });
    select(surface).property(
      '__zoom',
      zoomIdentity.scale(scale).translate(origin.x, origin.y).scale(view.zoom),
    );
    const [least, most] = noZoom ? [view.zoom, view.zoom] : [camera.minZoom, camera.maxZoom];
    this.behavior.scaleExtent([least * scale, most * scale]);
    return true;
  }

  private follow({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>): void {
    const { camera } = this.host;
    if (this.press && !this.press.isDrag(sourceEvent)) return;
    const [x, y] = transform.invert([
      (camera.size.width * this.scale) / 2,
      (camera.size.height * this.scale) / 2,
    ]);
    camera.following = false;
    camera.held = true;
    camera.moveTo({
      ...(this.host.options().noPan ? camera.view : { x, y }),
      zoom: transform.k / this.scale,
    });
  }

  /** A swipe that starts upward or downward scrolls the page, if that can scroll. d3 then sees no more of it. */
  private readonly routeSwipe = (event: TouchEvent): void => {
    const { swipe } = this;
    if (!swipe || event.touches.length !== 1) return;
    if (!swipe.owner) {
      const { x, y } = clientPoint(event);
      const { wheel, noPan } = this.host.options();
      const upright = Math.abs(y - swipe.y) > Math.abs(x - swipe.x);
      const forPage = noPan || (upright && wheel !== 'zoom' && isInScroller(this.host.surface));
      swipe.owner = forPage ? 'page' : 'graph';
    }
    if (swipe.owner === 'page') event.stopImmediatePropagation();
  };
}
