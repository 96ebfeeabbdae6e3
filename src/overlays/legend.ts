/** The colours, sizes and types in use. A click on an entry hides its items, or shows them again. */
import { css, html, nothing } from 'lit';
import { legendOf, type Guide, type LegendEntry } from '../scene/legend.js';
import { createSvg } from '../render/dom.js';
import { drawGuide, GUIDE_WIDTH, heightOf } from '../render/legend-guide.js';
import { icon, toolbarStyles } from './toolbar.js';
import type { Overlay, OverlayHost } from './types.js';

/** In an element narrower than this, the legend starts folded. */
const NARROW = 520;

export const styles = css`
  ${toolbarStyles}
  :where(.overlays) .legend {
    display: flex;
    flex-direction: column;
    max-width: min(100%, 240px);
    padding: 3px;
  }
  :where(.overlays) .legend ul {
    min-height: 0;
    max-height: 480px;
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
    scrollbar-width: thin;
  }
  :where(:host > .frame) > .overlays .legend button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 7px;
    width: 100%;
    min-height: 24px;
    padding: 0 6px;
    text-align: start;
  }
  :where(:host > .frame) > .overlays .legend button:focus-visible {
    outline-offset: -2px;
  }
  :where(.overlays) .legend .name {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :where(.overlays) .legend > button .name {
    font-weight: 600;
  }
  :where(.overlays) [part='legend-title'] {
    padding: 4px 6px 2px;
    color: var(--_muted);
    font-weight: 600;
  }
  :where(.overlays) [part='legend-scale'] {
    margin: 0 6px;
  }
  :where(.overlays) .legend .count {
    padding-inline-start: 6px;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }
  :where(.overlays) .legend .swatch {
    flex: none;
  }
  :where(.overlays) .legend [aria-pressed='false'] .name {
    color: var(--_muted);
    text-decoration: line-through;
  }
  :where(.overlays) .legend [aria-pressed='false'] .swatch {
    opacity: 0.25;
  }
  /* The picture is scaled to the paper, so the legend stands beside it. */
  @media print {
    :where(:host) > .frame:has([part='legend']) {
      display: flex;
    }
    :where(:host) > .frame:has([data-corner$='left'] > [part='legend']) {
      flex-direction: row-reverse;
    }
    :where(:host) > .frame:has([part='legend']) > .picture {
      position: relative;
      flex: 1;
    }
    :where(:host) > .frame:has([part='legend']) > .overlays {
      position: static;
      container-type: normal;
    }
    :where(.overlays) .legend ul {
      max-height: none;
    }
    :where(:host > .frame) > .overlays .legend > button {
      display: none;
    }
  }
`;

export function create(host: OverlayHost, signal: AbortSignal): Overlay {
  // Without the legend there would be no way to show them again.
  signal.addEventListener('abort', () => [...host.hidden].forEach(host.toggleHidden));
  const { translate } = host;
  const { scene, renderer } = host.input.pointing;
  let open = host.camera.size.width === 0 || host.camera.size.width >= NARROW;
  let rows: ((() => unknown) | undefined)[] = [];
  /** These draw the sample sizes again, at the `scale` that the marks have on screen. */
  let samples: (() => void)[] = [];
  let scale = 1;
  const fold = (): void => {
    open = !open;
    host.update();
  };
  const entryRow = ({ key, label, count, swatch }: LegendEntry): (() => unknown) => {
    const frame = { class: 'swatch', width: 14, height: 14, viewBox: '-7 -7 14 14', 'aria-hidden': 'true' };
    const picture = createSvg('svg', frame, createSvg('path', swatch));
    return () =>
      html`<li>
        <button
          type="button"
          part="legend-entry"
          aria-pressed=${!host.hidden.has(key)}
          @click=${() => host.toggleHidden(key)}
        >
          ${picture}<span class="name" dir="auto">${label}</span> <span class="count">${count}</span>
        </button>
      </li>`;
  };
  const guideRow = (guide: Guide): (() => unknown) => {
    const picture = createSvg('svg', { part: 'legend-scale', width: GUIDE_WIDTH, height: heightOf(guide) });
    const draw = (): void => picture.replaceChildren(drawGuide(guide, renderer.theme, scale));
    draw();
    if (!guide.colorAt) samples.push(draw);
    return () => html`<li>${picture}</li>`;
  };
  return {
    changed() {
      samples = [];
      const sections = legendOf({
        scene,
        theme: renderer.theme,
        translate,
        nodeColor: host.element.nodeColor,
      });
      rows = sections.flatMap(({ title, guide, entries }) => [
        () => title && html`<li class="name" part="legend-title" dir="auto">${title}</li>`,
        guide && guideRow(guide),
        ...entries.map(entryRow),
      ]);
    },
    drawn() {
      // Two digits are enough for a sample.
      const now = +(host.camera.view.zoom * scene.itemScale).toPrecision(2);
      if (now === scale) return;
      scale = now;
      for (const draw of samples) draw();
    },
    render(corner) {
      if (scene.all.nodes.length === 0) return html``;
      // The arrow points the way that the legend will go.
      const arrow = open === corner.endsWith('left') ? 'M10 4L6 8l4 4' : 'M6 4l4 4-4 4';
      return html`<div class="panel legend" part="legend" role="group" aria-label=${translate('legend')}>
        <button type="button" part="legend-toggle" aria-expanded=${open} @click=${fold}>
          <span class="name">${translate('legend')}</span>${icon(arrow)}
        </button>
        ${
          open
            ? html`<ul>
                ${rows.map((row) => row?.())}
              </ul>`
            : nothing
        }
      </div>`;
    },
  };
}
