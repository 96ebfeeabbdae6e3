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

/**
 * Runs in the page. For each stored route, gives how far its link's line strays from it, leaving out `margin` at
 * both ends, and how much longer the line is. A route is a start point, and then three points for each cubic curve.
 */
export function measureRoutes(graph, routes, margin) {
  const pointsOn = (path, step, skip) =>
    Array.from({ length: Math.floor((path.getTotalLength() - 2 * skip) / step) + 1 }, (_, index) =>
      path.getPointAtLength(skip + index * step),
    );
  return routes.map(({ id, points }) => {
    const line = graph.shadowRoot.querySelector(`[part~=link][data-id="${id}"] [part~=link-path]`);
    const drawn = pointsOn(line, 0.5, 0).map((point) => {
      const { x, y } = point.matrixTransform(line.getScreenCTM());
      return graph.toGraphPoint(x, y);
    });
    const route = document.createElementNS(line.namespaceURI, 'path');
    route.setAttribute('d', `M${points.slice(0, 2)}C${points.slice(2)}`);
    const gaps = pointsOn(route, 2, Math.min(margin, route.getTotalLength() / 2)).map(({ x, y }) =>
      Math.min(...drawn.map((other) => Math.hypot(other.x - x, other.y - y))),
    );
    return { id, stray: Math.max(...gaps), extra: line.getTotalLength() - route.getTotalLength() };
  });
}

/** A page with one graph, whose bundle is at `script`. */
export const pageOf = (script, { attributes = '', children = '' }) =>
  `<script type="module" src="${script}"></script><graph-view ${attributes}>${children}</graph-view>`;

/** Runs in the page. */
export async function load(graph, data) {
  graph.data = data;
  await graph.whenSettled();
}
