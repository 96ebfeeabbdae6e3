/** The element's shadow tree: the picture, and the overlays on it. */
import { html, nothing, type TemplateResult } from 'lit';
import { nameOfNode } from '../interaction/describe.js';
import type { Say } from '../interaction/strings.js';
import { cornersOverlay, cornersStyles } from '../overlays/corners.js';
import { hintStyles } from '../overlays/hint.js';
import { isolationOverlay } from '../overlays/isolation.js';
import { problemsOverlay, problemsStyles } from '../overlays/problems.js';
import { statusOverlay, statusStyles } from '../overlays/status.js';
import type { Corner } from '../overlays/types.js';
import { pictureStyles } from '../render/svg/styles.js';
import type { Viewer } from '../viewer/viewer.js';
import { frameStyles } from './shadow-styles.js';

export const shellStyles = [
  frameStyles,
  pictureStyles,
  cornersStyles,
  statusStyles,
  problemsStyles,
  hintStyles,
];

function cornerContent(viewer: Viewer, corner: Corner): unknown[] {
  const { scene, readerFilters, overlays, problems, say } = viewer;
  const centre = readerFilters.isolation && scene.nodeById.get(readerFilters.isolation.id);
  const showAll = (): void => {
    readerFilters.isolate(undefined);
    viewer.input.keyboard.focus();
  };
  return [
    overlays.inCorner(corner),
    corner === 'top-left' ? isolationOverlay(centre?.style && nameOfNode(centre), say, showAll) : nothing,
    corner === 'bottom-left' ? problemsOverlay(problems.all, say) : nothing,
  ];
}

/** `name` is the page's own name for the graph, if it has given one. */
export function renderShell(
  viewer: Viewer | undefined,
  say: Say,
  name: string | null,
  hint: unknown,
): TemplateResult {
  const counts = {
    nodes: viewer?.scene.afterReaderFilters.nodes.length ?? 0,
    links: viewer?.scene.afterReaderFilters.links.length ?? 0,
  };
  return html`<div class="frame">
    <div class="probe"></div>
    <div
      class="picture"
      tabindex="0"
      role="application"
      aria-roledescription=${say('graphRole')}
      aria-label=${[name, say('graph', counts)].filter(Boolean).join('. ')}
      aria-describedby="keys"
    ></div>
    <div id="keys" hidden>${say('keys')} ${viewer?.overlays.has('editable') ? say('editKeys') : ''}</div>
    <div class="speaker unseen" aria-live="polite" aria-atomic="true"></div>
    <div class="overlays">
      ${statusOverlay(viewer?.status ?? { loading: true, hasGraph: false }, say)}
      ${cornersOverlay((corner) => viewer && cornerContent(viewer, corner))} ${viewer?.overlays.loose()}
      ${hint}
    </div>
  </div>`;
}
