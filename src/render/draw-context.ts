import type { Scene } from '../scene/scene.js';
import type { PageMarks } from './marks/index.js';
import type { PageTheme } from './theme/page-theme.js';

/** What one drawing pass works from. */
export interface DrawContext {
  scene: Scene;
  theme: PageTheme;
  zoom: number;
  /** For an export, which shows no states and must leave the templates' elements where they are. */
  still?: boolean;
}

/** The marks that a page has loaded are always those that can draw. */
export function marksOf({ scene }: DrawContext): PageMarks | undefined {
  return scene.marks as PageMarks | undefined;
}
