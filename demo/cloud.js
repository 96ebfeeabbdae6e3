const graph = document.querySelector('graph-view');

// On a narrow screen the whole diagram is too small to read, so it opens on two subnets.
if (matchMedia('(width < 560px)').matches) graph.whenSettled().then(() => graph.fit(['apps', 'data']));
