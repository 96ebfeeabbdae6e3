/** The `graph-view/core` entry: everything that needs no DOM. */
import { layoutGraph as layOut, type LayoutOptions } from './scene/layout-graph.js';
import type { Fields, GraphData, StoredGraph } from './model/data.js';
import { compileAccessor } from './templates/accessors.js';

/** Gives a copy of the graph with `x` and `y` on every node. Rejects on a bad option, and on data that is in error. */
export function layoutGraph<N = Fields, L = Fields>(
  data: GraphData<N, L>,
  options?: LayoutOptions<N, L>,
): Promise<StoredGraph<N, L>> {
  return layOut(data, options, (text, view) => compileAccessor(text, { defaults: { view } }));
}

export type { LayoutOptions };
export * from './analysis/index.js';
export {
  forceBoundary,
  forceCluster,
  forceCollide,
  forceElastic,
  forceManyBody,
} from './layout/d3-forces/index.js';
export * from './model/index.js';
export { readGraph, type GraphSource, type ReadOptions, type ReadResult } from './formats/read.js';
export { renderTemplate, type RenderOptions } from './templates/index.js';
