import { css, unsafeCSS } from 'lit';
import { PALETTE_VARIABLES } from '../render/theme/page-theme.js';

const WATCHED = [
  ...PALETTE_VARIABLES,
  '--graph-node-color',
  '--_link',
  '--_text',
  '--_accent',
  '--_background',
];
const PROBE_SHADOWS = unsafeCSS(WATCHED.map((name) => `0 0 var(${name}, transparent)`).join());

/**
 * The element's box, the theme's variables, and what the overlays share. Templates and node types may use any
 * class name, so here and in the overlays no rule goes by a bare class.
 *
 * - The host has no content in its flow, and without an intrinsic size would collapse in a flex row or a float.
 * - Graph coordinates do not mirror in a right-to-left page.
 * - Paper is white, so a dark picture is printed on its own ground.
 */
export const frameStyles = css`
  :host {
    display: block;
    position: relative;
    height: 480px;
    contain: inline-size;
    contain-intrinsic-inline-size: 640px;
    max-width: 100%;
    min-width: 0;
  }
  :host([hidden]) {
    display: none;
  }
  :where(:host) > .frame {
    --_background: var(--graph-background, var(--_page, #ffffff));
    --_text: var(--graph-text-color, #272d37);
    --_muted: var(--graph-muted-color, #5d6675);
    --_link: var(--graph-link-color, #b7bec9);
    --_accent: var(--graph-accent-color, #2563eb);
    --_panel: var(--graph-panel-color, #ffffff);
    --_focus: var(--graph-focus-color, var(--_text));
    --_border: #d9dde4;
    --_error: #c42b2b;
    --_warning: #a15c00;
    --_offset-x: var(--graph-offset-x, 12px);
    --_offset-y: var(--graph-offset-y, 12px);
    position: absolute;
    inset: 0;
    contain: strict;
    border-radius: inherit;
    background: var(--graph-background, none);
    direction: ltr;
  }
  :where(:host > .frame) > .picture {
    position: absolute;
    inset: 0;
    outline: none;
  }
  :where(:host > .frame) > .picture[data-by-key]::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--_accent);
    pointer-events: none;
  }
  :where(:host > .frame) > .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  :where(:host) > .frame[data-theme='dark'] {
    --_text: var(--graph-text-color, #e3e7ed);
    --_muted: var(--graph-muted-color, #a3acb9);
    --_link: var(--graph-link-color, #525b69);
    --_accent: var(--graph-accent-color, #7db2ff);
    --_panel: var(--graph-panel-color, #22262d);
    --_border: #3a414c;
    --_error: #ff8a85;
    --_warning: #f2b84b;
  }
  @media (forced-colors: active) {
    :where(:host) > .frame[data-theme] {
      --_background: Canvas;
      --_text: CanvasText;
      --_muted: CanvasText;
      --_link: CanvasText;
      --_accent: Highlight;
      --_focus: Highlight;
      --_panel: Canvas;
      --_border: CanvasText;
      --graph-node-border-color: CanvasText;
    }
  }
  :host(:fullscreen) > .frame,
  :where(:host) > .frame[data-opaque] {
    background: var(--_background);
  }
  :where(:host > .frame) > .probe {
    position: absolute;
    visibility: hidden;
    background-color: Canvas;
    box-shadow: ${PROBE_SHADOWS};
    transition:
      color 1ms,
      background-color 1ms,
      box-shadow 1ms,
      font-size 1ms;
    font-size: var(--graph-label-size, 12px);
  }
  :where(:host > .frame) > .overlays {
    position: absolute;
    inset: 0;
    container-type: size;
    pointer-events: none;
    color: var(--_text);
    font-family: var(--graph-font-family, inherit);
    font-size: 13px;
    line-height: 1.4;
    text-align: start;
  }
  :where(.overlays) .panel {
    box-sizing: border-box;
    border: 1px solid var(--_border);
    border-radius: 8px;
    color: var(--_text);
    background: var(--_panel);
    box-shadow: 0 1px 3px #0000001a;
    pointer-events: auto;
  }
  :where(:host > .frame) > .overlays :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  @media print {
    :host {
      break-inside: avoid;
      max-height: 95vh;
      print-color-adjust: exact;
    }
    :where(:host) > .frame[data-theme='dark'] {
      background: var(--_background);
    }
    canvas:where(:not(svg *)) {
      object-fit: contain;
    }
    :where(:host) > .frame > .picture[data-by-key]::after,
    :where(:host)
      > .frame
      :is([data-corner] > :not([part='legend']), .overlays > :not(.corners, .status), [data-layer='tools']) {
      display: none;
    }
  }
`;
