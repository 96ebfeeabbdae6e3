/** What both package entries give of the model. */
export { GraphBuilder } from './builder.js';
export { GraphError, type Problem } from '../support/problems.js';
export type { Accessor, Predicate } from './accessor.js';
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
  StoredLayout,
  StoredLink,
  StoredNode,
} from './data.js';
