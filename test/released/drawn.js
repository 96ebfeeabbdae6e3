/**
 * Runs in the page. Gives what is drawn, in graph coordinates: the box of each node and collapsed cluster, and
 * the ids of the links, containers and open clusters.
 */
export function readDrawing(graph) {
  const groups = (selector) => [...graph.shadowRoot.querySelectorAll(selector)];
  const ids = (selector) =>
    groups(selector)
      .map(({ dataset }) => dataset.id)
      .sort();
  const byId = (selector, read) =>
    Object.fromEntries(groups(selector).map((group) => [group.dataset.id, read(group)]));
  const inGraph = (element, x, y) => {
    const client = new DOMPoint(x, y).matrixTransform(element.getScreenCTM());
    const point = graph.toGraphPoint(client.x, client.y);
    return [point.x, point.y].map((value) => Math.round(value * 100) / 100);
  };
  const boxOf = (group) => {
    const body = group.querySelector('.body');
    const { x, y, width, height } = body.getBBox();
    return [...inGraph(body, x, y), ...inGraph(body, x + width, y + height)];
  };
  return {
    nodes: byId('[part~=node]', boxOf),
    collapsed: byId('[part~=collapsed]', boxOf),
    links: ids('[part~=link]'),
    containers: ids('[part~=container]'),
    hulls: ids('[part~=cluster]:not([part~=collapsed])'),
  };
}

/** A page with one graph, whose bundle is at `script`. */
export const pageOf = (script, { attributes = '', children = '' }) =>
  `<script type="module" src="${script}"></script><graph-view ${attributes}>${children}</graph-view>`;

/** Runs in the page. */
export async function load(graph, data) {
  graph.data = data;
  await graph.whenSettled();
}
