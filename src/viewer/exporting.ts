/** Makes a viewer's picture into a file. This loads on first use. */
import { toPng, toSvg } from '../render/export/index.js';
import { legendOf } from '../scene/legend.js';
import { GraphError, ProblemList } from '../support/problems.js';
import type { ViewerElement } from './attributes.js';
import type { ViewerParts } from './parts.js';

/** A PNG where there is a `scale`, and else the text of an SVG. */
export async function exportPicture(
  viewer: ViewerParts | undefined,
  hasLegend: boolean | undefined,
  scale?: number,
): Promise<string | Blob> {
  while (viewer && !viewer.scene.ready && viewer.updates.running) await viewer.pending.idle();
  if (!viewer?.frames.camera.visible)
    throw new GraphError(
      'not-shown',
      'A graph can be exported only while it is in the document and not hidden.',
    );
  const { scene, renderer, frames, translate } = viewer;
  const element = (renderer.svg.getRootNode() as ShadowRoot).host as ViewerElement;
  const problems = new ProblemList();
  const { size, view } = frames.camera;
  const legend =
    (hasLegend ?? viewer.overlays.has('legend'))
      ? legendOf({ scene, theme: renderer.theme, translate, nodeColor: element.nodeColor })
      : [];
  try {
    const drawing = toSvg({
      scene,
      renderer,
      size,
      density: frames.autoFit.density,
      fitted: frames.autoFit.fittedView(),
      zoom: view.zoom,
      legend: legend.map((section) => ({
        ...section,
        entries: section.entries.filter(({ key }) => !viewer.userFilters.hidden.has(key)),
      })),
      report: problems.report,
    });
    // The export may have used another level of detail, and its images may take long.
    frames.redraw();
    const picture = await drawing;
    return scale ? await toPng(picture, scale, problems.report) : picture.text;
  } finally {
    viewer.problems.set('export', problems.all);
  }
}
