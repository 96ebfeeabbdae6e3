/**
 * CPU time and memory of each reader at 1× and 10×. Run: node --import tsx test/bench/readers.js [NODES] [FORMAT…]
 * Each figure comes from a process of its own, which loads the reader before the clock starts.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readGraph } from '../../src/formats/read.js';
import { SHAPE_WRITERS } from '../formats/shape-writers.js';
import { LINK_WRITERS, WRITERS } from '../formats/writers.js';
import { SHARED_DATA } from '../support/shared-data.js';

const ALL_WRITERS = { ...WRITERS, ...LINK_WRITERS, ...SHAPE_WRITERS };
const LINKS_A_NODE = 2;
const MB = 1e6;

function graphOf(size) {
  const nodes = Array.from({ length: size }, (_, index) => ({
    id: `v${index}`,
    label: `Node ${index}`,
    rank: index % 9,
  }));
  const links = Array.from({ length: size * LINKS_A_NODE }, (_, index) => ({
    source: nodes[index % size].id,
    target: nodes[(index * 7919 + 1 + Math.floor(index / size)) % size].id,
    weight: (index % 40) / 4,
  }));
  return { nodes, links };
}

async function measure(format, ...paths) {
  await readGraph(...ALL_WRITERS[format](graphOf(9)));
  const [bytes, nodes] = paths.map((path) => readFileSync(path));
  const [before, start] = [process.memoryUsage.rss(), process.cpuUsage()];
  const { graph, problems } = await readGraph(bytes, { nodes });
  const { user, system } = process.cpuUsage(start);
  const ms = (user + system) / 1000;
  if (problems.length > 0) throw new Error(problems[0].message);
  const memory = (process.resourceUsage().maxRSS * 1024 - before) / MB;
  return { links: graph.links.length, size: (bytes.length + (nodes?.length ?? 0)) / MB, ms, memory };
}

function measureApart(format, paths) {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), '--one', format, ...paths];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

function printRow(name, { links, size, ms, memory }) {
  console.log(`| ${name} | ${links} | ${size.toFixed(1)} | ${Math.round(ms)} | ${Math.round(memory)} |`);
}

function compare(size = 10_000, ...formats) {
  const folder = mkdtempSync(join(tmpdir(), 'graph-view-bench-'));
  console.log(
    '| format | links | file, MB | CPU time, ms | peak memory added, MB |\n| --- | --- | --- | --- | --- |',
  );
  try {
    for (const format of formats.length > 0 ? formats : Object.keys(ALL_WRITERS)) {
      for (const factor of [1, 10]) {
        // A matrix has a cell for each pair of nodes.
        const count = format.includes('matrix') ? Math.round(5 * Math.sqrt(size * factor)) : size * factor;
        const [text, options] = ALL_WRITERS[format](graphOf(count));
        const files = [text, options?.nodes].filter(Boolean);
        const paths = files.map((_, index) => join(folder, String(index)));
        files.forEach((content, index) => writeFileSync(paths[index], content));
        printRow(`${format} ${factor}×`, measureApart(format, paths));
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const real = join(SHARED_DATA, 'large', 'as-22july06.gml');
  if (existsSync(real)) printRow('as-22july06.gml', measureApart('gml', [real]));
}

const args = process.argv.slice(2);
if (args[0] === '--one') console.log(JSON.stringify(await measure(...args.slice(1))));
else compare(...args);
