import { html, nothing, type TemplateResult } from 'lit';
import type { Say } from '../interaction/strings.js';

/** Says that only part of the graph is shown, and gives the way back. */
export function isolationOverlay(
  name: string | undefined,
  say: Say,
  showAll: () => void,
): TemplateResult | typeof nothing {
  if (name === undefined) return nothing;
  return html`<div class="panel isolation" part="isolation">
    <span>${say('isolated', { name })}</span>
    <button type="button" @click=${showAll}>${say('showAll')}</button>
  </div>`;
}
