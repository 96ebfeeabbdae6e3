/** Buttons to zoom, fit, pause, fill the screen and download. */
import { css } from 'lit';
import { toolbar, toolbarStyles, type ToolbarButton } from './toolbar.js';
import type { Overlay, OverlayHost } from './types.js';

const ZOOM_STEP = 1.5;
const ICONS = {
  zoomIn: 'M8 3v10M3 8h10',
  zoomOut: 'M3 8h10',
  fit: 'M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5M6.5 8a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0',
  pause: 'M5.5 3v10M10.5 3v10',
  resume: 'M5 3l8 5-8 5z',
  fullScreen: 'M9.5 2.5h4v4M13.5 2.5L9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4',
  exitFullScreen: 'M13.5 6.5h-4v-4M9.5 6.5l4-4M2.5 9.5h4v4M6.5 9.5l-4 4',
  download: 'M8 2v8M4.5 7L8 10.5 11.5 7M3 13.5h10',
};

export const styles = css`
  ${toolbarStyles}
  [part='controls'] {
    flex-direction: column;
  }
`;

async function download(host: OverlayHost): Promise<void> {
  const blob = await host.picture();
  if (!blob) return;
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: 'graph.png' }).click();
  URL.revokeObjectURL(href);
}

export function create(host: OverlayHost, signal: AbortSignal): Overlay {
  const { element, camera, translate } = host;
  element.addEventListener('fullscreenchange', host.update, { signal });
  const button = (name: keyof typeof ICONS, act: () => unknown): ToolbarButton => ({
    label: translate(name),
    icon: ICONS[name],
    act,
  });
  return {
    render() {
      const [paused, full] = [host.isPaused(), element.matches(':fullscreen')];
      const toggleScreen = (): Promise<void> =>
        full ? element.ownerDocument.exitFullscreen() : element.requestFullscreen();
      return toolbar('controls', translate('controls'), [
        ...(element.noZoom
          ? []
          : [
              button('zoomIn', () => camera.zoomBy(ZOOM_STEP)),
              button('zoomOut', () => camera.zoomBy(1 / ZOOM_STEP)),
            ]),
        button('fit', host.fit),
        button(paused ? 'resume' : 'pause', () => host.setPaused(!paused)),
        ...(element.ownerDocument.fullscreenEnabled
          ? [button(full ? 'exitFullScreen' : 'fullScreen', toggleScreen)]
          : []),
        button('download', () => host.track(download(host))),
      ]);
    },
  };
}
