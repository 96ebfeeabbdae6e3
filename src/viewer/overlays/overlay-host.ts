import { problemOf } from '../../support/problems.js';
import type { Input, OverlayHost } from '../../overlays/types.js';
import { exportPng } from '../export.js';
import type { ViewerParts, ViewerHost } from '../parts.js';

/** The part of a viewer that overlays may see and do. */
export function overlayHostOf(
  viewer: ViewerParts,
  input: Input,
  { element, translate, statusChanged }: ViewerHost,
): OverlayHost {
  const { frames, userFilters, layout } = viewer;
  return {
    element,
    translate,
    input,
    camera: frames.camera,
    viewport: viewer.viewport,
    commands: viewer.editor.commands,
    hidden: userFilters.hidden,
    update: statusChanged,
    track: (task) => viewer.pending.track(task),
    load: (part) =>
      part.load().finally(() => viewer.problems.set('overlays', part.problem ? [part.problem] : [])),
    pasted: (problems) => viewer.problems.set('paste', problems),
    fit: () => frames.autoFit.fit([]),
    isPaused: () => layout.run.paused,
    setPaused: (paused) => viewer.setPaused(paused),
    setFolded: (node, folded) => userFilters.setCollapsed(node, folded),
    reveal: (node) => userFilters.reveal(node),
    toggleHidden: (key) => userFilters.toggleHidden(key),
    htmlOf: (item, kind) => viewer.updates.setup?.templates?.htmlOf(item, kind),
    picture: () =>
      exportPng(viewer, {}).catch(
        (thrown) =>
          void viewer.problems.add('export', problemOf(thrown, 'export-failed', 'The export failed')),
      ),
  };
}
