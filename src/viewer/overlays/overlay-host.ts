import { problemOf } from '../../support/problems.js';
import type { Input, OverlayHost } from '../../overlays/types.js';
import { exportPng } from '../export.js';
import type { ViewerParts, ViewerHost } from '../parts.js';

/** The part of a viewer that overlays may see and do. */
export function overlayHostOf(
  viewer: ViewerParts,
  input: Input,
  { element, say, statusChanged }: ViewerHost,
): OverlayHost {
  const { frames, readerFilters, layout } = viewer;
  return {
    element,
    say,
    input,
    camera: frames.camera,
    viewport: viewer.viewport,
    commands: viewer.editor.commands,
    hidden: readerFilters.hidden,
    update: statusChanged,
    track: (task) => viewer.pending.track(task),
    report: (problem) => viewer.problems.add('overlays', problem),
    pasted: (problems) => viewer.problems.set('paste', problems),
    fit: () => frames.autoFit.fit([]),
    isPaused: () => layout.paused,
    setPaused: (paused) => viewer.setPaused(paused),
    options: () => viewer.options,
    setFolded: (node, folded) => readerFilters.setCollapsed(node, folded),
    reveal: (node) => readerFilters.reveal(node),
    toggleHidden: (key) => readerFilters.toggleHidden(key),
    htmlOf: (item, kind) => viewer.updates.parts.templates?.htmlOf(item, kind),
    picture: () =>
      exportPng(viewer, {}).catch(
        (thrown) =>
          void viewer.problems.add('export', problemOf(thrown, 'export-failed', 'The export failed')),
      ),
  };
}
