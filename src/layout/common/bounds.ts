/** The edges that no body may cross: those of the view with `bounded`, and those of hard boundaries. */
import { clamp } from '../d3-forces/define.js';
import { appliesTo, valueOf } from '../input/force-values.js';
import type { ForceSpec, LayoutInput } from '../types.js';

export const EDGES = ['x0', 'y0', 'x1', 'y1'];
/** Pixels kept free inside the view, for a body's stroke. */
const VIEW_MARGIN = 2;

/** How far a node's centre may go toward one of the `EDGES`. An edge that is not given is the view's. */
export function edgeOf(input: LayoutInput, spec: ForceSpec, edge: number, node: number): number {
  const [half, span] = edge % 2 ? [input.halfHeight, input.view.height] : [input.halfWidth, input.view.width];
  const side = edge < 2 ? -1 : 1;
  return (valueOf(spec, EDGES[edge], node) ?? side * (span / 2 - VIEW_MARGIN)) - side * half[node];
}

export class Bounds {
  /** For each of the `EDGES`, the limit of each node's centre. Empty where there are no bounds. */
  private readonly limits: Float64Array[];
  readonly exist: boolean;

  constructor(input: LayoutInput, forces: ForceSpec[]) {
    const boxes = forces.filter((spec) => spec.type === 'boundary' && !valueOf(spec, 'soft'));
    if (input.bounded) boxes.push({ type: 'boundary', values: {} });
    this.exist = boxes.length > 0;
    this.limits = (this.exist ? EDGES : []).map((_, edge) =>
      input.x.map((_, node) => {
        const edges = boxes
          .filter((spec) => appliesTo(spec, node))
          .map((spec) => edgeOf(input, spec, edge, node));
        return edge < 2 ? Math.max(...edges) : Math.min(...edges);
      }),
    );
  }

  /** The nearest place that is allowed, on axis 0 (x) or 1 (y). */
  clamp(axis: number, node: number, value: number): number {
    return this.exist ? clamp(value, this.limits[axis][node], this.limits[axis + 2][node]) : value;
  }
}
