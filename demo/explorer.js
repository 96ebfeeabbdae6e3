const graph = document.querySelector('graph-view');

graph.addEventListener('graph-dblclick', ({ detail }) => detail.kind === 'node' && graph.isolate(detail.id));
