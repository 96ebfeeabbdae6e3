import { communities } from './communities.js';

const graph = document.querySelector('graph-view');
const status = document.querySelector('[role=status]');
const buttons = document.querySelectorAll('.toolbar button');

async function show(chosen) {
  for (const button of buttons) button.ariaPressed = button === chosen;
  const data = communities(Number(chosen.value));
  const counts = `${data.nodes.length.toLocaleString('en')} nodes and ${data.links.length.toLocaleString('en')} links`;
  const start = performance.now();
  status.textContent = `Laying out ${counts}…`;
  graph.data = data;
  graph.relayout();
  graph.fit();
  await graph.whenSettled();
  if (graph.data === data)
    status.textContent = `${counts}, settled in ${((performance.now() - start) / 1000).toFixed(1)} s`;
}

for (const button of buttons) button.addEventListener('click', () => show(button));
show(buttons[0]);
