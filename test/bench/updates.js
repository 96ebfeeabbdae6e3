/** Runs in the page, on a settled graph. Each function gives the milliseconds from a change until it has settled. */
const graph = () => document.querySelector('graph-view');
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const REPEATS = 5;

async function timed(change) {
  await graph().whenSettled();
  await new Promise((resolve) => setTimeout(resolve, 100));
  const start = performance.now();
  change(graph());
  await graph().whenSettled();
  const ms = performance.now() - start;
  if (graph().problems.length > 0) throw new Error(graph().problems[0].message);
  return ms;
}

async function repeated(change) {
  const times = [];
  for (let turn = 0; turn < REPEATS; turn++) times.push(await timed((graph) => change(graph, turn)));
  return median(times);
}

/** A new node with a link to an old one. */
function linked(id, index) {
  return { nodes: [{ id, group: 0 }], links: [{ source: id, target: `n${(index * 7) % 1000}` }] };
}

export const addOne = () => repeated((graph, turn) => graph.add(linked(`new${turn}`, turn)));

export const deleteOne = () => repeated((graph, turn) => graph.delete(`n${2000 + 97 * turn}`));

/** One call for each of 1,000 linked nodes, and one call for 1,000 others. */
export async function addMany() {
  const batches = (prefix) => Array.from({ length: 1000 }, (_, index) => linked(prefix + index, index));
  const [together, apart] = [batches('a'), batches('b')];
  const batch = {
    nodes: together.flatMap(({ nodes }) => nodes),
    links: together.flatMap(({ links }) => links),
  };
  const once = await timed((graph) => graph.add(batch));
  await timed((graph) => graph.delete(batch.nodes));
  return { once, loop: await timed((graph) => apart.forEach((each) => graph.add(each))) };
}

/** New data in which every hundredth node has another label. */
export async function newData() {
  const data = await (await fetch('/data.json')).json();
  for (let index = 0; index < data.nodes.length; index += 100) data.nodes[index].label = `Label ${index}`;
  return timed((graph) => (graph.data = data));
}

export const recolor = () =>
  timed((graph) => graph.setAttribute('node-color', "{{ 'crimson' if degree > 4 else 'steelblue' }}"));
