/** Reads a diagram off the screen. */
import { clientBox, isShown, nodeOf, partOf, parts } from './element.js';

export const bodyOf = (graph, id) => clientBox(nodeOf(graph, id).querySelector('.body'));

/** Points along a link's line, every two pixels of its length, in client pixels. */
export function lineOf(group) {
  const path = partOf(group, 'link-path') ?? group.querySelector('path');
  const [length, matrix] = [path.getTotalLength(), path.getScreenCTM()];
  const count = Math.ceil(length / 2);
  return Array.from({ length: count + 1 }, (_, i) =>
    path.getPointAtLength((length * i) / count).matrixTransform(matrix),
  );
}

export const isInside = ({ x, y }, box, margin = 0) =>
  x > box.left + margin && x < box.right - margin && y > box.top + margin && y < box.bottom - margin;

/** The links that enter a node, or a container that holds neither of their ends. */
export function trespasses(graph) {
  const { nodes, links } = graph.toJSON();
  const lineage = (id) => (id ? [id, ...lineage(nodes.find((node) => node.id === id).parent)] : []);
  const bodies = parts(graph, 'node').map(({ dataset: { id } }) => [id, bodyOf(graph, id)]);
  return parts(graph, 'link').flatMap((group) => {
    const link = links.find(({ id }) => id === group.dataset.id);
    const own = link ? [...lineage(link.source), ...lineage(link.target)] : [];
    const points = lineOf(group);
    return bodies
      .filter(([id, box]) => link && !own.includes(id) && points.some((point) => isInside(point, box, 2)))
      .map(([id]) => `${link.id} through ${id}`);
  });
}

export const shownLabels = (graph, part) => parts(graph, part).filter(isShown);

/** The path of each link, by its id. */
export const pathsOf = (graph) =>
  Object.fromEntries(
    parts(graph, 'link').map((group) => [group.dataset.id, group.querySelector('path').getAttribute('d')]),
  );
