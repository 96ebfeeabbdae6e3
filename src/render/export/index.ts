/** The whole graph as a file that stands by itself. */
import { grow, placeBox, sizeOf, union, type Box, type Size } from '../../geometry/box.js';
import { spanAt, visibleBox, type View } from '../../geometry/view.js';
import { GraphError, warning, type Report } from '../../support/problems.js';
import { createSvg } from '../dom.js';
import { extentsOf } from '../../scene/fit-extents.js';
import { labelLimit, screenScale, type PlacedLabels } from '../../scene/labels/candidates.js';
import { placeLabels } from '../../scene/labels/place.js';
import type { SceneItem } from '../../scene/items.js';
import type { LegendSection } from '../../scene/legend.js';
import type { Renderer } from '../renderer.js';
import type { Scene } from '../../scene/scene.js';
import { SvgLayer } from '../svg/layer.js';
import { freezeStyles } from './frozen-styles.js';
import { embedFonts, fontsUsedIn, type FontUse } from './fonts.js';
import { embedImages } from './images.js';
import { drawLegend } from './legend.js';
import { drawTitle } from './title.js';
import { zoomForLabels } from './zoom.js';

export interface ExportRequest {
  scene: Scene;
  renderer: Renderer;
  size: Size;
  density: number;
  /** The view that shows all, and the user's zoom, which is used where it is the larger. */
  fitted: View;
  zoom: number;
  legend: LegendSection[];
  report: Report;
}

export interface Picture extends Size {
  text: string;
}

/** The characters that XML has no way to hold. */
const NOT_XML = /(?![\t\n\r\x7f-\x9f])\p{Control}|[\ufffe\uffff]|\p{Surrogate}/gu;
const MARGIN = 24;
/** What browsers allow a canvas: pixels on a side, and in all. */
const LARGEST_PNG = { side: 16_384, area: 120e6 };

/** In pixels from the graph's origin: the fitted view, or more where the user has zoomed in. */
function areaOf({ scene, renderer, size, density, fitted }: ExportRequest, zoom: number): Box {
  const drawn = [...renderer.layers.values()]
    .map((layer) => layer.getBBox())
    .filter(({ width, height }) => width + height > 0);
  const layers = drawn.map(({ x, y, width, height }) =>
    placeBox({ left: x, top: y, right: x + width, bottom: y + height }, 0, 0, zoom),
  );
  const span = layers.reduce(
    union,
    spanAt(extentsOf(scene, scene.nodes, renderer.theme, size), zoom, density, scene.unit),
  );
  const view = placeBox(visibleBox(fitted, size), 0, 0, fitted.zoom);
  if (!(span.right >= span.left)) return view;
  return zoom > fitted.zoom ? grow(span, MARGIN) : union(view, span);
}

/** Readies the scene to be drawn whole at a zoom. */
function arrange(
  { scene, renderer, density }: ExportRequest,
  zoom: number,
  area: Box,
): { items: SceneItem[]; labels: PlacedLabels } {
  const { theme, painter } = renderer;
  const [nodes, links, hulls] = [scene.nodes, scene.links, scene.clusters.open].map((list) =>
    list.filter((item) => item.placed),
  ) as [Scene['nodes'], Scene['links'], Scene['clusters']['open']];
  const itemZoom = scene.setZoom(zoom, density);
  painter?.setZoom(itemZoom);
  painter?.paintNodes(nodes, Infinity);
  painter?.paintPaths([...links, ...hulls]);
  const limit = labelLimit(
    { x: (area.left + area.right) / 2 / zoom, y: (area.top + area.bottom) / 2 / zoom, zoom },
    sizeOf(area),
  );
  return {
    items: [...hulls, ...nodes, ...links],
    labels: placeLabels({ scene, theme, zoom, limit }, nodes, links),
  };
}

function zoomOf(request: ExportRequest): number {
  const { scene, renderer, fitted } = request;
  return zoomForLabels(scene, Math.max(request.zoom, fitted.zoom), (zoom) => {
    const area = areaOf(request, zoom);
    const { width, height } = sizeOf(area);
    const labels = arrange(request, zoom, area).labels.size;
    return { labels, area: width * height, scale: screenScale({ scene, theme: renderer.theme, zoom }) };
  });
}

function drawAll(request: ExportRequest, zoom: number, area: Box): SVGGElement {
  const { scene, renderer } = request;
  const { items, labels } = arrange(request, zoom, area);
  // A file cannot show a label on hover, so a diagram's are all there, even those that have no room.
  for (const link of scene.isDiagram ? scene.links : []) {
    const isLeft = link.placed && link.style.labelVisibility === 'always' && !labels.has(link);
    const label = isLeft && scene.features.routing?.labelOf(link, zoom);
    if (label) labels.set(link, label);
  }
  const layer = new SvgLayer(() => {});
  layer.draw({ scene, theme: renderer.theme, zoom, still: true }, items, labels);
  for (const shape of layer.element.querySelectorAll('[part=node-image] + [part=node-shape]'))
    shape.setAttribute('fill-opacity', '0');
  for (const target of layer.element.querySelectorAll('[part=link-target]')) target.remove();

  const authors = (under: boolean): Node[] =>
    [...renderer.layers]
      .filter(([name]) => (name === 'background') === under)
      .map(([, group]) => group.cloneNode(true));
  const transform = `translate(${-area.left},${-area.top}) scale(${zoom})`;
  return createSvg('g', { transform }, ...authors(true), layer.element, ...authors(false));
}

export async function toSvg(request: ExportRequest): Promise<Picture> {
  const { renderer } = request;
  const zoom = zoomOf(request);
  const area = areaOf(request, zoom);
  const graphWidth = Math.round(sizeOf(area).width);
  const drawing = drawAll(request, zoom, area);
  const legend = drawLegend(request.legend, renderer.theme, graphWidth, zoom * request.scene.itemScale);
  const title = drawTitle(request.scene.graph.title, renderer.theme, graphWidth + legend.size.width);
  const [width, height] = [
    Math.max(graphWidth + legend.size.width, title?.width ?? 0),
    Math.max(Math.round(sizeOf(area).height), legend.size.width && legend.size.height) + (title?.height ?? 0),
  ];
  const picture = [drawing, legend.group];

  const ground = createSvg('rect', { width, height, fill: renderer.theme.values.background });
  const content = createSvg(
    'g',
    {},
    renderer.defs.cloneNode(true),
    ground,
    ...(title
      ? [title.text, createSvg('g', { transform: `translate(0,${title.height})` }, ...picture)]
      : picture),
  );
  // It stands in the page, but is never painted there, for as long as it takes to read its styles.
  renderer.svg.append(content);
  let fonts: FontUse;
  try {
    renderer.painter?.placeIn(content);
    freezeStyles(content);
    fonts = fontsUsedIn(content);
  } finally {
    content.remove();
  }
  const svg = createSvg('svg', { width, height, viewBox: `0 0 ${width} ${height}` }, content);
  const page = renderer.svg.ownerDocument;
  await Promise.all([embedImages(svg, page, request.report), embedFonts(svg, fonts, page, request.report)]);
  const text = new XMLSerializer().serializeToString(svg).replace(NOT_XML, '\ufffd');
  return { text, width, height };
}

export async function toPng({ text, width, height }: Picture, wanted: number, report: Report): Promise<Blob> {
  const scale = Math.min(
    wanted,
    LARGEST_PNG.side / Math.max(width, height),
    Math.sqrt(LARGEST_PNG.area / (width * height)),
  );
  if (scale < wanted) {
    report(
      warning(
        'export-reduced',
        `A PNG at a scale of ${wanted} would be too large for a browser. The scale is ${scale.toFixed(2)}.`,
      ),
    );
  }
  // Some browsers count a picture from a blob URL as foreign, and will not let it be read back.
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode().catch(() => {
    throw new GraphError(
      'export-failed',
      'The picture could not be made into a PNG. A Content Security Policy must allow data: in img-src.',
    );
  });
  const canvas = new OffscreenCanvas(
    Math.max(1, Math.round(width * scale)),
    Math.max(1, Math.round(height * scale)),
  );
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
