import { FLAG, NUMBER, SIZE, type Kind } from '../../../support/value-checks.js';
import { forceBoundary } from '../../d3-forces/boundary.js';
import type { Body } from '../../d3-forces/define.js';
import { EDGES, edgeOf } from '../../common/bounds.js';
import type { ForceType } from './type.js';

const SWITCH: Kind<number> = {
  ...FLAG,
  read(value) {
    const flag = FLAG.read(value);
    return flag === undefined ? flag : +flag;
  },
};

/** Only the push is a force. The edges of a hard boundary are `Walls`, which also hold outside a simulation. */
export const boundary: ForceType = {
  each: { x0: NUMBER, y0: NUMBER, x1: NUMBER, y1: NUMBER, strength: NUMBER, border: SIZE },
  once: { soft: SWITCH },
  places: true,
  create(scope) {
    const edges = EDGES.map(
      (_, edge) => (body: Body) => edgeOf(scope.world.input, scope.spec, edge, scope.nodeOf(body)),
    );
    return forceBoundary<Body>(...edges)
      .strength(scope.ofNode('strength', 0.1))
      .border(scope.ofNode('border', Infinity))
      .hardBoundary(false);
  },
};
