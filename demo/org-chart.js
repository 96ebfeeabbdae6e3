const graph = document.querySelector('graph-view');

// On a narrow screen two levels are too small to read, so it opens with one, from left to right.
if (matchMedia('(width < 560px)').matches) Object.assign(graph, { direction: 'right', openDepth: 1 });
