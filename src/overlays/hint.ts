import {
  css,
  html,
  nothing,
  type ReactiveController,
  type ReactiveControllerHost,
  type TemplateResult,
} from 'lit';
import type { Translate } from '../interaction/strings.js';

const SHOWN_MS = 1400;

/** Tells for a moment how to zoom, when the wheel is turned over the graph. */
export class WheelHint implements ReactiveController {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  show(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.hide(), SHOWN_MS);
    this.host.requestUpdate();
  }

  hide(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.hide();
  }

  render(translate: Translate): TemplateResult | typeof nothing {
    if (this.timer === undefined) return nothing;
    const key = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
    return html`<div class="hint" part="hint">${translate('wheelHint', { key })}</div>`;
  }
}

export const hintStyles = css`
  :where(.overlays) .hint {
    position: absolute;
    left: 50%;
    bottom: var(--_offset-y);
    translate: -50%;
    width: max-content;
    max-width: 80%;
    padding: 5px 12px;
    border-radius: 999px;
    color: var(--_background);
    background: var(--_text);
    pointer-events: none;
  }
`;
