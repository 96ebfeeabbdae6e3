/** Puts the measures that an accessor or a template reads on the graph's nodes. */
import { Measures } from '../../../analysis/measures.js';
import type { Graph } from '../../../model/graph.js';
import type { Scene } from '../../scene.js';
import type { Changes } from '../../update/changes.js';
import type { Feature, PassInput, Updates } from '../../update/step.js';

// `shortestPath()` needs most of the same code, and so shares this part.
export { shortestPath } from '../../../analysis/shortest-path.js';

export default class MeasuredNodes implements Feature {
  private readonly measures = new Measures();
  /** An edit keeps this map and the nodes in it, and new data does not. */
  private measured?: Graph['nodeById'];

  constructor(private readonly scene: Scene) {}

  *analyse({ graph, settings, styles, reset, report }: PassInput, changes: Changes): Updates {
    const isCurrent =
      graph.nodeById === this.measured && !changes.scope && !changes.structure && !changes.links?.size;
    if (isCurrent) return;
    yield { scope: 'styles' };
    yield* this.measures.apply(graph, settings.measures!, styles.directed, !!reset, report);
    this.measured = graph.nodeById;
  }

  remove(): void {
    this.measures.keepOnly([], this.scene.graph);
  }
}

declare module '../../scene.js' {
  interface ActiveFeatures {
    measures?: MeasuredNodes;
  }
}
