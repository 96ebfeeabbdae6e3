/** Generated scenes for the router's tests. */
import { grow, union } from '../../src/geometry/box.js';
import { seededRandom } from '../bench/graphs.js';

export const boxAt = (left, top, width, height) => ({ left, top, right: left + width, bottom: top + height });

/**
 * Nodes scattered over the cells of a table, with groups around blocks of cells, two deep. `shake` then moves
 * some nodes by up to that many pixels, as drags do, and `reach` is how many cells a link may span.
 */
export function generateScene(seed, { columns = 6, rows = 4, links = 24, shake = 0, reach = 3 } = {}) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const obstacles = [];
  for (let i = 0; i < columns * rows; i++) {
    const [width, height] = [40 + below(60), 28 + below(36)];
    const left = (i % columns) * 200 + below(120 - width);
    const top = Math.floor(i / columns) * 160 + below(80 - height);
    obstacles.push({ box: boxAt(left, top, width, height), parent: -1, isGroup: false, round: !below(5) });
  }
  const group = (members) => {
    const box = grow(members.map((i) => obstacles[i].box).reduce(union), 16);
    for (const i of members) obstacles[i].parent = obstacles.length;
    return obstacles.push({ box, parent: -1, isGroup: true }) - 1;
  };
  const cellOf = [...obstacles.keys()];
  for (let row = 0; row + 1 < rows; row += 2)
    for (let column = 0; column + 1 < columns; column += 2) {
      const at = row * columns + column;
      if (below(2)) continue;
      const upper = below(2) ? [group([at, at + 1])] : [at, at + 1];
      group([...upper, at + columns, at + columns + 1]);
      while (cellOf.length < obstacles.length) cellOf.push(at);
    }
  for (const obstacle of obstacles) {
    if (!shake || obstacle.isGroup || below(3)) continue;
    const { left, top, right, bottom } = obstacle.box;
    obstacle.box = boxAt(
      left + below(2 * shake) - shake,
      top + below(2 * shake) - shake,
      right - left,
      bottom - top,
    );
  }

  const portsOf = (i) => {
    const { box, isGroup, round } = obstacles[i];
    if (isGroup || round || i % 3) return undefined;
    const y = box.top + ((1 + below(2)) * (box.bottom - box.top)) / 3;
    const ports = [
      { x: box.left, y, normal: { x: -1, y: 0 } },
      { x: box.right, y, normal: { x: 1, y: 0 } },
    ];
    return below(2) ? ports : [ports[below(2)]];
  };
  const near = (i, count) => Math.max(0, Math.min(count - 1, i + below(2 * reach + 1) - reach));
  const requests = Array.from({ length: links }, () => {
    const one = below(obstacles.length);
    const cell = cellOf[one];
    let other = near(Math.floor(cell / columns), rows) * columns + near(cell % columns, columns);
    if (!below(15)) other = one;
    const [source, target] = below(2) ? [one, other] : [other, one];
    const label = below(3) ? undefined : { width: 24 + below(40), height: 14 };
    return { source, target, sourcePorts: portsOf(source), targetPorts: portsOf(target), label };
  });
  return { obstacles, requests };
}
