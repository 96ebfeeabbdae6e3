/** The small grips on the hovered and the selected item, by which it is linked, reconnected and resized. */
import type { Point } from '../../geometry/box.js';
import { arrange, createSvg } from '../../render/dom.js';
import type { SceneLink, SceneNode } from '../../scene/items.js';
import { routeOf } from '../../scene/link-geometry.js';
import type { Pointing } from '../pointing.js';
import type { Operations } from './operations.js';

type Grip = 'link' | 'resize' | 'source' | 'target';

/** In screen pixels. The grip stands off a node by less than its reach, so that the pointer never leaves both. */
const RADIUS = 5;
const REACH = 10;
const STAND_OFF = 9;
/** From the centre of a node that is tiny on screen, which must leave room to drag it by. */
const MIN_DISTANCE = 13;

export class Handles {
  private readonly layer = createSvg('g');
  private shown = new Map<string, SVGGElement>();

  constructor(
    private readonly pointing: Pointing,
    private readonly operations: Operations,
  ) {
    pointing.renderer.tools.append(this.layer);
  }

  draw(zoom: number): void {
    const { scene, renderer } = this.pointing;
    const { hovered, pressed, selected, dragged } = scene.states;
    const wanted = [
      selected.size === 1 ? [...selected][0] : undefined,
      hovered?.kind === 'node' ? hovered : undefined,
      pressed?.kind === 'node' && this.isHeld(pressed) ? pressed : undefined,
    ];
    const items = new Set(dragged.size > 0 ? [] : wanted.filter((item) => scene.owns(item)));
    const shown = new Map<string, SVGGElement>();
    for (const item of items) {
      for (const [grip, { x, y }] of item.shown && item.placed ? this.gripsOf(item, zoom) : []) {
        const key = `${grip} ${item.id}`;
        const handle = this.shown.get(key) ?? createHandle(grip);
        handle.setAttribute('transform', `translate(${x},${y}) scale(${1 / zoom})`);
        renderer.items.attach(handle, item);
        shown.set(key, handle);
      }
    }
    this.shown = shown;
    arrange(this.layer, [...shown.values()]);
  }

  remove(): void {
    this.layer.remove();
  }

  private isHeld({ id }: SceneNode): boolean {
    return this.shown.has(`link ${id}`) || this.shown.has(`resize ${id}`);
  }

  private gripsOf(item: SceneNode | SceneLink, zoom: number): [Grip, Point][] {
    const { scene } = this.pointing;
    if (item.kind === 'link') {
      const { curve } = routeOf(scene, item);
      return [['source', curve[0]], ['target', curve.at(-1)!]]; // prettier-ignore
    }
    const scale = item.style.scale * scene.itemScale;
    const [right, bottom] = [
      item.x + item.geometry.outline.box.right * scale,
      item.y + item.geometry.outline.box.bottom * scale,
    ];
    const grips: [Grip, Point][] = [];
    if (item.geometry.anchors.length === 0)
      grips.push([
        'link',
        { x: Math.max(right + STAND_OFF / zoom, item.x + MIN_DISTANCE / zoom), y: item.y },
      ]);
    if (!item.drawing && this.operations.canResize(item)) grips.push(['resize', { x: right, y: bottom }]);
    return grips;
  }
}

function createHandle(grip: Grip): SVGGElement {
  const part = `handle handle-${grip}`;
  const mark =
    grip === 'resize'
      ? createSvg('rect', { part, x: -4, y: -4, width: 8, height: 8 })
      : createSvg('circle', { part, r: RADIUS });
  return createSvg(
    'g',
    { 'data-handle': grip },
    createSvg('circle', { r: REACH, fill: 'transparent' }),
    mark,
  );
}
