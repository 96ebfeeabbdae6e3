/** Shows an item's tooltip on hover, on keyboard focus and on a long press. */
import { css, html } from 'lit';
import { clamp, placeBox, type Point } from '../geometry/box.js';
import { middleOf } from '../interaction/keyboard.js';
import { isTouch, Press } from '../interaction/press.js';
import { publicItem, type SceneItem } from '../scene/items.js';
import type { Overlay, OverlayHost } from './types.js';
import { isA, windowOf } from '../render/dom.js';
import { MARKUP } from './markup-part.js';

/** Somewhat less than the browser's own long press, which would take the touch away. */
const LONG_PRESS_MS = 400;
/** Pixels from the item, and from the edge of the viewport. */
const GAP = 8;

export const styles = css`
  :where(.overlays) .tooltip {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    max-width: min(320px, (100vw - ${2 * GAP}px) / var(--_zoom, 1));
    max-height: calc((100vh - ${2 * GAP}px) / var(--_zoom, 1));
    margin: 0;
    padding: 7px 10px;
    contain: paint;
    overflow: hidden;
    overflow-wrap: anywhere;
    box-shadow: 0 4px 14px #00000026;
  }
  :where(:host > .frame) > .overlays .tooltip {
    pointer-events: none;
  }
  :where(.overlays) .tooltip > span {
    white-space: pre-line;
  }
  :where(.overlays) .tooltip > strong {
    display: block;
  }
  :where(.overlays) .tooltip :is(p, ul, ol, dl, h1, h2, h3, h4, h5, h6) {
    margin: 3px 0;
    font-size: inherit;
  }
  :where(.overlays) .tooltip img {
    max-width: 100%;
  }
  :where(.overlays) .tooltip a {
    color: inherit;
  }
`;

function textElement(tag: string, textContent: string | undefined): HTMLElement[] {
  return textContent ? [Object.assign(document.createElement(tag), { textContent })] : [];
}

async function contentOf(host: OverlayHost, shown: SceneItem, isOnLabel: boolean): Promise<Node[]> {
  const { item } = publicItem(shown);
  const ofLabel = isOnLabel && shown.kind !== 'cluster' && shown.item.label?.tooltip;
  if (ofLabel) return textElement('span', ofLabel);
  const templated = host.htmlOf(shown, 'tooltip');
  if (isA(templated, Element)) return [templated];
  const popup = templated === undefined && 'popup' in item ? item.popup : undefined;
  const markup = (templated ?? popup?.content)?.trim();
  const part = markup && (await host.load(MARKUP));
  const body = part ? [part.tooltipMarkup(markup, host.input.pointing.renderer.theme.allowsImage)] : [];
  if (templated !== undefined && (part || !markup)) return body;
  return popup ? [...textElement('strong', popup.title), ...body] : textElement('span', item.tooltip);
}

export function create(host: OverlayHost, signal: AbortSignal): Overlay {
  const { pointing } = host.input;
  const { scene, renderer } = pointing;
  const { states } = scene;
  const [page, view] = [host.element.ownerDocument, windowOf(host.element)];
  // In the top layer it is clipped by nothing around the element, and scaled by no transform.
  const tooltip = Object.assign(document.createElement('div'), {
    className: 'panel tooltip',
    popover: 'manual',
    role: 'tooltip',
  });
  tooltip.part.add('tooltip');
  let [shown, touched, dismissed]: (SceneItem | undefined)[] = [];
  let pointer: Point | undefined;
  let isOnLabel = false;
  let press: { moves: Press; timer: ReturnType<typeof setTimeout> } | undefined;

  const place = (): void => {
    if (!shown || !tooltip.matches(':popover-open')) return;
    const followsPointer = pointer && shown !== states.focused && (shown.kind !== 'node' || shown.size);
    const middle = followsPointer ? host.viewport.toGraph(pointer!) : middleOf(scene, shown);
    const reach = shown.kind === 'node' && !followsPointer ? shown.style.scale * scene.itemScale : 0;
    const body = placeBox(
      shown.kind === 'node' ? shown.geometry.outline.box : { left: 0, top: 0, right: 0, bottom: 0 },
      middle.x,
      middle.y,
      reach,
    );
    const [top, bottom] = [body.top, body.bottom].map((y) => host.viewport.toClient({ x: middle.x, y }));
    // A CSS `zoom` around the element multiplies all lengths, also in the top layer.
    const zoom = tooltip.currentCSSZoom ?? 1;
    tooltip.style.setProperty('--_zoom', `${zoom}`);
    const [width, height] = [tooltip.offsetWidth * zoom, tooltip.offsetHeight * zoom];
    const { clientWidth } = page.documentElement;
    const above = top.y - GAP - height;
    const x = clamp(top.x - width / 2, GAP, clientWidth - width - GAP);
    const y = clamp(above >= GAP ? above : bottom.y + 2 * GAP, GAP, view.innerHeight - height - GAP);
    tooltip.style.translate = `${Math.round(x) / zoom}px ${Math.round(y) / zoom}px`;
  };

  const fill = async (item: SceneItem): Promise<void> => {
    const content = await contentOf(host, item, isOnLabel).catch(() =>
      textElement('span', publicItem(item).item.tooltip),
    );
    if (item !== shown || !tooltip.isConnected) return;
    tooltip.replaceChildren(...content);
    tooltip.togglePopover(tooltip.hasChildNodes());
    place();
  };

  const sync = (): void => {
    const busy = states.dragged.size > 0 || host.camera.held || states.invalidTargets || !scene.ready;
    const wanted = touched?.shown ? touched : (states.hovered ?? states.focused);
    if (wanted !== dismissed) dismissed = undefined;
    const item = busy || dismissed ? undefined : wanted;
    if (item === shown) return place();
    shown = item;
    if (item) host.track(fill(item));
    else if (tooltip.matches(':popover-open')) tooltip.hidePopover();
  };

  const endPress = (): void => {
    clearTimeout(press?.timer);
    press = undefined;
  };
  const onDown = (event: PointerEvent): void => {
    endPress();
    touched = undefined;
    const item =
      isTouch(event) &&
      event.isPrimary &&
      event.composedPath().includes(renderer.surface) &&
      pointing.itemAt(event);
    const show = (): void => {
      touched = item || undefined;
      sync();
    };
    if (item) press = { moves: new Press(event), timer: setTimeout(show, LONG_PRESS_MS) };
    pointer = { x: event.clientX, y: event.clientY };
    sync();
  };
  const onMove = (event: PointerEvent): void => {
    pointer = { x: event.clientX, y: event.clientY };
    if (press?.moves.isDrag(event)) endPress();
    const wasOnLabel = isOnLabel;
    isOnLabel = !!(event.target as Element).closest('[part$=-label]');
    if (shown && isOnLabel !== wasOnLabel) host.track(fill(shown));
    place();
  };
  const onKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape' && shown) dismissed = shown;
    sync();
  };

  const root = renderer.surface.getRootNode();
  root.addEventListener('pointerdown', onDown as EventListener, { signal });
  renderer.surface.addEventListener('pointermove', onMove, { signal });
  for (const type of ['pointerup', 'pointercancel'])
    renderer.surface.addEventListener(type, endPress, { signal });
  // A long press that shows a tooltip does not also open the browser's menu.
  renderer.surface.addEventListener('contextmenu', (event) => (press || touched) && event.preventDefault(), {
    signal,
  });
  // Nor is it a click.
  const onClick = (event: Event): void => {
    if (!touched || !tooltip.matches(':popover-open') || !event.composedPath().includes(renderer.surface))
      return;
    event.preventDefault();
    event.stopPropagation();
  };
  root.addEventListener('click', onClick, { signal, capture: true });
  page.addEventListener('keydown', onKey, { signal });
  page.addEventListener(
    'pointerdown',
    (event) => event.composedPath().includes(host.element) || onDown(event),
    { signal },
  );
  view.addEventListener('scroll', place, { signal, capture: true, passive: true });
  tooltip.addEventListener('load', place, { capture: true });
  signal.addEventListener('abort', endPress);

  return {
    drawn: sync,
    changed() {
      if (shown?.shown) host.track(fill(shown));
    },
    renderLoose: () => html`${tooltip}`,
  };
}
