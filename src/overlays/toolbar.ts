/** A strip of icon buttons, for the controls and for editing. */
import { css, html, type TemplateResult } from 'lit';

export interface ToolbarButton {
  label: string;
  /** Path data, stroked in a square of 16. */
  icon: string;
  act(): unknown;
  disabled?: boolean;
}

export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path}></path></svg>`;
}

export function toolbar(part: string, label: string, buttons: readonly ToolbarButton[]): TemplateResult {
  return html`<div class="panel toolbar" part=${part} role="group" aria-label=${label}>
    ${buttons.map(
      (button) =>
        html`<button
          type="button"
          part="button"
          title=${button.label}
          aria-label=${button.label}
          ?disabled=${button.disabled}
          @click=${button.act}
        >
          ${icon(button.icon)}
        </button>`,
    )}
  </div>`;
}

export const toolbarStyles = css`
  :where(.overlays) .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  :where(.overlays) .toolbar {
    display: flex;
    padding: 2px;
    overflow: auto;
    scrollbar-width: none;
  }
  :where(.overlays) .toolbar button {
    display: grid;
    flex: none;
    place-content: center;
    width: 30px;
    height: 30px;
  }
  :where(:host > .frame) > .overlays .toolbar button:focus-visible {
    outline-offset: -2px;
  }
  :where(:host > .frame) > .overlays .toolbar button:disabled {
    opacity: 0.35;
    cursor: default;
  }
`;
