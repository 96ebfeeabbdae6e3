const graph = document.querySelector('graph-view');

graph.addEventListener('graph-action', ({ detail }) => {
  const data = graph.toJSON();
  data.nodes.find(({ id }) => id === detail.id).payload = { status: 'healthy', detail: 'restarted' };
  graph.data = data;
  document.querySelector('[role=status]').textContent = `${detail.item.label} has restarted.`;
});

// On a narrow screen the whole graph is too small to read, so it opens on the trouble.
if (matchMedia('(width < 700px)').matches)
  graph.whenSettled().then(() => graph.fit(['checkout', 'payments']));
