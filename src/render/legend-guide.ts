/** The SVG of a ramp or of sample sizes, for the legend and for exports. */
import { formatNumber } from '../scene/legend-captions.js';
import type { Guide } from '../scene/legend.js';
import { createSvg } from './dom.js';
import type { PageTheme } from './theme/page-theme.js';

export const GUIDE_WIDTH = 168;
const FONT_SIZE = 11;
/** In pixels: the height of a ramp or of sample links, of sample nodes, and of a line of numbers. */
const RAMP = 10;
const CIRCLES = 40;
const LINE = 17;
const BANDS = 42;

export function heightOf({ kind, colorAt }: Guide): number {
  return (colorAt || kind === 'link' ? RAMP : CIRCLES) + LINE;
}

/** With as many digits as it takes to tell the values apart. */
function labelsOf(values: number[]): string[] {
  for (let digits = 3; ; digits++) {
    const labels = values.map((value) => formatNumber(value, digits));
    if (new Set(labels).size >= new Set(values).size) return labels;
  }
}

/** `scale` is that of the items in the picture. Samples are as large as those, where they have the room. */
export function drawGuide(guide: Guide, theme: PageTheme, scale: number): SVGGElement {
  const { kind, ticks, colorAt, leastScale = 0 } = guide;
  const { nodeFont, neutral, text } = theme.values;
  const room = heightOf(guide) - LINE;
  const group = createSvg('g', {
    'font-size': FONT_SIZE,
    'text-anchor': 'middle',
    direction: 'ltr',
    fill: neutral,
  });
  const add = (...shape: Parameters<typeof createSvg>): void => group.append(createSvg(...shape));
  for (let band = 0; colorAt && band < BANDS; band++) {
    const x = (band * GUIDE_WIDTH) / BANDS;
    // Each reaches under the next, so that no seam shows.
    add('rect', { x, width: GUIDE_WIDTH - x, height: room, fill: colorAt(band / (BANDS - 1)) });
  }
  const { measure } = theme.metrics(nodeFont, FONT_SIZE);
  const labels = labelsOf(ticks.map(([value]) => value));
  const shrink = Math.min(
    Math.max(scale, leastScale),
    (kind === 'node' ? room / 2 : room) / ticks.at(-1)![1],
  );
  const taken: [x: number, half: number][] = [];
  ticks.forEach(([, at], index) => {
    const place = GUIDE_WIDTH * (colorAt ? at : (index + 0.5) / ticks.length);
    const half = measure(labels[index]) / 2;
    const x = Math.max(half, Math.min(GUIDE_WIDTH - half, place));
    if (colorAt && taken.some(([other, reach]) => Math.abs(x - other) < half + reach + 5)) return;
    taken.push([x, half]);
    const size = Math.max(at * shrink, 0.6);
    if (colorAt) add('rect', { x: at * (GUIDE_WIDTH - 1), y: room, width: 1, height: 3 });
    else if (kind === 'node') add('circle', { cx: place, cy: room / 2, r: size });
    else add('rect', { x: place - 18, y: (room - size) / 2, width: 36, height: size });
    add('text', { x, y: room + LINE - 3, fill: text }, labels[index]);
  });
  return group;
}
