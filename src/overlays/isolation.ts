import { html, nothing, type TemplateResult } from 'lit';
import type { Translate } from '../interaction/strings.js';

/** Says that only part of the graph is shown, and gives the way back. */
export function isolationOverlay(
  name: string | undefined,
  translate: Translate,
  showAll: () => void,
): TemplateResult | typeof nothing {
  if (name === undefined) return nothing;
  return html`<div class="panel isolation" part="isolation">
    <span>${translate('isolated', { name })}</span>
    <button type="button" @click=${showAll}>${translate('showAll')}</button>
  </div>`;
}
