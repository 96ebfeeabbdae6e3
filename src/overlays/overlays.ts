/** The part with all overlays but the one for editing. */
import * as controls from './controls.js';
import * as details from './details.js';
import * as folding from './folding.js';
import * as legend from './legend.js';
import * as minimap from './minimap.js';
import * as search from './search.js';
import * as title from './title.js';
import * as tooltip from './tooltip.js';

export { controls, details, folding, legend, minimap, search, title, tooltip };
