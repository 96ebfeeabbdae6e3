/** The nunjucks language, evaluated without `eval` and within limits. */
export { compileExpression } from './accessor.js';
export { readsChanged } from './reads.js';
export { compileTemplate, renderTemplate, type RenderOptions } from './template.js';
export type { Environment, Filter, Reads, Rendered, Scope, Survey, Template } from './types.js';
export { safe, wrappedLines } from './values.js';
