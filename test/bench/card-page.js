/** Runs in the page: a grid of cards, each with a name, a number and a coloured bar. */
const SIZE = { width: 130, height: 56 };
const TONES = ['#2a9d5c', '#e9a21b', '#d6453d'];
const CSS = `.card { box-sizing: border-box; width: 130px; height: 56px; padding: 6px 10px; border: 1px solid #99a; border-radius: 8px; background: #fff; font-size: 12px }
  .load { float: right } .bar { height: 8px; margin-top: 12px }`;
const TEMPLATES = {
  SVG: `<svg width="130" height="56"><rect class="body" width="130" height="56" rx="8" fill="#fff" stroke="#99a"/>
    <text x="10" y="20" font-weight="600">{{ label }}</text><text class="load" x="120" y="20" text-anchor="end">{{ load }}</text>
    <rect x="10" y="36" width="{{ load }}" height="8" fill="{{ tone }}"/></svg>`,
  HTML: `<style>${CSS}</style><div class="card"><b>{{ label }}</b><span class="load">{{ load }}</span>
    <div class="bar" style="width: {{ load }}px; background: {{ tone }}"></div></div>`,
};

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const loadOf = (index, turn) => 1 + ((index * 7 + turn * 13) % 100);

function dataOf(count, turn) {
  const columns = Math.ceil(Math.sqrt(count / 1.5) * 1.05);
  const nodes = Array.from({ length: count }, (_, index) => ({
    id: `n${index}`,
    label: `Service ${index}`,
    x: 170 * (index % columns),
    y: 80 * Math.floor(index / columns),
    load: loadOf(index, turn),
    tone: TONES[(index + turn) % 3],
  }));
  const links = nodes.flatMap(({ id }, index) =>
    index % columns ? { source: `n${index - 1}`, target: id } : [],
  );
  return { nodes, links };
}

const isShown = (value, turn) =>
  value.textContent === String(loadOf(Number(value.closest('[data-id]').dataset.id.slice(1)), turn));

let show;
let root = document;

async function loadPeer(box, count) {
  const href = '/bench/node_modules/.cache/react-flow.css';
  await new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload })),
  );
  document.head.append(Object.assign(document.createElement('style'), { textContent: CSS }));
  const { draw } = await import('/bench/node_modules/.cache/react-flow.js');
  const setNodes = await draw(box, dataOf(count, 0), SIZE);
  show = (turn) => setNodes(dataOf(count, turn).nodes);
  while (!root.querySelector('.react-flow__edge')) await painted();
}

async function loadOurs(box, count, name) {
  await import('/dist/graph-view.js');
  const graph = document.createElement('graph-view');
  graph.style.height = '100%';
  graph.append(
    Object.assign(document.createElement('graph-template'), { source: TEMPLATES[name.split(' ')[0]] }),
  );
  box.append(Object.assign(graph, { data: dataOf(count, 0) }));
  await graph.whenSettled();
  // Fitted, so many cards would be drawn on the canvas, without their values.
  if (count > 150 && count <= 2000) graph.view = { x: 800, y: 500, zoom: 0.7 };
  await graph.whenSettled();
  root = graph.shadowRoot;
  show = (turn) => {
    const data = dataOf(count, turn);
    if (name.includes('change')) graph.change(data.nodes.map(({ id, load, tone }) => ({ id, load, tone })));
    else graph.data = data;
  };
  if (graph.problems.length > 0) throw new Error(graph.problems[0].message);
}

export async function load(name, count) {
  await (name === 'React Flow' ? loadPeer : loadOurs)(document.querySelector('#box'), count, name);
  await painted();
}

export async function update(turn) {
  show(turn);
  do await painted();
  while (!isShown(root.querySelector('.load'), turn));
}

/** Returns the number of cards that are elements, each of which must show its new value. */
export function check(turn) {
  const values = [...root.querySelectorAll('.load')];
  if (!values.every((value) => isShown(value, turn))) throw new Error('A card shows an old value.');
  return values.length;
}
