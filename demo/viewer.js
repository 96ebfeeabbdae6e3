import { fillMenus } from './viewer-menus.js';

const form = document.querySelector('form');
const { example, file, table } = form.elements;
const examples = [...example.list.options];
const find = (name) => examples.find(({ value }) => value.toLowerCase() === name?.trim().toLowerCase());
const fill = (id, text) => (document.getElementById(id).textContent = text);
const inUrl = () => new URLSearchParams(location.search).get('example');

/** Each file gets a new element, so that one that cannot be read does not leave the last one showing. */
async function open(name, src, nodesSrc) {
  const previous = document.querySelector('graph-view');
  const graph = Object.assign(document.createElement('graph-view'), {
    src,
    nodesSrc,
    images: 'same-origin',
    controls: true,
    legend: true,
    search: true,
    details: true,
  });
  previous.replaceWith(graph);
  for (const url of [previous.src, previous.nodesSrc]) if (url?.startsWith('blob:')) URL.revokeObjectURL(url);

  fill('name', name);
  for (const id of ['format', 'nodes', 'links', 'problem-count']) fill(id, '–');
  document.getElementById('problems').replaceChildren();
  graph.addEventListener('graph-load', ({ detail }) => {
    for (const id of ['format', 'nodes', 'links']) fill(id, detail[id].toLocaleString('en'));
  });
  await graph.whenSettled();
  if (graph.isConnected) fillMenus(graph, form);
  await graph.whenSettled();
  if (graph.isConnected) showProblems(graph.problems);
}

function showProblems(problems) {
  const items = problems.map(({ severity, message }) =>
    Object.assign(document.createElement('li'), { className: severity, textContent: message }),
  );
  fill('problem-count', problems.length || 'none');
  document.getElementById('problems').replaceChildren(...items);
}

function openExample() {
  const { value, dataset } = find(inUrl()) ?? examples[0];
  form.reset();
  example.value = value;
  open(value, dataset.src, dataset.nodesSrc);
}

function openFiles() {
  const [[links], [nodes]] = [file.files, table.files];
  if (!links && !nodes) return openExample();
  if (inUrl() !== null) history.pushState(null, '', location.pathname);
  example.value = '';
  open((links ?? nodes).name, links && URL.createObjectURL(links), nodes && URL.createObjectURL(nodes));
}

// The browser suggests only the names that match the text in the field.
example.addEventListener('click', () => (example.value = ''));
example.addEventListener('input', () => {
  const chosen = find(example.value)?.value;
  if (!chosen) return;
  if (chosen !== inUrl()) history.pushState(null, '', `?${new URLSearchParams({ example: chosen })}`);
  openExample();
});
file.addEventListener('change', () => {
  table.value = '';
  openFiles();
});
table.addEventListener('change', openFiles);
form.addEventListener('submit', (event) => event.preventDefault());
addEventListener('popstate', openExample);

addEventListener('dragover', (event) => {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dropping');
});
addEventListener('dragleave', () => document.body.classList.remove('dropping'));
addEventListener('drop', (event) => {
  document.body.classList.remove('dropping');
  const dropped = [...event.dataTransfer.files];
  if (dropped.length === 0 || event.target === table) return;
  event.preventDefault();
  // Of two files, the one with "node" in its name is the node table.
  if (/node/i.test(dropped[0].name)) dropped.reverse();
  for (const [index, input] of [file, table].entries()) {
    const transfer = new DataTransfer();
    if (dropped[index]) transfer.items.add(dropped[index]);
    input.files = transfer.files;
  }
  openFiles();
});

openExample();
