import type { Corner, OverlayModule } from './types.js';

/** In the order in which they stack from their corner's edge. */
export const OVERLAYS = {
  title: { corner: 'top-left', load: () => import('./title.js') },
  search: { corner: 'top-left', load: () => import('./search.js') },
  editable: { corner: 'top-left', load: () => import('./editing.js') },
  controls: { corner: 'top-right', load: () => import('./controls.js') },
  details: { corner: 'top-right', load: () => import('./details.js') },
  minimap: { corner: 'bottom-right', load: () => import('./minimap.js') },
  legend: { corner: 'bottom-left', load: () => import('./legend.js') },
  folding: { corner: 'top-left', load: () => import('./folding.js') },
  tooltip: { corner: 'top-left', load: () => import('./tooltip.js') },
} satisfies Record<string, { corner: Corner; load(): Promise<OverlayModule> }>;

export type OverlayName = keyof typeof OVERLAYS;
