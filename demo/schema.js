const graph = document.querySelector('graph-view');

// On a narrow screen the whole schema is too small to read, so it opens on a few tables.
if (matchMedia('(width < 560px)').matches)
  graph.whenSettled().then(() => graph.fit(['books', 'authors', 'publishers']));
