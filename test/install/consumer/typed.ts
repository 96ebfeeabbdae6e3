import { GraphBuilder, type GraphData, type GraphEventMap, type GraphView } from 'graph-view';
import { forceManyBody, layoutGraph, readGraph } from 'graph-view/core';

interface Service {
  load: number;
}

const plain = document.createElement('graph-view');
plain.data = new GraphBuilder().addNode('a').build();
plain.data = await layoutGraph((await readGraph('a,b')).graph);
plain.setForce('charge', forceManyBody());
// @ts-expect-error There is no such layout.
plain.layout = 'round';
// @ts-expect-error A force is a function.
plain.setForce('charge', 3);
// @ts-expect-error There is no such kind.
document.querySelector('graph-template')!.kind = 'edge';
// @ts-expect-error There is no such force.
document.querySelector('graph-force')!.type = 'magnet';

document.addEventListener('graph-select', ({ detail }) => detail.nodes.length);
// @ts-expect-error A view has no nodes.
document.addEventListener('graph-viewchange', ({ detail }) => detail.nodes);

const graph = document.querySelector<GraphView<Service>>('graph-view')!;
const data: GraphData<Service> = { nodes: [{ id: 'a', load: 1 }] };
graph.data = data;
graph.nodeSize = ({ load }) => load * 2;
// @ts-expect-error A service has a load.
graph.data = { nodes: [{ id: 'a' }] };

const loadOf = ({ detail }: GraphEventMap<Service>['graph-click']): number =>
  detail.kind === 'node' ? detail.item.load : 0;
graph.addEventListener('graph-click', loadOf);
graph.removeEventListener('graph-click', loadOf);
// @ts-expect-error The background is no item.
graph.addEventListener('graph-click', ({ detail }) => detail.item.id);
