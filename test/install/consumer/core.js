import { layoutGraph, readGraph, renderTemplate } from 'graph-view/core';

const { graph } = await readGraph(
  '<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>',
);
const { nodes } = await layoutGraph(graph, { layout: 'layered' });
const { GraphView } = await import('graph-view');
console.log(
  renderTemplate('{{ a.id }} is above {{ b.id }}: {{ a.y < b.y }}', { a: nodes[0], b: nodes[1] }),
  typeof GraphView,
);
