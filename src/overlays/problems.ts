import { css, html, nothing, type TemplateResult } from 'lit';
import type { Problem } from '../support/problems.js';
import type { Translate } from '../interaction/strings.js';

/** A small badge that opens the list of problems. */
export function problemsOverlay(
  problems: readonly Problem[],
  translate: Translate,
): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  const severity = problems.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
  return html`<details class="problems" part="problems">
    <summary class="panel" part="problems-badge" data-severity=${severity}>
      ${problems.length === 1 ? translate('oneProblem') : translate('problems', { count: problems.length })}
    </summary>
    <ul class="panel" part="problems-list" tabindex="0">
      ${problems.map(
        ({ severity, message }) =>
          html`<li><b data-severity=${severity}>${translate(severity)}</b> ${message}</li>`,
      )}
    </ul>
  </details>`;
}

export const problemsStyles = css`
  :where(.overlays) .problems {
    position: relative;
    flex: none;
    pointer-events: none;
  }
  :where(.overlays) .problems summary {
    display: flex;
    align-items: center;
    gap: 6px;
    width: fit-content;
    padding: 4px 10px;
    border-radius: 999px;
    cursor: pointer;
  }
  :where(.overlays) .problems summary::-webkit-details-marker {
    display: none;
  }
  :where(.overlays) .problems summary::before {
    content: '';
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--_severity);
  }
  :where(.overlays) .problems ul {
    position: absolute;
    z-index: 2;
    left: 0;
    bottom: calc(100% + 6px);
    width: max-content;
    max-width: min(520px, 100cqw - 2 * var(--_offset-x));
    max-height: 45cqh;
    margin: 0;
    padding: 4px 12px;
    overflow: auto;
    list-style: none;
    overflow-wrap: anywhere;
  }
  :where(.overlays) .problems li {
    padding: 6px 0;
  }
  :where(.overlays) .problems li + li {
    border-top: 1px solid var(--_border);
  }
  :where(.overlays) .problems b {
    color: var(--_severity);
  }
  [data-severity='error'] {
    --_severity: var(--_error);
  }
  [data-severity='warning'] {
    --_severity: var(--_warning);
  }
`;
