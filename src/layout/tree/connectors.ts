/** The links of a tree whose branches have their places. */
import type { Point } from '../../geometry/box.js';
import { splineThrough } from '../../geometry/spline.js';
import type { LinkRoute } from '../common/route-list.js';
import type { DiagramOptions, LinkEnd } from '../layered/graph.js';
import type { Branch } from './branches.js';
import { entersSide } from './place.js';

export const RADIUS = { smooth: 14, orthogonal: 8, straight: 0 };

export function around({ x, y, drop }: Branch, point: Point): Point {
  return { x: x + point.x, y: y + drop + point.y };
}

/** From a node's body to the bottom (1) or the top (-1) of all that is around it. */
function leadOf(branch: Branch, { lead }: LinkEnd, way: number): Point[] {
  const { halfHeight, extent } = branch.node;
  const points = lead ?? [{ x: 0, y: way * halfHeight }];
  const edge = { x: points.at(-1)!.x, y: way > 0 ? extent.bottom : extent.top };
  return [...points, edge].map((point) => around(branch, point));
}

/** From a branch's parent to it. */
export function routeTo(branch: Branch, { shape, layerGap }: DiagramOptions): LinkRoute {
  const { upper, lower, label } = branch.link!;
  const out = leadOf(branch.parent!, upper, 1);
  const from = out.at(-1)!;
  const into = entersSide(branch)
    ? [around(branch, { x: -branch.node.halfWidth, y: 0 })]
    : leadOf(branch, lower, -1).reverse();
  const [to] = into;
  const bus = from.y + layerGap / 2;
  const labelTop = to.y - (label?.height ?? 0);
  const centre = label && { x: branch.x, y: labelTop + label.height / 2 - layerGap / 4 };
  const through = (first: Point[], ...more: Point[][]): Point[] =>
    splineThrough(first.concat(...more), RADIUS[shape]);
  if (shape === 'orthogonal' || branch.indent) {
    const x = branch.indent ? branch.x - branch.indent : to.x;
    const y = entersSide(branch) ? to.y : Math.max(bus, labelTop - layerGap / 2);
    const corners = [
      { x: from.x, y: bus },
      { x, y: bus },
      { x, y },
      { x: to.x, y },
    ];
    return { spline: through(out, corners, into), label: centre };
  }
  const end = { x: to.x, y: from.y + layerGap * (to.y > from.y + layerGap + 1 ? 0.75 : 1) };
  if (shape === 'straight') return { spline: through(out, [end], into), label: centre };
  const bend = [from, end].map(({ x }) => ({ x, y: (from.y + end.y) / 2 }));
  return { spline: [...through(out), ...bend, ...through([end], into)], label: centre };
}
