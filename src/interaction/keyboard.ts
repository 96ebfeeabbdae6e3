/** The graph as one tab stop, with keys to go through it. */
import { boxAround, centreOf, encloses, grow, placeBox, type Point } from '../geometry/box.js';
import { visibleBox } from '../geometry/view.js';
import { publicItem, type ItemSet, type SceneCluster, type SceneItem } from '../scene/items.js';
import { routeOf } from '../scene/link-geometry.js';
import type { Scene } from '../scene/scene.js';
import type { Camera } from './camera.js';
import { describe } from './describe.js';
import { actionName, BUTTONS, followLink, type Pointing } from './pointing.js';
import type { Selection } from './selection.js';
import type { Translate } from './strings.js';
import { nextStop, tourOf, type Stop } from './tour.js';
import { queryFlat } from '../render/dom.js';
import { isKeyForContent } from './own-input.js';

export interface KeyboardHost {
  /** The tab stop, and the live region that speaks for it. */
  picture: HTMLElement;
  speaker: HTMLElement;
  pointing: Pointing;
  camera: Camera;
  selection: Selection;
  translate: Translate;
  options(): { noZoom: boolean; noPan: boolean };
  fit(): void;
  toggle(cluster: SceneCluster): void;
  /** Undoes a gesture or leaves a mode. Returns false where there is none. */
  escape(): boolean;
}

/** Takes a key before the built-in ones do, and returns whether it has. */
export type KeyHandler = (event: KeyboardEvent, item: SceneItem | undefined) => boolean;

export const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ZOOMS: Record<string, number> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5, '−': 1 / 1.5, _: 1 / 1.5 };
/** Screen pixels: of one pan, and between the focused item and the edge. */
const PAN_STEP = 80;
const EDGE = 8;

/** The middle of an item, in graph coordinates. */
export function middleOf(scene: Scene, item: SceneItem): Point {
  if (item.kind === 'node') return { x: item.x, y: item.y };
  return item.kind === 'link'
    ? routeOf(scene, item).middle
    : centreOf(scene.features.clusters!.hullOf(item).box);
}

export class Keyboard {
  readonly handlers: KeyHandler[] = [];
  private stop?: Stop;
  private marked = false;
  private byPointer = false;
  private tour?: ItemSet & { items: SceneItem[] };

  constructor(private readonly host: KeyboardHost) {
    const { picture, pointing } = host;
    picture.addEventListener('keydown', (event) => {
      if (isKeyForContent(event))
        return void (event.key === 'Escape' && !event.defaultPrevented && this.focus());
      if (this.handlers.some((handler) => handler(event, this.item)) || this.handle(event))
        event.preventDefault();
    });
    picture.addEventListener(
      'focus',
      () => !this.byPointer && picture.matches(':focus-visible') && this.begin(),
    );
    picture.addEventListener('blur', () => this.mark(undefined));
    picture.addEventListener('contextmenu', (event) => {
      if (
        event.target === picture &&
        !pointing.emit('graph-contextmenu', this.item, new KeyboardEvent('keydown', { key: 'ContextMenu' }))
      )
        event.preventDefault();
    });
  }

  /** The item that the keys act on. A cluster that has been collapsed or opened is still the same one. */
  get item(): SceneItem | undefined {
    const meant = this.stop && publicItem(this.stop.item);
    const item =
      meant?.shown || meant?.kind === 'link'
        ? meant
        : meant && (meant.kind === 'node' ? meant.collapsedInto : meant.collapsedNode);
    return item?.shown ? item : undefined;
  }

  /** Goes on from an item that was pointed at, with no mark until a key is pressed. */
  startFrom(item: SceneItem | undefined): void {
    this.stop = item && { item };
    // A drag keeps the browser from moving the focus, and Escape must reach it.
    this.byPointer = true;
    this.focus();
    this.byPointer = false;
    this.mark(undefined);
  }

  /** Takes up a new state of the scene. */
  refresh(): void {
    const { states } = this.host.pointing.scene;
    const hasFocus = this.host.picture.matches(':focus');
    if (hasFocus && this.marked && (!this.item || states.focused !== this.item)) this.begin();
  }

  focus(): void {
    this.host.picture.focus({ preventScroll: true });
  }

  announce(text: string): void {
    this.host.speaker.textContent = text;
  }

  goTo(stop: Stop): void {
    const { pointing, camera, translate } = this.host;
    const { scene } = pointing;
    const { item } = (this.stop = stop);
    // A mouse that rests on another node must not dim this one.
    scene.states.hovered = undefined;
    this.mark(item);
    this.announce(describe(scene, item, this.buttons().map(actionName), translate));
    const middle = item.kind === 'node' ? { x: item.targetX, y: item.targetY } : middleOf(scene, item);
    const view = camera.destination;
    const body =
      item.kind === 'node'
        ? placeBox(item.geometry.outline.box, middle.x, middle.y, item.style.scale * scene.itemScale)
        : boxAround([middle]);
    if (encloses(grow(visibleBox(view, camera.size), -EDGE / view.zoom), body)) return;
    camera.following = false;
    camera.moveTo({ ...middle, zoom: view.zoom }, true);
  }

  private begin(): void {
    const item = this.item ?? [...this.host.pointing.scene.states.selected][0] ?? this.items()[0];
    if (item && this.host.pointing.scene.ready) this.goTo(item === this.stop?.item ? this.stop : { item });
  }

  private mark(item: SceneItem | undefined): void {
    const { scene, redraw } = this.host.pointing;
    this.marked = item !== undefined;
    this.host.picture.toggleAttribute('data-by-key', this.marked);
    if (scene.states.focused !== item) redraw();
    scene.states.focused = item;
  }

  private items(): SceneItem[] {
    const { nodes, links } = this.host.pointing.scene;
    if (this.tour?.nodes !== nodes || this.tour.links !== links || this.tour.items.length === 0) {
      this.tour = { nodes, links, items: tourOf(this.host.pointing.scene) };
    }
    return this.tour.items;
  }

  private buttons(): Element[] {
    const drawing = this.item?.drawing;
    return drawing ? queryFlat(drawing, BUTTONS).slice(0, 9) : [];
  }

  private handle(event: KeyboardEvent): boolean {
    const { camera, options, pointing, selection } = this.host;
    const { key } = event;
    const { item } = this;
    if (key === 'Escape') {
      if (this.host.escape()) return true;
      const hadSelection = pointing.scene.states.selected.size > 0;
      selection.set([]);
      return hadSelection;
    }
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    if (Object.hasOwn(ZOOMS, key)) {
      if (!options().noZoom)
        camera.zoomBy(ZOOMS[key], item && !options().noPan ? middleOf(pointing.scene, item) : undefined);
    } else if (key === '0') this.host.fit();
    else if (Object.hasOwn(ARROWS, key) && event.shiftKey) {
      const { x, y, zoom } = camera.destination;
      if (options().noPan) return false;
      camera.following = false;
      camera.moveTo(
        { x: x + (ARROWS[key].x * PAN_STEP) / zoom, y: y + (ARROWS[key].y * PAN_STEP) / zoom, zoom },
        true,
      );
    } else if (Object.hasOwn(ARROWS, key)) {
      if (item) this.goTo(nextStop(this.items(), { ...this.stop, item }, key));
      else this.begin();
    } else if (key === 'Home' || key === 'End') {
      const end = this.items().at(key === 'Home' ? 0 : -1);
      if (end) this.goTo({ item: end });
    } else if (item && (key === 'Enter' || key === ' ')) this.activate(item, event);
    else {
      const button = /^[1-9]$/.test(key) && this.buttons()[Number(key) - 1];
      if (!button) return false;
      pointing.emit('graph-action', item, event, actionName(button));
    }
    return true;
  }

  private activate(item: SceneItem, event: KeyboardEvent): void {
    const { pointing, selection } = this.host;
    if (!pointing.emit('graph-click', item, event)) return;
    const meant = publicItem(item);
    if (meant.kind === 'cluster') return this.host.toggle(meant);
    if (event.shiftKey) selection.toggle(item);
    else selection.set([item]);
    this.goTo({ ...this.stop, item });
    if (event.shiftKey) return;
    if (event.key === 'Enter') followLink(meant);
    if (meant.kind === 'node' && event.key === (meant.item.href === undefined ? 'Enter' : ' '))
      pointing.toggle?.(item, event);
  }
}
