/** Makes the picture into a file, with the code for that loaded on first use. */
import { GraphError, ProblemList } from '../support/problems.js';
import { POSITIVE } from '../support/value-checks.js';
import type { Picture } from '../render/export/index.js';
import { needPart } from '../support/load-part.js';
import { numberArgument } from '../elements/arguments.js';
import type { Stage } from './viewer.js';

export interface ExportOptions {
  /** Whether a legend stands beside the graph. By default, if the element shows one. */
  legend?: boolean;
  /** For a PNG: pixels for each of the element's own. The default is 2. */
  scale?: number;
}

type Export = typeof import('../render/export/index.js');

async function exportAs<T>(
  stage: Stage | undefined,
  options: ExportOptions,
  finish: (picture: Picture, code: Export, problems: ProblemList) => T | Promise<T>,
): Promise<T> {
  if (!stage?.presenter.visible)
    throw new GraphError(
      'not-shown',
      'A graph can be exported only while it is laid out in a page, and not hidden.',
    );
  const { scene, renderer, presenter, say } = stage;
  const code = await needPart('exports', import('../render/export/index.js'));
  while (!scene.ready && stage.pipeline.running) await stage.activity.idle();
  const problems = new ProblemList();
  const { size, view } = presenter.camera;
  const legend =
    (options.legend ?? stage.overlays.has('legend'))
      ? code.legendEntries(scene, renderer.theme, say('other'))
      : [];
  const request = {
    scene,
    renderer,
    size,
    density: presenter.density,
    fitted: presenter.fittedView(),
    zoom: view.zoom,
    report: problems.report,
  };
  try {
    return await finish(
      await code.toSvg({ ...request, legend: legend.filter(({ key }) => !stage.explorer.hidden.has(key)) }),
      code,
      problems,
    );
  } finally {
    stage.problems.set('export', problems.all);
    // The export may have used another level of detail.
    presenter.redraw();
  }
}

export function exportSvg(stage: Stage | undefined, options: ExportOptions): Promise<string> {
  return exportAs(stage, options, ({ text }) => text);
}

export async function exportPng(stage: Stage | undefined, options: ExportOptions): Promise<Blob> {
  const scale = numberArgument(options.scale ?? 2, 'scale', POSITIVE);
  return exportAs(stage, options, (picture, { toPng }, { report }) => toPng(picture, scale, report));
}
