/** The scales in a page, where the browser reads the colours. It loads lazily. */
import { Scales, type ScaleSources } from '../../scene/scales/index.js';
import type { Scene } from '../../scene/scene.js';
import { mix } from './mix.js';
import type { PageTheme } from './page-theme.js';

export function createScales(scene: Scene, theme: PageTheme, sources: ScaleSources): Scales {
  return new Scales(scene, theme, sources, (...colors) => mix(theme, ...colors));
}
