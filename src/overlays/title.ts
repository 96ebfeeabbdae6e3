/** The title that the data gives the whole graph. */
import { css, html } from 'lit';
import type { Overlay, OverlayHost } from './types.js';

export const styles = css`
  :where(.overlays) .title {
    flex: none;
    max-height: 30cqh;
    overflow: hidden;
    padding: 0 4px;
    color: var(--graph-label-color, var(--_text));
    font-size: 14px;
    font-weight: 600;
    line-height: 1.3;
    text-shadow:
      0 0 3px var(--_background),
      0 0 3px var(--_background);
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
`;

export function create({ input }: OverlayHost): Overlay {
  return {
    render: () => html`<div class="title" part="title" dir="auto">${input.pointing.scene.graph.title}</div>`,
  };
}
