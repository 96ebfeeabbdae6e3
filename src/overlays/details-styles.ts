import { css } from 'lit';
import { toolbarStyles } from './toolbar.js';

/** It stands beside the controls, and gives way to other overlays. In a narrow element the panel lies along the bottom, and leaves the middle free, where a followed node comes to be. */
export const styles = css`
  ${toolbarStyles}
  :where(.overlays) .details {
    flex-shrink: 999;
    width: 250px;
    max-height: 100%;
    padding: 8px 12px;
    contain: paint;
    overflow: auto;
    overflow-wrap: anywhere;
    scrollbar-width: thin;
  }
  [data-corner]:has(> .details) {
    flex-shrink: 999;
  }
  [data-corner='top-right']:has(> [part='controls'] + .details) {
    flex-direction: row-reverse;
    align-items: start;
  }
  @container (width < 520px) {
    :where(.overlays) .details {
      position: absolute;
      inset: auto var(--_offset-x) var(--_offset-y);
      z-index: 1;
      width: auto;
      max-height: 42%;
    }
  }
  :where(.overlays) .details :is(dl, ul, p) {
    margin: 6px 0 0;
    padding: 0;
  }
  :where(.overlays) .details > dl {
    display: grid;
    grid-template-columns: fit-content(50%) 1fr;
    gap: 2px 12px;
  }
  :where(.overlays) .details dd {
    margin: 0;
  }
  :where(.overlays) .details > p,
  :where(.overlays) .details :is(dt, .note) {
    color: var(--_muted);
  }
  :where(.overlays) .details img {
    max-width: 100%;
  }
  :where(:host > .frame) > .overlays .details :is(a, button:not(:hover)) {
    color: var(--_accent);
  }
  :where(:host > .frame) > .overlays .details button {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    margin: 0 -6px;
    padding: 4px 6px;
    text-align: start;
  }
  :where(.overlays) .details > ul > li {
    display: grid;
  }
  :where(.overlays) .details .close {
    float: right;
  }
`;
