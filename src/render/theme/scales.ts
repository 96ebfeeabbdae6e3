/** The scales in a page, where the browser reads the colours. It loads lazily. */
import { Scales, type ScaleSources } from '../../scene/scales/index.js';
import type { Scene } from '../../scene/scene.js';
import { channelsOf } from './colors.js';
import type { PageTheme } from './page-theme.js';

export function createScales(scene: Scene, theme: PageTheme, sources: ScaleSources): Scales {
  return new Scales(scene, theme, sources, (color, other, share) => {
    const [a, b] = [color, other].map((each) => channelsOf(theme.resolve(each) ?? each));
    const packed = [0, 1, 2].reduce((sum, i) => sum * 256 + Math.round(b[i] + (a[i] - b[i]) * share), 1);
    return `#${packed.toString(16).slice(1)}`;
  });
}
