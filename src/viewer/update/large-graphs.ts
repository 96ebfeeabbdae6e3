/** The part that only large graphs load: the canvas, and the updates that leave most items alone. */
export { CanvasLayer } from '../../render/canvas/layer.js';
export * from '../../scene/large/index.js';
