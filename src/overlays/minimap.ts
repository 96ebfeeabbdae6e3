/** The whole graph in small, with a frame around what is in view. A press or a drag moves the view. */
import { css, html } from 'lit';
import { centreOf, emptyBox, include, sizeOf, type Size } from '../geometry/box.js';
import { fromScreen, toScreen, visibleBox, type View } from '../geometry/view.js';
import type { Scene } from '../scene/scene.js';
import type { PageTheme } from '../render/theme/page-theme.js';
import type { Overlay, OverlayHost } from './types.js';

const SIZE: Size = { width: 150, height: 100 };
const MARGIN = 8;
/** Past this many, links are left out and only every nth node is drawn. */
const MAX_MARKS = 5000;

export const styles = css`
  :where(.overlays) .minimap {
    position: relative;
    width: ${SIZE.width}px;
    aspect-ratio: ${SIZE.width} / ${SIZE.height};
    overflow: hidden;
    cursor: move;
    touch-action: none;
  }
  :where(.overlays) .minimap canvas {
    pointer-events: none;
  }
  :where(.overlays) .minimap div {
    position: absolute;
    box-sizing: border-box;
    border: 1.5px solid var(--_accent);
    border-radius: 2px;
    background: color-mix(in srgb, var(--_accent) 8%, transparent);
  }
  @container (max-width: 520px) {
    :where(.overlays) .minimap {
      width: 105px;
    }
  }
`;

function wholeView({ nodes, unit }: Scene): View {
  const box = emptyBox();
  for (const { x, y, geometry: shape } of nodes) {
    include(box, x + shape.bounds.left * unit, y + shape.bounds.top * unit);
    include(box, x + shape.bounds.right * unit, y + shape.bounds.bottom * unit);
  }
  const { width, height } = sizeOf(box);
  const zoom = Math.min(0.5 / unit, (SIZE.width - 2 * MARGIN) / width, (SIZE.height - 2 * MARGIN) / height);
  return zoom > 0 ? { ...centreOf(box), zoom } : { x: 0, y: 0, zoom: 1 };
}

function paint(canvas: HTMLCanvasElement, scene: Scene, theme: PageTheme, view: View): void {
  const density = Math.min(devicePixelRatio, 2);
  [canvas.width, canvas.height] = [SIZE.width * density, SIZE.height * density];
  const context = canvas.getContext('2d')!;
  const origin = toScreen(view, SIZE, { x: 0, y: 0 });
  context.setTransform(
    view.zoom * density,
    0,
    0,
    view.zoom * density,
    origin.x * density,
    origin.y * density,
  );
  context.strokeStyle = theme.resolve(theme.values.link)!;
  context.lineWidth = 0.5 / view.zoom;
  for (const { source, target } of scene.links.length <= MAX_MARKS ? scene.links : []) {
    context.moveTo(source.x, source.y);
    context.lineTo(target.x, target.y);
  }
  context.stroke();
  const stride = Math.ceil(scene.nodes.length / MAX_MARKS);
  const least = (scene.nodes.length > 500 ? 0.5 : 1.2) / view.zoom;
  for (let index = 0; index < scene.nodes.length; index += stride) {
    const { x, y, style, geometry: shape, size } = scene.nodes[index];
    const [dx, dy] = [shape.outline.box.right, shape.outline.box.bottom].map((half) =>
      Math.max(least, half * style.scale * scene.unit),
    );
    context.fillStyle = theme.resolve(theme.isFaint(style.color) ? theme.values.neutral : style.color)!;
    context.globalAlpha = size ? 0.2 : 1;
    context.fillRect(x - dx, y - dy, 2 * dx, 2 * dy);
  }
}

export function create(host: OverlayHost): Overlay {
  const { camera } = host;
  const { scene, renderer } = host.input.pointing;
  const [canvas, frame] = [document.createElement('canvas'), document.createElement('div')];
  frame.part.add('minimap-view');
  let whole = wholeView(scene);
  let paintedAt = -1;
  /** From the pointer to the centre of the view, where the press was on the frame. */
  let grip = { x: 0, y: 0 };

  const steer = (event: PointerEvent): void => {
    const map = event.currentTarget as HTMLElement;
    const box = canvas.getBoundingClientRect();
    const share = SIZE.width / box.width;
    const at = fromScreen(whole, SIZE, {
      x: (event.clientX - box.left) * share,
      y: (event.clientY - box.top) * share,
    });
    if (event.type === 'pointerdown' && event.button === 0 && !host.element.noPan) {
      map.setPointerCapture(event.pointerId);
      grip =
        event.target === frame && !camera.following
          ? { x: camera.view.x - at.x, y: camera.view.y - at.y }
          : { x: 0, y: 0 };
    }
    if (!map.hasPointerCapture(event.pointerId)) return;
    camera.following = false;
    camera.held = true;
    camera.moveTo({ x: at.x + grip.x, y: at.y + grip.y, zoom: camera.view.zoom });
  };
  const release = (): void => {
    camera.held = false;
    host.input.pointing.redraw();
  };

  return {
    drawn() {
      if (paintedAt !== scene.geometryVersion && scene.ready) {
        paintedAt = scene.geometryVersion;
        whole = wholeView(scene);
        paint(canvas, scene, renderer.theme, whole);
      }
      const { left, top, right, bottom } = visibleBox(camera.view, camera.size);
      const [from, to] = [
        toScreen(whole, SIZE, { x: left, y: top }),
        toScreen(whole, SIZE, { x: right, y: bottom }),
      ];
      const shares = [
        from.y / SIZE.height,
        1 - to.x / SIZE.width,
        1 - to.y / SIZE.height,
        from.x / SIZE.width,
      ];
      frame.style.inset = shares.map((share) => `${100 * Math.max(0, share)}%`).join(' ');
    },
    // The keyboard moves the view by its own keys, so this is hidden from screen readers.
    render: () =>
      html`<div
        class="panel minimap"
        part="minimap"
        aria-hidden="true"
        @pointerdown=${steer}
        @pointermove=${steer}
        @lostpointercapture=${release}
      >
        ${canvas}${frame}
      </div>`,
  };
}
