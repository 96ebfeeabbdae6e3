import { FLAG, NUMBER, SIZE, type Kind } from '../../../support/value-checks.js';
import { forceBoundary } from '../../d3-forces/boundary.js';
import type { SimNode } from '../../d3-forces/define.js';
import { EDGES, edgeOf } from '../../common/bounds.js';
import type { ForceType } from './type.js';

const SWITCH: Kind<number> = {
  ...FLAG,
  read(value) {
    const flag = FLAG.read(value);
    return flag === undefined ? flag : +flag;
  },
};

/** Only the push is a force. The edges of a hard boundary are `Bounds`, which also hold outside a simulation. */
export const boundary: ForceType = {
  each: { x0: NUMBER, y0: NUMBER, x1: NUMBER, y1: NUMBER, strength: NUMBER, border: SIZE },
  once: { soft: SWITCH },
  places: true,
  create(context) {
    const edges = EDGES.map(
      (_, edge) => (body: SimNode) => edgeOf(context.state.input, context.spec, edge, context.nodeOf(body)),
    );
    return forceBoundary<SimNode>(...edges)
      .strength(context.ofNode('strength', 0.1))
      .border(context.ofNode('border', Infinity))
      .hardBoundary(false);
  },
};
