const graph = document.querySelector('graph-view');

graph.addEventListener('graph-action', ({ detail }) => {
  graph.change(detail.id, { load: 20, payload: { status: 'healthy', detail: 'restarted' } });
  document.querySelector('[role=status]').textContent = `${detail.item.label} has restarted.`;
});

// This stands in for a server's feed.
function drift() {
  const { nodes } = graph.toJSON();
  const nearby = (load) => Math.round(Math.max(5, Math.min(95, load + 30 * (Math.random() - 0.5))));
  const healthy = nodes.filter(({ payload }) => payload.status === 'healthy');
  graph.change(healthy.map(({ id, load }) => ({ id, load: nearby(load) })));
}
if (!matchMedia('(prefers-reduced-motion)').matches) graph.whenSettled().then(() => setInterval(drift, 2000));

// On a narrow screen the whole graph is too small to read, so it opens on the trouble.
if (matchMedia('(width < 560px)').matches)
  graph.whenSettled().then(() => graph.fit(['checkout', 'payments']));
