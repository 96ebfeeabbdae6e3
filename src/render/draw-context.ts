import type { Scene } from '../scene/scene.js';
import type { PageTheme } from './theme/page-theme.js';

/** What one drawing pass works from. */
export interface DrawContext {
  scene: Scene;
  theme: PageTheme;
  zoom: number;
  /** For an export, which shows no states and must leave the templates' elements where they are. */
  still?: boolean;
}
