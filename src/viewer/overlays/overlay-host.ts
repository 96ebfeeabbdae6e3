import { problemOf } from '../../support/problems.js';
import type { OverlayHost } from '../../overlays/types.js';
import { exportPng } from '../export.js';
import type { Stage, StageHost } from '../viewer.js';

/** The little of a stage that overlays may see and do. */
export function overlayHostOf(stage: Stage, { element, say, statusChanged }: StageHost): OverlayHost {
  const { presenter, explorer, layout } = stage;
  return {
    element,
    say,
    input: stage.input,
    camera: presenter.camera,
    viewport: stage.viewport,
    commands: stage.editor.commands,
    hidden: explorer.hidden,
    update: statusChanged,
    track: (task) => stage.activity.track(task),
    report: (problem) => stage.problems.add('overlays', problem),
    fit: () => presenter.fit([]),
    isPaused: () => layout.paused,
    setPaused: (paused) => stage.setPaused(paused),
    reveal: (node) => explorer.reveal(node),
    toggleHidden: (key) => explorer.toggleHidden(key),
    tooltipOf: (item) => stage.pipeline.composer.templates?.tooltipOf(item),
    picture: () =>
      exportPng(stage, {}).catch(
        (thrown) =>
          void stage.problems.add('export', problemOf(thrown, 'export-failed', 'The export failed')),
      ),
  };
}
