/** The cards of the benchmark in React Flow, written as its guide to performance advises. */
import { Handle, Position, ReactFlow } from '@xyflow/react';
import '@xyflow/react/dist/style.css';
import { createElement as h, memo, useState } from 'react';
import { createRoot } from 'react-dom/client';

const Card = memo(({ data: { label, load, tone } }) =>
  h(
    'div',
    { className: 'card' },
    h(Handle, { type: 'target', position: Position.Left }),
    h('b', null, label),
    h('span', { className: 'load' }, load),
    h('div', { className: 'bar', style: { width: load, background: tone } }),
    h(Handle, { type: 'source', position: Position.Right }),
  ),
);
const NODE_TYPES = { card: Card };

/** Gives a function that shows new values. The nodes keep their measured sizes, so that none is measured again. */
export function draw(box, { nodes, links }, size) {
  const toNodes = (list) =>
    list.map(({ id, x, y, ...data }) => ({ id, type: 'card', position: { x, y }, measured: size, data }));
  const edges = links.map((link, index) => ({ id: `l${index}`, ...link }));
  let show;
  return new Promise((resolve) => {
    const onInit = () => resolve((next) => show(toNodes(next)));
    function App() {
      const [shown, setShown] = useState(() => toNodes(nodes));
      show = setShown;
      return h(ReactFlow, {
        nodes: shown,
        edges,
        nodeTypes: NODE_TYPES,
        fitView: true,
        minZoom: 0.01,
        onInit,
      });
    }
    createRoot(box).render(h(App));
  });
}
