import { css, html, type TemplateResult } from 'lit';
import type { Corner } from './types.js';

/** Two columns of two stacks each, so that no overlay can lie on another however little room there is. */
export function cornersOverlay(contentOf: (corner: Corner) => unknown): TemplateResult {
  const stack = (corner: Corner): TemplateResult =>
    html`<div data-corner=${corner}>${contentOf(corner)}</div>`;
  return html`<div class="corners">
    <div>${stack('top-left')}${stack('bottom-left')}</div>
    <div>${stack('top-right')}${stack('bottom-right')}</div>
  </div>`;
}

export const cornersStyles = css`
  :where(.overlays) .corners {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    box-sizing: border-box;
    height: 100%;
    padding: var(--_offset-y) var(--_offset-x);
  }
  :where(.overlays) .corners > div,
  [data-corner] {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    gap: 8px;
    min-width: 0;
    min-height: 0;
  }
  [data-corner] {
    align-items: start;
  }
  [data-corner^='bottom'] {
    flex-direction: column-reverse;
  }
  [data-corner$='right'] {
    align-items: end;
  }
  [data-corner] > * {
    max-width: 100%;
    min-height: 0;
  }
  :where(:host > .frame) > .overlays button {
    border: 0;
    border-radius: 6px;
    padding: 0;
    color: inherit;
    background: none;
    font: inherit;
    cursor: pointer;
  }
  :where(:host > .frame) > .overlays button:enabled:hover {
    background: color-mix(in srgb, var(--_text) 9%, transparent);
  }
  :where(.overlays) .isolation {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 3px 3px 3px 10px;
  }
  :where(.overlays) .isolation span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :where(:host > .frame) > .overlays .isolation button {
    flex: none;
    padding: 4px 8px;
    color: var(--_accent);
    font-weight: 600;
  }
`;
