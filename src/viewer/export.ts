/** Makes the picture into a file, with the code for that loaded on first use. */
import { GraphError, ProblemList } from '../support/problems.js';
import { numberArgument, POSITIVE } from '../support/value-checks.js';
import type { Picture } from '../render/export/index.js';
import { needPart } from '../support/load-part.js';
import type { ViewerParts } from './parts.js';

export interface ExportOptions {
  /** Whether a legend stands beside the graph. By default, if the element shows one. */
  legend?: boolean;
  /** For a PNG: pixels for each of the element's own. The default is 2. */
  scale?: number;
}

type Export = typeof import('../render/export/index.js');

async function exportAs<T>(
  viewer: ViewerParts | undefined,
  options: ExportOptions,
  finish: (picture: Picture, code: Export, problems: ProblemList) => T | Promise<T>,
): Promise<T> {
  if (!viewer?.frames.camera.visible)
    throw new GraphError(
      'not-shown',
      'A graph can be exported only while it is laid out in a page, and not hidden.',
    );
  const { scene, renderer, frames, say } = viewer;
  const code = await needPart('exports', import('../render/export/index.js'));
  while (!scene.ready && viewer.updates.running) await viewer.pending.idle();
  const problems = new ProblemList();
  const { size, view } = frames.camera;
  const legend =
    (options.legend ?? viewer.overlays.has('legend'))
      ? code.legendEntries(scene, renderer.theme, say('other'))
      : [];
  const request = {
    scene,
    renderer,
    size,
    density: frames.autoFit.density,
    fitted: frames.autoFit.fittedView(),
    zoom: view.zoom,
    report: problems.report,
  };
  try {
    return await finish(
      await code.toSvg({
        ...request,
        legend: legend.filter(({ key }) => !viewer.readerFilters.hidden.has(key)),
      }),
      code,
      problems,
    );
  } finally {
    viewer.problems.set('export', problems.all);
    // The export may have used another level of detail.
    frames.redraw();
  }
}

export function exportSvg(viewer: ViewerParts | undefined, options: ExportOptions): Promise<string> {
  return exportAs(viewer, options, ({ text }) => text);
}

export async function exportPng(viewer: ViewerParts | undefined, options: ExportOptions): Promise<Blob> {
  const scale = numberArgument(options.scale ?? 2, 'scale', POSITIVE);
  return exportAs(viewer, options, (picture, { toPng }, { report }) => toPng(picture, scale, report));
}
