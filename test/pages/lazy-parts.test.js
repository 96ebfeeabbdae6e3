import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { communityGraph } from '../bench/graphs.js';
import { GRAPH_WRITERS } from '../formats/shape-writers.js';
import { open, settled, site, summary } from '../support/site.js';

const PAIR = { nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: 'a', target: 'b' }] };
const withFirst = (fields) => ({ ...PAIR, nodes: [{ id: 'a', ...fields }, { id: 'b' }] });
const template = (attributes = '') =>
  `<graph-template ${attributes} source="<circle r='9'/>"></graph-template>`;
const exportIt = (page) => page.$eval('graph-view', (graph) => graph.toSVG().then(() => '', String));

async function hoverFirst(page) {
  const { x, y } = await page.$eval('graph-view', (graph) => graph.toClientPoint(graph.toJSON().nodes[0]));
  await page.mouse.move(x, y);
}

/** Pages that between them need every part. With `draws`, the graph is there whichever of its parts fails. */
const PAGES = {
  templates: { data: PAIR, children: template(`schema='{}'`), draws: true },
  'a link template': { data: PAIR, children: template('kind="link"'), draws: true },
  expressions: { data: PAIR, attributes: 'node-size="{{ 9 }}"', draws: true },
  measures: { data: PAIR, attributes: 'cluster-by="community"', draws: true },
  containers: { data: withFirst({ parent: 'b' }), draws: true },
  scales: { data: withFirst({ cost: 1 }), attributes: 'size-by="cost"', draws: true },
  clusters: { data: withFirst({ cluster: 'c' }), draws: true },
  "a force of the page's": {
    data: PAIR,
    act: (page) => page.$eval('graph-view', (graph) => graph.setForce('still', () => {})),
    draws: true,
  },
  'a force tag': { data: PAIR, children: '<graph-force type="x"></graph-force>', draws: true },
  'a large graph': { data: communityGraph(900, 1), draws: true },
  overlays: { data: PAIR, attributes: 'controls legend search minimap editable', draws: true },
  details: { data: PAIR, attributes: 'details', draws: true },
  'a path': {
    data: PAIR,
    act: (page) => page.$eval('graph-view', (graph) => graph.shortestPath('a', 'b').then(() => '', String)),
    draws: true,
  },
  folding: { data: PAIR, attributes: 'collapsible', draws: true },
  'a popup': {
    data: withFirst({ popup: { title: 'A', content: '<b>A</b>' } }),
    act: hoverFirst,
    draws: true,
  },
  'an export': { data: PAIR, act: exportIt, draws: true },
  'layered layout': { data: PAIR, attributes: 'layout="layered"', draws: true },
  'tree layout': { data: PAIR, attributes: 'layout="tree"', draws: true },
  marks: { data: { ...withFirst({ shape: 'table' }), title: 'A' }, draws: true },
  'radial layout': { data: PAIR, attributes: 'layout="radial"', draws: true },
  GraphML: { data: '<graphml><graph><node id="a"/></graph></graphml>' },
  GEXF: { data: '<gexf><graph><nodes><node id="a"/></nodes></graph></gexf>' },
  GML: { data: 'graph [ node [ id 1 ] ]' },
  DOT: { data: 'graph { a -- b }' },
  Mermaid: { data: 'graph LR; a --> b' },
  'large JSON': { data: { ...PAIR, padding: 'x'.repeat(2_000_000) }, draws: true },
  'a large file': { data: `graph { a -- b /* ${'x'.repeat(300_000)} */ }` },
  tables: { data: 'source,target\na,b', attributes: 'nodes-src="/nodes.csv"' },
  'UTF-16': { data: Buffer.from(`\ufeff${JSON.stringify(PAIR)}`, 'utf16le') },
  'long ids': { data: '{"nodes": [{"id": 12345678901234567890}]}' },
  Cytoscape: { data: { elements: [{ data: { id: 'a' } }] } },
  JGF: { data: { graph: { nodes: { a: {} } } } },
  'a factor graph': { data: { nodes: [{ id: 'a', type: 'rv' }] } },
  NetworkX: { data: { ...PAIR, multigraph: false } },
  graphology: { data: { nodes: [{ key: 'a' }], edges: [] } },
  'vis-network': { data: { nodes: PAIR.nodes, edges: [{ from: 'a', to: 'b' }] } },
  'a list of links': { data: PAIR.links },
  'decomposed names': { data: { nodes: [{ id: 'e\u0301' }] }, draws: true },
};
const TRIO = {
  nodes: ['a', 'b', 'c'].map((id) => ({ id, label: id.toUpperCase() })),
  links: ['b', 'c'].map((target) => ({ source: 'a', target, weight: 2 })),
};
for (const name of ['arrows', 'tgf', 'lgl', 'xlsx', 'elk', 'reactflow', 'canvas', 'neo4j', 'graphviz']) {
  const [data] = [GRAPH_WRITERS[name](TRIO)].flat();
  PAGES[name] = { data: Buffer.from(data) };
}
site.pages['/nodes.csv'] = { body: 'id,label\na,A\nb,B' };

const isPart = (file) => /^graph-view-(?!main|worker|reader\.).*\.js$/.test(file);
/** These are imported by other files, and Chromium remembers a failed import that has no URL of ours to change. */
const isShared = (file) =>
  /^graph-view-(common|formats|cells|xml-parser|nunjucks|dompurify|rolldown)-/.test(file);

async function load(t, { data, attributes = '', children = '', act }) {
  site.pages['/graph'] = {
    body: typeof data === 'string' || Buffer.isBuffer(data) ? data : JSON.stringify(data),
  };
  site.requests.length = 0;
  const script = '<script type="module" src="/dist/graph-view.js"></script>';
  const { page, complaints } = await open(
    t,
    `${script}<graph-view src="/graph" ${attributes}>${children}</graph-view>`,
  );
  const outcome = async () => {
    const refusal = await act?.(page);
    await settled(page);
    const { nodes, problems } = await summary(page);
    return {
      nodes,
      told: [...problems, refusal].filter(Boolean).join('\n'),
      faults: complaints.filter((text) => !text.includes('404')),
      parts: site.requests.map((path) => path.replace('/dist/', '')).filter(isPart),
    };
  };
  const again = async () => {
    await page.mouse.move(0, 0);
    await page.$eval('graph-view', (graph) => {
      Object.assign(graph, { src: '/graph?again', seed: 2 });
      return graph.whenSettled();
    });
    return outcome();
  };
  return { first: await outcome(), again };
}

test('a plain graph loads no part', async (t) => {
  assert.deepEqual((await load(t, { data: PAIR })).first, { nodes: 2, told: '', faults: [], parts: [] });
});

test('each part is a clear problem if it fails to load, and is tried again when it is next needed', async (t) => {
  const tried = new Set();
  for (const [name, setup] of Object.entries(PAGES)) {
    await t.test(name, async (t) => {
      const { parts, told } = (await load(t, setup)).first;
      assert.deepEqual([parts.length > 0, told], [true, '']);
      for (const part of parts.filter((file) => !tried.has(file))) {
        tried.add(part);
        site.pages[`/dist/${part}`] = { status: 404 };
        const { first: failed, again } = await load(t, setup).finally(
          () => delete site.pages[`/dist/${part}`],
        );
        assert.match(failed.told, /The code for [\w -]+ could not be loaded \(.*\)\. Serve all files/, part);
        assert.deepEqual([failed.nodes > 0, failed.faults], [!!setup.draws, []], part);
        if (isShared(part)) continue;
        const mended = await again();
        assert.deepEqual([mended.told, mended.nodes > 0, mended.faults], ['', true, []], part);
      }
    });
  }
  assert.deepEqual(
    readdirSync('dist').filter((file) => isPart(file) && !tried.has(file)),
    [],
  );
});

test('after the network has been down, a page gets all its parts', async (t) => {
  const parts = readdirSync('dist').filter(isPart);
  const setup = { data: 'graph LR; a --> b', attributes: 'format="mermaid" controls', children: template() };
  for (const part of parts) site.pages[`/dist/${part}`] = { status: 404 };
  const { first, again } = await load(t, setup).finally(() =>
    parts.forEach((part) => delete site.pages[`/dist/${part}`]),
  );
  assert.equal(first.nodes, 0);
  const { nodes, told } = await again();
  assert.deepEqual([nodes, told], [2, '']);
});
