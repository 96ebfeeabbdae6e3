/** Mermaid's flowcharts, state diagrams and ER diagrams. */
import { GraphError } from '../../support/problems.js';
import type { Reader } from '../types.js';

export const read: Reader = () => {
  throw new GraphError('not-a-graph', 'This is a Mermaid file, which graph-view does not read.');
};
