/** The places where a link may end: a template's anchors, the sides of a table's cell, or a compass point. */
import { centreOf, type Box, type Point } from '../../../geometry/box.js';
import { normalAt } from '../../../geometry/outline.js';
import type { Port } from '../../../layout/types.js';
import type { CompassPoint } from '../../../model/data.js';
import type { SceneLink } from '../../items.js';
import type { NodeGeometry } from '../../styles.js';

const NORMALS = { n: { x: 0, y: -1 }, e: { x: 1, y: 0 }, s: { x: 0, y: 1 }, w: { x: -1, y: 0 } };
type Side = keyof typeof NORMALS;
/** How far along its side a point such as `ne` lies, as a share of the way to the corner. */
const DIAGONAL = 0.7;

/** On the edge of the body, in line with a part of it. */
function compassPort(body: Box, part: Box, point: CompassPoint): Port {
  const normal = NORMALS[point[0] as Side];
  const { x, y } = centreOf(part);
  const along = ((NORMALS[point[1] as Side]?.x ?? 0) * DIAGONAL * (part.right - part.left)) / 2;
  return normal.x
    ? { x: normal.x > 0 ? body.right : body.left, y, normal }
    : { x: x + along, y: normal.y > 0 ? body.bottom : body.top, normal };
}

function ownPorts(
  { anchors, outline, cells }: NodeGeometry,
  name: string | undefined,
  side: CompassPoint | undefined,
): Port[] {
  const { box } = outline;
  const cell = cells?.get(name);
  if (side && anchors.length === 0) return [compassPort(box, cell?.box ?? box, side)];
  const named = anchors.find((anchor) => anchor.name === name);
  return (cell?.anchors ?? (named ? [named] : anchors)).map((anchor) => {
    const { x, y } = normalAt(outline, anchor);
    return {
      x: anchor.x,
      y: anchor.y,
      normal: NORMALS[Math.abs(x) > Math.abs(y) ? (x > 0 ? 'e' : 'w') : y > 0 ? 's' : 'n'],
    };
  });
}

/** The ports that one end of a link may take, for a node whose centre is at `origin`. Each faces along an axis. */
export function portsOf(
  link: SceneLink,
  end: 'source' | 'target',
  origin: Point = { x: 0, y: 0 },
): Port[] | undefined {
  const {
    layoutGeometry,
    style: { scale },
  } = link[end];
  const { side, cluster } = link.ends?.[end] ?? {};
  const ports = cluster ? [] : ownPorts(layoutGeometry, link.item[`${end}Anchor`], side);
  return ports.length > 0
    ? ports.map(({ x, y, normal }) => ({ x: origin.x + x * scale, y: origin.y + y * scale, normal }))
    : undefined;
}
