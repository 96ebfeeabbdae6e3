const graph = document.querySelector('graph-view');

graph.addEventListener('graph-action', ({ detail }) => {
  graph.change(detail.id, { payload: { status: 'healthy', detail: 'restarted' } });
  document.querySelector('[role=status]').textContent = `${detail.item.label} has restarted.`;
});

// On a narrow screen the whole graph is too small to read, so it opens on the trouble.
if (matchMedia('(width < 560px)').matches)
  graph.whenSettled().then(() => graph.fit(['checkout', 'payments']));
