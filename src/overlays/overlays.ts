/** The part with all overlays but the one for editing. */
export * as controls from './controls.js';
export * as details from './details.js';
export * as folding from './folding.js';
export * as legend from './legend.js';
export * as minimap from './minimap.js';
export * as search from './search.js';
export * as title from './title.js';
export * as tooltip from './tooltip.js';
