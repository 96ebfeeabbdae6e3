const graph = document.querySelector('graph-view');
const status = document.querySelector('[role=status]');

/** Stands in for a server that answers with one node's neighbours, and the links to them. */
async function fetchNeighbours(id) {
  const response = await fetch('data/europe.json');
  if (!response.ok) throw new Error(`The server answered with ${response.status}.`);
  const borders = (await response.json()).links
    .map(({ source, target }) => [source, target].sort())
    .filter((ends) => ends.includes(id));
  return {
    nodes: borders.map((ends) => ({ id: ends.find((end) => end !== id) })),
    links: borders.map(([source, target]) => ({ id: `${source}–${target}`, source, target })),
  };
}

async function load(id) {
  try {
    const { nodes, links } = await fetchNeighbours(id);
    graph.add({
      nodes: nodes.filter((node) => !graph.getNode(node.id)),
      links: links.filter((link) => !graph.getLink(link.id)),
    });
    graph.change(id, { loaded: true });
    status.textContent = `${graph.toJSON().nodes.length} countries are loaded.`;
  } catch (error) {
    status.textContent = `The neighbours of ${id} could not be loaded. ${error.message}`;
  }
}

graph.addEventListener('graph-select', ({ detail }) => {
  for (const id of detail.nodes) if (!graph.getNode(id).loaded) load(id);
});
