/** Chooses the zoom of an export. A file cannot bring labels back as it is enlarged, so they must all be in it. */
import type { SceneItem } from '../../scene/items.js';
import { outsideLabel } from '../../scene/labels/sides.js';
import type { Scene } from '../../scene/scene.js';

/** What a picture at some zoom would be like. */
export interface Trial {
  labels: number;
  /** In pixels. */
  area: number;
  /** How much larger than their natural size the items are. */
  scale: number;
}

const STEP = 1.25;
/** No picture is enlarged past these for the sake of its labels. At twice the size, the area still fits a PNG. */
const LARGEST = { area: 12e6, scale: 5, steps: 24 };

function hasLabel(item: SceneItem): boolean {
  const isHidden = item.kind === 'link' && (item.style.hidden || item.style.labelVisibility !== 'always');
  return item.placed && !isHidden && !!outsideLabel(item);
}

/** `least` where all labels show at that, and else the smallest zoom that shows the most of them. */
export function zoomForLabels(scene: Scene, least: number, tryZoom: (zoom: number) => Trial): number {
  const wanted = [...scene.nodes, ...scene.links, ...scene.clusters.open].filter(hasLabel).length;
  let best = { zoom: least, score: -1 };
  for (let step = 0; step <= LARGEST.steps; step++) {
    const zoom = least * STEP ** step;
    const { labels, area, scale } = tryZoom(zoom);
    // A diagram's labels shrink with it, so they may all be there and yet too small.
    if (step === 0 && labels >= wanted && !scene.isDiagram) break;
    if (step > 0 && (area > LARGEST.area || scale > LARGEST.scale)) break;
    // Labels keep their size, and would outweigh items that are below theirs.
    const score = labels + Math.min(scale, 1) / 2;
    if (score > best.score) best = { zoom, score };
    if (labels >= wanted && scale >= 1) break;
  }
  return best.zoom;
}
