/** The element's shadow tree: the picture, and the overlays on it. */
import { html, nothing, type TemplateResult } from 'lit';
import { nameOfNode } from '../interaction/describe.js';
import type { Translate } from '../interaction/strings.js';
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
  const { scene, userFilters, overlays, problems, translate } = viewer;
  const centre = userFilters.isolation && scene.nodeById.get(userFilters.isolation.id);
  const showAll = (): void => {
    userFilters.isolate(undefined);
    viewer.input.keyboard.focus();
  };
  return [
    overlays.inCorner(corner),
    corner === 'top-left'
      ? isolationOverlay(centre?.style && nameOfNode(centre), translate, showAll)
      : nothing,
    corner === 'bottom-left' ? problemsOverlay(problems.all, translate) : nothing,
  ];
}

/** `name` is the page's own name for the graph, if it has given one. */
export function renderShell(
  viewer: Viewer | undefined,
  translate: Translate,
  name: string | null,
  hint: unknown,
): TemplateResult {
  const counts = {
    nodes: viewer?.scene.afterUserFilters.nodes.length ?? 0,
    links: viewer?.scene.afterUserFilters.links.length ?? 0,
  };
  return html`<div class="frame">
    <div class="probe"></div>
    <div
      class="picture"
      tabindex="0"
      role="application"
      aria-roledescription=${translate('graphRole')}
      aria-label=${[name, translate('graph', counts)].filter(Boolean).join('. ')}
      aria-describedby="keys"
    ></div>
    <div id="keys" hidden>
      ${translate('keys')} ${viewer?.overlays.has('editable') ? translate('editKeys') : ''}
    </div>
    <div class="speaker unseen" aria-live="polite" aria-atomic="true"></div>
    <div class="overlays">
      ${statusOverlay(viewer?.status ?? { loading: true, hasGraph: false }, translate)}
      ${cornersOverlay((corner) => viewer && cornerContent(viewer, corner))} ${viewer?.overlays.loose()}
      ${hint}
    </div>
  </div>`;
}
