/**
 * The layered layout beside Graphviz's `dot` and elkjs. Run: npm run bench -- diagrams [files] [speed] [tree] [page]
 * Each diagram is reduced to equal boxes, with no loops, repeated links, clusters or labels, and laid out downward.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ELK from 'elkjs';
import { buildSync } from 'esbuild';
import { readGraph } from '../../src/formats/read.js';
import { flatten } from '../../src/geometry/spline.js';
import { SHARED_DATA } from '../support/shared-data.js';
import { areaOf, crossingsOf, linksThrough } from './diagram-measures.js';
import { page } from './diagram-page.js';
import { tree } from './diagram-tree.js';
import { localDag } from './graphs.js';

// The engine is timed as a bundle, as it ships. Under tsx, hot code would pay for naming every closure that it makes.
const entryPoints = [fileURLToPath(new URL('../layout/diagram-support.js', import.meta.url))];
const [bundle] = buildSync({
  entryPoints,
  bundle: true,
  platform: 'node',
  format: 'esm',
  write: false,
}).outputFiles;
const { drawLayered } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);

const SIZE = { width: 110, height: 36 };
const GAPS = { nodeGap: 24, layerGap: 56 };
const EXAMPLES = process.env.GRAPHVIZ_EXAMPLES ?? '/usr/share/doc/graphviz/examples/graphs/directed';
/** Up to this many links, crossings are summed. */
const SMALL = 200;

const ENGINES = {
  ours({ count, pairs }) {
    const nodes = Array.from({ length: count }, () => SIZE);
    return drawLayered({ nodes, links: pairs.map(([source, target]) => ({ source, target })) }, GAPS);
  },

  dot({ count, pairs }) {
    const input = `digraph { nodesep=${GAPS.nodeGap / 72}; ranksep=${GAPS.layerGap / 72}; edge [arrowhead=none];
      node [shape=box, fixedsize=true, label="", width=${SIZE.width / 72}, height=${SIZE.height / 72}];
      ${[...Array(count).keys()].join(';')}; ${pairs.map((pair) => pair.join('->')).join(';')} }`;
    const { objects, edges } = JSON.parse(execFileSync('dot', ['-Tjson0'], { input, maxBuffer: 1e9 }));
    const pointOf = (text) => ({ x: Number(text.split(',')[0]), y: -text.split(',')[1] });
    return {
      nodes: objects.map(({ pos }) => ({ ...pointOf(pos), ...SIZE })),
      links: edges.map(({ tail, head, pos }) => ({
        source: tail,
        target: head,
        points: flatten(pos.split(' ').map(pointOf), 8),
      })),
    };
  },

  async elkjs({ count, pairs }) {
    const { children, edges } = await new ELK().layout({
      id: 'root',
      layoutOptions: {
        'elk.algorithm': 'layered',
        'elk.direction': 'DOWN',
        'elk.spacing.nodeNode': GAPS.nodeGap,
        'elk.layered.spacing.nodeNodeBetweenLayers': GAPS.layerGap,
      },
      children: Array.from({ length: count }, (_, i) => ({ id: `${i}`, ...SIZE })),
      edges: pairs.map(([a, b], i) => ({ id: `e${i}`, sources: [`${a}`], targets: [`${b}`] })),
    });
    return {
      nodes: children.map(({ x, y }) => ({ x: x + SIZE.width / 2, y: y + SIZE.height / 2, ...SIZE })),
      links: edges.map(({ sections: [{ startPoint, bendPoints = [], endPoint }] }, i) => ({
        source: pairs[i][0],
        target: pairs[i][1],
        points: [startPoint, ...bendPoints, endPoint],
      })),
    };
  },
};

async function reduced(path) {
  const { graph } = await readGraph(readFileSync(path), { name: path });
  const index = new Map(graph.nodes.map(({ id }, i) => [id, i]));
  const pairs = graph.links.map(({ source, target }) => [index.get(source), index.get(target)]);
  const distinct = new Map(pairs.filter(([a, b]) => a !== b).map((pair) => [pair.join(), pair]));
  return { count: index.size, pairs: [...distinct.values()] };
}

async function measure(engine, graph) {
  const started = performance.now();
  const drawing = await ENGINES[engine](graph);
  const ms = Math.round(performance.now() - started);
  return {
    ms,
    through: linksThrough(drawing).length,
    crossings: crossingsOf(drawing),
    area: areaOf(drawing),
  };
}

async function compare(graph, engines) {
  const results = {};
  for (const engine of engines) results[engine] = await measure(engine, graph);
  return results;
}

const column = (results, key) =>
  Object.values(results)
    .map((result) => result[key])
    .join(' / ');

async function files(engines) {
  for (const folder of [join(SHARED_DATA, 'diagrams'), EXAMPLES]) {
    if (!existsSync(folder)) {
      console.log(`\n${folder} is absent.`);
      continue;
    }
    console.log(`\n${folder}: ${engines.join(' / ')}`);
    const rows = [];
    for (const name of readdirSync(folder).filter((file) => /\.(dot|gv)(\.gz)?$/.test(file))) {
      const graph = await reduced(join(folder, name));
      if (graph.pairs.length === 0) continue;
      const results = await compare(graph, engines);
      rows.push({ results, links: graph.pairs.length });
      console.log(`  ${name}: ${graph.pairs.length} links, crossings ${column(results, 'crossings')}`);
    }
    const sum = (list, valueOf) =>
      engines.map((engine) =>
        list.reduce((total, { results }) => total + valueOf(results[engine], results), 0),
      );
    console.log(
      `${rows.length} files. Links through a node: ${sum(rows, ({ through }) => through).join(' / ')}`,
    );
    const small = rows.filter(({ links }) => links <= SMALL);
    console.log(
      `Crossings in those of up to ${SMALL} links: ${sum(small, ({ crossings }) => crossings).join(' / ')}`,
    );
    const logs = sum(rows, ({ area }, { dot }) => Math.log(area / dot?.area));
    console.log(
      `Area over dot's, geometric mean: ${logs.map((log) => Math.exp(log / rows.length).toFixed(2)).join(' / ')}`,
    );
  }
}

async function speed(engines) {
  const runs = [];
  for (let run = 0; run < 5; run++) runs.push(await compare(localDag(1000), engines));
  const median = (engine) => runs.map((results) => results[engine].ms).sort((a, b) => a - b)[2];
  console.log(`\nA DAG of 1,000 nodes and 1,500 links: ${engines.join(' / ')}`);
  console.log(`  ms, median of five: ${engines.map(median).join(' / ')}`);
  console.log(`  crossings ${column(runs[0], 'crossings')}, through ${column(runs[0], 'through')}`);
  console.log(`  ${(median('elkjs') / median('ours')).toFixed(1)} times sooner than elkjs`);
  const large = await measure('ours', localDag(10_000));
  console.log(
    `10,000 nodes: ${large.ms} ms, ${(large.ms / median('ours')).toFixed(1)} times as long, ${large.through} through`,
  );
}

function hasDot() {
  try {
    return !!execFileSync('dot', ['-V'], { stdio: 'pipe' });
  } catch {
    console.log('Graphviz is not installed, so dot is left out.');
    return false;
  }
}

const engines = Object.keys(ENGINES).filter((name) => name !== 'dot' || hasDot());
const parts = process.argv.slice(2);
for (const part of [files, speed, tree, page])
  if (parts.length === 0 || parts.includes(part.name)) await part(engines);
