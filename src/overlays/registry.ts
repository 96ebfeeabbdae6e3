import { Part } from '../support/part.js';
import type { Corner, OverlayModule } from './types.js';

export const OVERLAY_PART = new Part('overlays', () => import('./overlays.js'));
const EDITING = new Part('editing', () => import('./editing.js'));

export interface OverlayType {
  /** Its usual one. */
  corner: Corner;
  part: Part<unknown>;
  /** Undefined until the part has loaded. */
  module(): OverlayModule | undefined;
}

function overlay(name: keyof NonNullable<typeof OVERLAY_PART.value>, corner: Corner): OverlayType {
  return { corner, part: OVERLAY_PART, module: () => OVERLAY_PART.value?.[name] };
}

/** In the order in which they stack from their corner's edge. */
export const OVERLAYS = {
  title: overlay('title', 'top-left'),
  search: overlay('search', 'top-left'),
  editable: { corner: 'top-left', part: EDITING, module: () => EDITING.value },
  controls: overlay('controls', 'top-right'),
  details: overlay('details', 'top-right'),
  minimap: overlay('minimap', 'bottom-right'),
  legend: overlay('legend', 'bottom-left'),
  folding: overlay('folding', 'top-left'),
  tooltip: overlay('tooltip', 'top-left'),
} satisfies Record<string, OverlayType>;

export type OverlayName = keyof typeof OVERLAYS;

/** Whether the value of an overlay's attribute turns it on. */
export function isWanted(value: unknown): boolean {
  return value !== undefined && value !== null && value !== false && value !== 'false';
}

/** Starts the requests for the overlays that an element's attributes turn on. */
export function preloadOverlays(attributes: Partial<Record<OverlayName, unknown>>): void {
  for (const name of ['search', 'editable', 'controls', 'details', 'minimap', 'legend'] as const)
    if (isWanted(attributes[name])) OVERLAYS[name].part.preload();
}
