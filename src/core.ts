/** The `graph-view/core` entry: everything that needs no DOM. */
export { GraphBuilder } from './model/builder.js';
export { GraphError, type Problem } from './model/problems.js';
export type { Accessor } from './model/accessor.js';
export type {
  ClusterData,
  GraphData,
  Id,
  LabelData,
  LinkData,
  LinkStyleData,
  NodeData,
  Shape,
  StoredCluster,
  StoredGraph,
  StoredLink,
  StoredNode,
} from './model/data.js';
export { readGraph, type GraphSource, type ReadOptions, type ReadResult } from './formats/read.js';
export { renderTemplate, type RenderOptions } from './templates/index.js';
