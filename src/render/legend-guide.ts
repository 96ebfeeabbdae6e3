/** The SVG of a ramp or of sample sizes, for the legend and for exports. */
import { formatNumber } from '../scene/legend-captions.js';
import type { Guide } from '../scene/legend.js';
import { createSvg } from './dom.js';
import type { PageTheme } from './theme/page-theme.js';

export const GUIDE_WIDTH = 168;
const FONT_SIZE = 11;
/** In pixels: the height of a ramp, of the room for samples, and of a line of numbers. */
const HEIGHTS = { ramp: 10, node: 40, link: 12, text: 17 };
const BANDS = 42;

/** With as many digits as it takes to tell the values apart. */
function labelsOf(values: number[]): string[] {
  for (let digits = 3; ; digits++) {
    const labels = values.map((value) => formatNumber(value, digits));
    if (new Set(labels).size === new Set(values).size || digits > 14) return labels;
  }
}

/** `scale` is that of the marks in the picture. Samples are as large as those, where they have the room. */
export function drawGuide(
  { kind, ticks, colorAt, leastScale = 0 }: Guide,
  theme: PageTheme,
  scale: number,
): { group: SVGGElement; height: number; labels: string[] } {
  const { nodeFont, neutral, text } = theme.values;
  const room = HEIGHTS[colorAt ? 'ramp' : kind];
  const group = createSvg('g', { 'font-size': FONT_SIZE, 'text-anchor': 'middle', direction: 'ltr' });
  const add = (...shape: Parameters<typeof createSvg>): void => group.append(createSvg(...shape));
  for (let band = 0; colorAt && band < BANDS; band++) {
    const x = (band * GUIDE_WIDTH) / BANDS;
    // Each reaches under the next, so that no seam shows.
    add('rect', { x, width: GUIDE_WIDTH - x, height: room, fill: colorAt(band / (BANDS - 1)) });
  }
  const { measure } = theme.metrics(nodeFont, FONT_SIZE);
  const labels = labelsOf(ticks.map(([value]) => value));
  const across = kind === 'node' ? 2 : 1;
  const shrink = Math.min(Math.max(scale, leastScale), room / across / ticks.at(-1)![1]);
  const taken: [x: number, half: number, label: string][] = [];
  ticks.forEach(([, at], index) => {
    const place = GUIDE_WIDTH * (colorAt ? at : (index + 0.5) / ticks.length);
    const half = measure(labels[index]) / 2;
    const x = Math.max(half, Math.min(GUIDE_WIDTH - half, place));
    if (colorAt && taken.some(([other, reach]) => Math.abs(x - other) < half + reach + 5)) return;
    taken.push([x, half, labels[index]]);
    const [size, y] = [Math.max(at * shrink, 0.6), room / 2];
    if (colorAt) add('rect', { x: Math.min(place, GUIDE_WIDTH - 1), y: room, width: 1, height: 3, fill: neutral });
    else if (kind === 'node') add('circle', { cx: place, cy: y, r: size, fill: neutral });
    else add('path', { d: `M${place - 18},${y}h36`, stroke: neutral, 'stroke-width': size });
    add('text', { x, y: room + HEIGHTS.text - 3, fill: text }, labels[index]);
  });
  return { group, height: room + HEIGHTS.text, labels: taken.sort((a, b) => a[0] - b[0]).map((each) => each[2]) };
}
