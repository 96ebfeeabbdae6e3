import { css, html, nothing, type TemplateResult } from 'lit';
import type { Translate } from '../interaction/strings.js';

export interface Status {
  loading: boolean;
  /** Why the last load failed. */
  failure?: string;
  hasGraph: boolean;
  /** From 0 to 1 while a long layout runs. */
  progress?: number;
}

/** The loading, empty and error states, and the progress bar, which has no value until the layout gives one. */
export function statusOverlay(
  { loading, failure, hasGraph, progress }: Status,
  translate: Translate,
): TemplateResult {
  const state = loading ? 'loading' : failure !== undefined ? 'error' : 'empty';
  const text = state === 'error' ? failure : translate(state);
  const shown = !hasGraph || state === 'error';
  return html`<div class="status" role="status" data-state=${state} ?data-over-graph=${hasGraph}>
      ${shown ? html`<slot name=${state}><p part="status" class=${state === 'error' ? 'panel' : ''}>${text}</p></slot>` : nothing}
    </div>
    ${progress === undefined && !loading ? nothing : html`<progress part="progress" aria-label=${translate(progress === undefined ? 'loading' : 'progress')} value=${progress ?? nothing}></progress>`}`;
}

export const statusStyles = css`
  :where(.overlays) .status {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    padding: 12px;
    pointer-events: none;
    color: var(--_muted);
  }
  :where(.overlays) .status[data-over-graph] {
    align-content: start;
  }
  :where(.overlays) .status ::slotted(*) {
    pointer-events: auto;
  }
  :where(.overlays) .status p {
    max-width: 56ch;
    margin: 0;
    overflow-wrap: anywhere;
  }
  :where(.overlays) .status .panel {
    padding: 10px 14px;
    border-left: 3px solid var(--_error);
  }
  /* Quick work is over before these show. */
  :where(.overlays) .status[data-state='loading'] p,
  [part='progress'] {
    animation: appear 0s 0.25s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  [part='progress'] {
    position: absolute;
    inset: 0 0 auto;
    width: 100%;
    height: 3px;
    border: 0;
    appearance: none;
    background: none;
  }
  [part='progress']:indeterminate {
    background: var(--_accent);
    opacity: 0.35;
  }
  [part='progress']::-webkit-progress-bar {
    background: none;
  }
  [part='progress']::-webkit-progress-value {
    background: var(--_accent);
  }
  [part='progress']::-moz-progress-bar {
    background: var(--_accent);
  }
`;
